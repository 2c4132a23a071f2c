// A workbook in memory that calculates, with the pane's actions on its imported table.
const { readFile } = require("../../src/files/read-file");
const { writeWorkbook } = require("../../src/files/xlsx/write/workbook");
const { modelCalls } = require("../../src/formula/calls");
const { solverNames } = require("../../src/formula/import/set-up");
const { fromStoredFormula, toStoredFormula } = require("../../src/formula/stored-form");
const { importedSheet } = require("../../src/formula/view/imported-sheet");
const { parseAddress } = require("../../src/grid/address");
const {
  findSolverSetUp,
  prepareImport,
  reviewTable,
} = require("../../src/taskpane/formula/imports");
const { putBlocks, restoreBlocks } = require("../../src/taskpane/sheet-plan");
const { calculate } = require("../formula/calculator");
const { fileOf, rowsOf, setUpOf } = require("../formula/sheets");
const { asWorkbook, MemoryBook } = require("./memory-book");
const { described } = require("./solving");

class ImportedBook extends MemoryBook {
  workbook = asWorkbook(this);

  /** The sheet Plan, with a Solver set-up. */
  static of(text, parts) {
    const book = new ImportedBook({ "Plan!A1": [] });
    rowsOf(text).forEach((cells, row) =>
      cells.forEach((entry, column) => book.type({ sheet: "Plan", row, column }, entry)),
    );
    if (parts) book.setSolver(parts);
    return book.calculate();
  }

  static open(bytes) {
    const { sheets, names } = readFile(bytes, "book.xlsx");
    const book = new ImportedBook(
      Object.fromEntries(sheets.map(({ name, values }) => [`'${name}'!A1`, values])),
    );
    for (const { name: sheet, formulas } of sheets) {
      for (const { row, column, formula } of formulas)
        book.type({ sheet, row, column }, fromStoredFormula(formula));
    }
    for (const { name, sheet, formula } of names)
      book.names.set(`${sheet ? `${sheet}!` : ""}${name}`.toLowerCase(), `=${formula}`);
    return book.calculate();
  }

  save() {
    const names = [null, ...this.sheets.keys()].flatMap((sheet) =>
      this.namesOf(sheet).map(({ name, formula }) => ({ name, sheet, formula: formula.slice(1) })),
    );
    const values = this.rows(({ value }) => value);
    const file = fileOf(
      this.rows(({ formula }) => formula),
      { values, names, isArray: false },
    );
    for (const each of file.sheets.flatMap(({ formulas }) => formulas))
      each.formula = toStoredFormula(each.formula);
    return writeWorkbook(file);
  }

  setSolver(parts, sheet = "Plan") {
    for (const { name, formula } of solverNames({ ...setUpOf(parts), sheet }))
      this.names.set(`${sheet}!${name}`.toLowerCase(), formula);
  }

  rows(read) {
    const rowsOn = (sheet) => {
      const { row, column, rows, columns } = this.used(sheet);
      const whole = { sheet, row: 0, column: 0, rows: row + rows, columns: column + columns };
      return this.map(whole, (cell) => read(cell) ?? null);
    };
    return Object.fromEntries([...this.sheets.keys()].map((sheet) => [sheet, rowsOn(sheet)]));
  }

  calculate() {
    const typed = ({ formula, value }) =>
      formula?.includes("IVLFP") ? "" : (formula?.replaceAll("#REF!", "(0/0)") ?? value);
    for (const [sheet, values] of Object.entries(calculate(this.rows(typed)))) {
      for (const cell of this.cells(sheet)) cell.value = values[cell.row][cell.column];
    }
    return this;
  }

  /** `at` is a cell or its address. */
  type(at, entry) {
    const { sheet, row, column } = typeof at === "string" ? parseAddress(at) : at;
    this.set({ sheet, row, column }, /^=./.test(entry) ? { formula: entry } : { value: entry });
  }

  /** The SOLVE formula, with its range and its caution. */
  get solve() {
    const all = [...this.sheets.keys()].flatMap((sheet) => this.cells(sheet));
    const at = all.find(({ formula }) => formula?.includes("IVLFP.SOLVE"));
    const [range, , caution] = modelCalls(at.formula)[0].args.map(({ text }) => text);
    return {
      at,
      area: { ...parseAddress(range), sheet: at.sheet },
      caution: caution ? Number(caution) : null,
    };
  }

  get grid() {
    return this.map(this.solve.area, ({ value }) => value ?? null);
  }

  get solved() {
    return described(this.grid, this.solve);
  }

  /** The table's cell in a row and under a header, or `after` columns to the right of that. */
  cellOf(label, header, after = 0) {
    const [{ area }, { grid }] = [this.solve, this];
    const [row, column] = [grid.findIndex(([own]) => own === label), grid[0].indexOf(header)];
    if (row < 0 || column < 0) throw new Error(`The table has no ${header} of ${label}.`);
    return { sheet: area.sheet, row: area.row + row, column: area.column + column + after };
  }

  async import(form = {}) {
    const solver = await findSolverSetUp(this.workbook, "Plan");
    const { imported } = await prepareImport(this.workbook, {
      ...(solver ?? setUpOf({})),
      ...form,
    });
    await this.workbook.addSheet(importedSheet(imported, "Model"));
    return this.calculate();
  }

  review(edited) {
    return reviewTable(this.calculate().workbook, this.solve.area, edited);
  }

  async differences() {
    return (await this.review()).differences.map(({ text }) => text);
  }

  /** `form` has what is changed in the form. */
  async update(form) {
    const own = await this.review();
    await this.workbook.revise(
      (form ? await this.review({ ...own.setUp, ...form }) : own).revision(),
    );
    this.calculate();
  }

  async putPlan() {
    await this.workbook.write(await putBlocks(this.workbook, await this.review(), this.solved));
    this.calculate();
  }

  async restore() {
    await this.workbook.write(restoreBlocks(await this.review()));
    this.calculate();
  }

  insert(address, isInsertion = true) {
    const area = parseAddress(address);
    this.splice({ area, lines: area.rows < area.columns ? "rows" : "columns", isInsertion });
  }

  delete(address) {
    this.insert(address, false);
  }
}

module.exports = { ImportedBook };
