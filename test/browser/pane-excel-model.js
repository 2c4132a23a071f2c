// Answers office.js's batches from a MemoryBook, as Microsoft's reference describes Excel's
// objects. A member that is not written here is refused. It is a reading of the docs, not Excel.
const { formatAddress } = require("../../src/grid/address");

const PATH = { global: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, null: 7 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };
const WEB_LIMIT_BYTES = 5_000_000;
const EVENTS = ["SelectionChanged", "Activated", "DataChanged", "Calculated", "Added", "Deleted"];

/** Excel reads what is written to a cell as if it were typed. */
function entered(value) {
  if (typeof value !== "string") return { value };
  if (value.startsWith("'")) return { value: value.slice(1) };
  if (/^[=+-]./.test(value)) return { formula: value };
  if (/^(true|false)$/i.test(value)) return { value: /^t/i.test(value) };
  return { value: /^[\d/.%-]+$/.test(value) ? parseFloat(value) : value };
}

const shown = ({ value }) => value?.code ?? value ?? "";

function refuse(message, code = "GeneralException") {
  throw Object.assign(new Error(message), { code });
}

class ExcelModel {
  /** Every formatting call, as `[what, value]`, such as `["Plan!A1.Format.Font.Bold", true]`. */
  formats = [];
  /** The body of each batch, to show what was asked and how. */
  batches = [];
  culture = "en-US";
  decimalSeparator = ".";
  calculationMode = "Automatic";
  /** The names of the protected sheets, and null for the workbook's structure. */
  protected = new Set();
  /** How many batches were part of one step to undo. */
  groupedBatches = 0;
  /** So many formulas cannot be part of one. They are written, and then the batch fails. */
  tooManyToGroup = 1600;
  /** Members that fail, as GetActiveCell does without the focus. */
  failing = new Set();
  /** Ends the edit of a cell that `startEdit` began. */
  finishEdit = () => {};
  #edit = null;
  #isGrouped = false;
  #references = [];

  constructor(book) {
    this.book = book;
  }

  /** Goes on with another workbook, as if nothing had been asked or set so far. */
  replace(book) {
    Object.assign(this, {
      book,
      formats: [],
      batches: [],
      calculationMode: "Automatic",
      decimalSeparator: ".",
    });
    this.failing.clear();
    this.protected.clear();
  }

  startEdit() {
    this.#edit = new Promise((resolve) => {
      this.finishEdit = () => resolve((this.#edit = null));
    });
  }

  #checkUnprotected(sheet) {
    if (this.protected.has(sheet))
      refuse("You cannot perform the requested operation.", "AccessDenied");
  }

  #checkUngrouped() {
    if (this.#isGrouped) refuse("The operation cannot be undone.", "UndoNotSupported");
  }

  /** An object that only notes what is set on it or on anything under it. */
  #noting(path) {
    return new Proxy(() => {}, {
      get: (_, name) => (name === "Id" ? undefined : this.#noting(`${path}.${name}`)),
      set: (_, name, value) => this.formats.push([`${path}.${name}`, value]),
      apply: (_, __, args) => {
        this.formats.push([path, args.map((arg) => arg.Address ?? arg)]);
        return this.#noting(path);
      },
    });
  }

  #range(area) {
    const { book } = this;
    const write = (rows) => {
      this.#checkUnprotected(area.sheet);
      if (rows.length !== area.rows || rows.some((row) => row.length !== area.columns)) {
        refuse("The array does not have the size of the range.");
      }
      rows.forEach((line, r) =>
        line.forEach((value, c) =>
          book.set({ ...area, row: area.row + r, column: area.column + c }, entered(value)),
        ),
      );
      const formulas = rows.flat().filter((value) => entered(value).formula);
      if (formulas.length >= this.tooManyToGroup) this.#checkUngrouped();
    };
    const splice = (isRows, isInsertion) => {
      this.#checkUnprotected(area.sheet);
      book.splice({ area, lines: isRows ? "rows" : "columns", isInsertion });
    };
    const spills = () => book.touching(area).filter((at) => at.rows * at.columns > 1);
    const cells = (read) => book.map(area, read).flat();
    const allOrNone = (flags) => (flags.every(Boolean) ? true : flags.some(Boolean) && null);
    const address = formatAddress(area);
    const range = {
      Address: address,
      RowIndex: area.row,
      ColumnIndex: area.column,
      RowCount: area.rows,
      ColumnCount: area.columns,
      Format: this.#noting(`${address}.Format`),
      DataValidation: this.#noting(`${address}.DataValidation`),
      RowHidden: false,
      Clear: (what) => void this.formats.push([`${address}.Clear`, what]),
      Merge: () => void this.formats.push([`${address}.Merge`, true]),
      Insert: (shift) => (splice(shift === "Down", true), this.#range(area)),
      Delete: (shift) => splice(shift === "Up", false),
      Select: () => void (book.selected = area),
      GetSurroundingRegion: () => this.#range(book.region(area)),
      GetSpillingToRangeOrNullObject: () => spills().map((at) => this.#range(at))[0] ?? null,
      GetSpecialCellsOrNullObject: () => {
        this.#checkUnprotected(area.sheet);
        const found = book.touching(area).filter(({ formula }) => formula);
        if (found.length === 0) return null;
        const get = () => ({
          items: found.map((at) => this.#range({ ...at, rows: 1, columns: 1 })),
        });
        return Object.defineProperty({ AreaCount: found.length }, "Areas", { get });
      },
    };
    return Object.defineProperties(range, {
      Values: { get: () => book.map(area, shown), set: write },
      Formulas: { get: () => book.map(area, (cell) => cell.formula ?? shown(cell)), set: write },
      ValueTypes: { get: () => book.map(area, ({ value }) => (value?.code ? "Error" : "String")) },
      HasSpill: { get: () => spills().length > 0 && null },
      SavedAsArray: { get: () => allOrNone(cells((at) => at.isArray || at.rows * at.columns > 1)) },
      NumberFormat: {
        get: () => book.map(area, ({ format }) => format ?? "General"),
        set: ([[code]]) => {
          this.formats.push([`${address}.NumberFormat`, code]);
        },
      },
    });
  }

  #name(sheet, { name, formula }) {
    const note = (isVisible) => this.formats.push([`${sheet}!${name}.Visible`, isVisible]);
    return Object.defineProperties(
      { Name: name, Scope: sheet === null ? "Workbook" : "Worksheet" },
      {
        // Excel has been seen to fail on a name whose formula is an error.
        Formula: { get: () => (formula === "=#REF!" ? refuse("Internal error.") : formula) },
        Visible: { get: () => true, set: note },
      },
    );
  }

  #names(sheet) {
    const inScope = (scope) => this.book.namesOf(scope).map((each) => this.#name(scope, each));
    const find = (name) => inScope(sheet).find(({ Name }) => Name === name.toLowerCase()) ?? null;
    const Add = (name, formula) => {
      this.book.names.set(`${sheet}!${name}`.toLowerCase(), formula);
      return find(name);
    };
    // A sheet's list has been seen to include the workbook's names.
    const items = sheet === null ? inScope(null) : [...inScope(sheet), ...inScope(null)];
    return { items, item: find, GetCount: () => items.length, Add };
  }

  #table(area) {
    const table = {
      ShowHeaders: area.hasHeaders,
      ShowTotals: area.hasTotals,
      GetRange: () => this.#range(area),
    };
    return Object.defineProperty(table, "Worksheet", { get: () => this.#sheet(area.sheet) });
  }

  #sheet(sheet) {
    if (!this.book.sheets.has(sheet)) refuse("The requested resource doesn't exist.");
    const tables = [...this.book.tables.values()].filter((table) => table.sheet === sheet);
    return {
      Id: sheet,
      Name: sheet,
      Names: this.#names(sheet),
      Tables: { items: tables.map((area) => this.#table(area)) },
      Protection: { Protected: this.protected.has(sheet) },
      FreezePanes: this.#noting(`${sheet}.FreezePanes`),
      Delete: () => {
        this.#checkUngrouped();
        this.book.sheets.delete(sheet);
        for (const { name } of this.book.namesOf(sheet)) {
          this.book.names.delete(`${sheet}!${name}`.toLowerCase());
        }
      },
      PageLayout: this.#noting(`${sheet}.PageLayout`),
      HorizontalPageBreaks: this.#noting(`${sheet}.HorizontalPageBreaks`),
      // What office.js calls showGridlines when it sets it.
      Gridlines: true,
      Charts: this.#noting(`${sheet}.Charts`),
      Activate: () => void (this.book.selected = { ...this.book.selected, sheet }),
      GetUsedRange: () => this.#range(this.book.used(sheet)),
      GetRangeByIndexes: (row, column, rows, columns) =>
        rows > 0 && columns > 0
          ? this.#range({ sheet, row, column, rows, columns })
          : refuse("The argument is invalid."),
    };
  }

  #workbook() {
    const { book } = this;
    const Add = (name) => {
      this.#checkUnprotected(null);
      if (book.sheets.has(name)) refuse("A resource with the same name already exists.");
      book.sheets.set(name, new Map());
      return this.#sheet(name);
    };
    return {
      Application: {
        CultureInfo: { Name: this.culture },
        CalculationMode: this.calculationMode,
        DecimalSeparator: this.decimalSeparator,
      },
      Protection: { Protected: this.protected.has(null) },
      Names: this.#names(null),
      Tables: {
        GetItemOrNullObject: (name) =>
          book.tables.has(name.toLowerCase())
            ? this.#table(book.tables.get(name.toLowerCase()))
            : null,
      },
      Worksheets: {
        ...Object.fromEntries(EVENTS.map((event) => [`_Register${event}Event`, () => {}])),
        items: [...book.sheets.keys()].map((name) => this.#sheet(name)),
        item: (name) => this.#sheet(name),
        GetItemOrNullObject: (name) => (book.sheets.has(name) ? this.#sheet(name) : null),
        Add,
        GetCount: () => book.sheets.size,
        GetActiveWorksheet: () => this.#sheet(book.selected.sheet),
      },
      GetActiveCell: () => this.#range({ ...book.selected, rows: 1, columns: 1 }),
      GetSelectedRange: () => this.#range(book.selected),
      _RemoveReference() {},
    };
  }

  /** What a later batch finds the object by. */
  #identify(object) {
    if (object === null) return null;
    return object.Id ? { Id: object.Id } : { _ReferenceId: `${this.#references.push(object)}` };
  }

  #load(object, names) {
    if (object?.items) {
      const own = names.map((name) => name.replace(/^items\//, ""));
      return { _Items: object.items.map((item) => this.#load(item, own)) };
    }
    if (object === null) return null;
    const keys = names.map((name) => name[0].toUpperCase() + name.slice(1));
    const pairs = keys.map((key) => [key, member(object, key)]);
    return { ...this.#identify(object), ...Object.fromEntries(pairs) };
  }

  #perform({ Actions, ObjectPaths }) {
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo: info }) =>
      (info?.Arguments ?? []).map((value, at) =>
        info.ReferencedObjectPathIds?.[at] ? objectAt(info.ReferencedObjectPathIds[at]) : value,
      );
    const follow = (path) => {
      const { ObjectPathType: type, Name: name } = path;
      if (type === PATH.global) return this.#workbook();
      if (type === PATH.service) return this.#noting(name);
      if (type === PATH.null) return null;
      if (type === PATH.reference) return this.#references[name - 1];
      const parent = objectAt(path.ParentObjectPathId);
      if (this.failing.has(name)) refuse("This operation is not permitted.", "InvalidOperation");
      if (type === PATH.property) return member(parent, name);
      return member(parent, type === PATH.indexer ? "item" : name)(...argumentsOf(path));
    };
    const objectAt = (id) => objects.get(id) ?? objects.set(id, follow(ObjectPaths[id])).get(id);

    return Actions.flatMap((action) => {
      const { Id: ActionId, ActionType: type, Name: name } = action;
      if (type === ACTION.trace || name === "_KeepReference") return { ActionId, Value: null };
      const object = objectAt(action.ObjectPathId);
      if (type === ACTION.instantiate) {
        const isPart = ObjectPaths[action.ObjectPathId].ObjectPathType === PATH.property;
        return { ActionId, Value: isPart ? {} : this.#identify(object) };
      }
      if (type === ACTION.query)
        return { ActionId, Value: this.#load(object, action.QueryInfo.Select) };
      if (this.failing.has(name)) refuse("There was an internal error.");
      if (type === ACTION.method) {
        return { ActionId, Value: member(object, name)(...argumentsOf(action)) ?? null };
      }
      if (typeof object === "function" || name in object) [object[name]] = argumentsOf(action);
      else refuse(`The stand-in cannot set ${name}.`);
      return [];
    });
  }

  answerBatch = async (batch, { waitsForCellEdit, isGrouped }) => {
    const checkSize = (body, code) =>
      JSON.stringify(body).length > WEB_LIMIT_BYTES && refuse("The payload is too large.", code);
    this.batches.push(batch);
    try {
      if (waitsForCellEdit) await this.#edit;
      if (this.#edit) refuse("Excel is in cell-editing mode.", "InvalidOperationInCellEditMode");
      this.#isGrouped = isGrouped;
      // Excel on the web refuses the two options together.
      if (waitsForCellEdit) this.#checkUngrouped();
      if (isGrouped) this.groupedBatches++;
      checkSize(batch, "RequestPayloadSizeLimitExceeded");
      const Results = this.#perform(batch);
      checkSize(Results, "ResponsePayloadSizeLimitExceeded");
      return { Results };
    } catch (error) {
      return { Error: { Code: error.code ?? "GeneralException", Message: error.message } };
    }
  };
}

function member(object, name) {
  const found = object[name];
  return found === undefined ? refuse(`The stand-in has no ${name}.`) : found;
}

module.exports = { ExcelModel };
