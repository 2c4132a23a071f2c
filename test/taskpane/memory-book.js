const { formatAddress, parseAddress, quoteSheet } = require("../../src/grid/address");

const REFERENCE =
  /"(?:[^"]|"")*"|(?:(?:'[^']+'|\w+)!)?\$?\b[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w(!])/g;

const keyOf = ({ row, column }) => `${row},${column}`;

function hull(sheet, places) {
  if (places.length === 0) return { sheet, row: 0, column: 0, rows: 1, columns: 1 };
  const most = (measure) => places.reduce((far, place) => Math.max(far, measure(place)), -Infinity);
  const [row, column] = [0 - most((at) => -at.row), 0 - most((at) => -at.column)];
  const rows = most((at) => at.row + at.rows) - row;
  return { sheet, row, column, rows, columns: most((at) => at.column + at.columns) - column };
}

/** Sheets of cells in memory. Nothing calculates: a formula shows what it was given to show. */
class MemoryBook {
  sheets = new Map();
  /** By lower-case name, with `sheet!` before a name that belongs to one sheet. */
  names = new Map();
  tables = new Map();

  /** `contents` maps an address such as `Plan!A1` to rows of values, or to a formula. */
  constructor(contents = { "Sheet1!A1": [] }) {
    for (const [address, content] of Object.entries(contents)) this.put(address, content);
    this.selected = hull([...this.sheets.keys()][0], []);
  }

  /** A formula at an address of several cells spills over them. */
  put(address, content) {
    const area = parseAddress(address);
    if (!this.sheets.has(area.sheet)) this.sheets.set(area.sheet, new Map());
    if (typeof content === "string") return this.set(area, { ...area, formula: content });
    content.forEach((line, r) =>
      line.forEach((value, c) =>
        this.set({ ...area, row: area.row + r, column: area.column + c }, { value }),
      ),
    );
  }

  set({ sheet, row, column }, content) {
    const cell = { sheet, row, column, rows: 1, columns: 1, ...content };
    if (cell.formula || (cell.value ?? "") !== "") this.sheets.get(sheet).set(keyOf(cell), cell);
    else this.sheets.get(sheet).delete(keyOf(cell));
  }

  /** Moves every cell and reference. `place` gives an area's new place, or null if it is gone. */
  relocate(place, renamed = (sheet) => sheet) {
    const follow = (formula, home) =>
      formula.replace(REFERENCE, (text) => {
        const area = text[0] !== '"' && parseAddress(text);
        if (!area) return text;
        const now = place({ ...area, sheet: area.sheet ?? home });
        if (!now) return "#REF!";
        const cells = formatAddress({ ...now, sheet: null });
        const prefix = area.sheet || now.sheet !== renamed(home) ? `${quoteSheet(now.sheet)}!` : "";
        return prefix + (text.includes("$") ? cells.replace(/[A-Z]+|\d+/g, "$$$&") : cells);
      });
    const cells = [...this.sheets.keys()].flatMap((sheet) => this.cells(sheet));
    const sheets = [...this.sheets.keys()].flatMap((sheet) => renamed(sheet) ?? []);
    this.sheets = new Map(sheets.map((sheet) => [sheet, new Map()]));
    for (const { sheet, row, column, formula, ...rest } of cells) {
      const now = place({ sheet, row, column, rows: 1, columns: 1 });
      if (now) this.set(now, { ...rest, ...(formula && { formula: follow(formula, sheet) }) });
    }
    this.names = new Map([...this.names].map(([key, formula]) => [key, follow(formula, null)]));
  }

  /** Inserts or deletes cells, and shifts those below them or to their right. */
  splice({ area, lines, isInsertion }) {
    const [along, across, width] =
      lines === "rows" ? ["row", "column", "columns"] : ["column", "row", "rows"];
    const [at, count] = [area[along], area[lines]];
    const deleted = (edge) => edge - Math.min(count, Math.max(0, edge - at));
    this.relocate((own) => {
      const isInLine =
        own[across] >= area[across] && own[across] + own[width] <= area[across] + area[width];
      if (own.sheet !== area.sheet || !isInLine) return own;
      const [start, end] = [own[along], own[along] + own[lines]];
      const [from, to] = isInsertion
        ? [start + (start >= at ? count : 0), end + (end > at ? count : 0)]
        : [deleted(start), deleted(end)];
      return to > from ? { ...own, [along]: from, [lines]: to - from } : null;
    });
  }

  /** Cuts the cells, and pastes them into empty ones on the same sheet. */
  move(area, down, across) {
    const isInside = ({ sheet, row, column, rows, columns }) =>
      sheet === area.sheet &&
      row >= area.row &&
      column >= area.column &&
      row + rows <= area.row + area.rows &&
      column + columns <= area.column + area.columns;
    this.relocate((own) =>
      isInside(own) ? { ...own, row: own.row + down, column: own.column + across } : own,
    );
  }

  /** A name of null deletes the sheet. */
  rename(sheet, name) {
    const renamed = (each) => (each === sheet ? name : each);
    const rekeyed = ([key, formula]) => [
      key.replace(`${sheet}!`.toLowerCase(), `${name}!`.toLowerCase()),
      formula,
    ];
    this.relocate((own) => renamed(own.sheet) && { ...own, sheet: renamed(own.sheet) }, renamed);
    this.names = new Map([...this.names].map(rekeyed));
  }

  cells(sheet) {
    return [...this.sheets.get(sheet).values()];
  }

  map({ sheet, row, column, rows, columns }, read) {
    const cells = this.sheets.get(sheet);
    return Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) =>
        read(cells.get(keyOf({ row: row + r, column: column + c })) ?? {}),
      ),
    );
  }

  /** Rows of what was typed: formulas as their text, and null for an empty cell. */
  typed(address) {
    return this.map(parseAddress(address), ({ formula, value }) => formula ?? value ?? null);
  }

  /** The names of a sheet, or for null those of the whole workbook. */
  namesOf(sheet) {
    const prefix = sheet === null ? "" : `${sheet}!`.toLowerCase();
    return [...this.names]
      .filter(([key]) => key.startsWith(prefix) && !key.slice(prefix.length).includes("!"))
      .map(([key, formula]) => ({ name: key.slice(prefix.length), formula }));
  }

  touching(area, margin = 0) {
    return this.cells(area.sheet).filter(
      (cell) =>
        cell.row < area.row + area.rows + margin &&
        cell.row + cell.rows > area.row - margin &&
        cell.column < area.column + area.columns + margin &&
        cell.column + cell.columns > area.column - margin,
    );
  }

  used(sheet) {
    return hull(sheet, this.cells(sheet));
  }

  region({ sheet, row, column }) {
    let area = { sheet, row, column, rows: 1, columns: 1 };
    for (;;) {
      const grown = hull(sheet, [area, ...this.touching(area, 1)]);
      if (grown.rows === area.rows && grown.columns === area.columns) return area;
      area = grown;
    }
  }
}

/** The book as the pane's `Workbook`. `emit` sends an event to its subscribers. */
function asWorkbook(book) {
  const listeners = new Set();
  return {
    emit: (event) => listeners.forEach((listener) => listener(event)),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    sheetNames: async () => [...book.sheets.keys()],
    selection: async () => ({ active: book.selected, area: book.selected }),
    select: async (area) => void (book.selected = area),
    regionAround: async (cell) => book.region(cell),
    usedArea: async (sheet) => book.used(sheet),
    values: async (area) => book.map(area, ({ value }) => value ?? null),
    entries: async (area) =>
      book.map(area, ({ formula, value }) => (formula ? { formula } : (value ?? null))),
    numberFormats: async (area) => book.map(area, ({ format }) => format ?? "General"),
    isEmpty: async (area) => book.touching(area).length === 0,
    hasHiddenRows: async () => false,
    formulas: async (sheet, pattern) =>
      book.cells(sheet).filter(({ formula }) => formula && pattern.test(formula)),
    async spill(anchor) {
      const { formula, rows, columns } = book.sheets.get(anchor.sheet).get(keyOf(anchor)) ?? {};
      return formula ? { ...anchor, rows, columns } : null;
    },
    names: async (sheet) => book.namesOf(sheet),
    table: async (name) => book.tables.get(name.toLowerCase()) ?? null,
    tablesOn: async (sheet) => [...book.tables.values()].filter((table) => table.sheet === sheet),
    async write(blocks) {
      for (const { at, entries } of blocks) {
        entries.forEach((line, r) =>
          line.forEach((entry, c) => {
            const cell = { ...at, row: at.row + r, column: at.column + c };
            book.set(cell, entry?.formula ? entry : { value: entry });
          }),
        );
      }
    },
    async revise({ splices, blocks }) {
      splices.forEach((splice) => book.splice(splice));
      await this.write(blocks);
    },
    async addSheet({ name, values, formulas, names = [] }) {
      for (const each of names) book.names.set(`${name}!${each.name}`.toLowerCase(), each.formula);
      book.put(`'${name}'!A1`, values);
      for (const { formula, ...at } of formulas) book.set({ ...at, sheet: name }, { formula });
    },
  };
}

module.exports = { asWorkbook, MemoryBook };
