// Random runs of what people do to a workbook with an imported table.
const fc = require("fast-check");
const { columnLetters, formatAddress, parseAddress } = require("../../src/grid/address");
const { findSolverSetUp, prepareImport } = require("../../src/taskpane/formula/imports");
const { MIX, MIX_SET_UP } = require("../formula/sheets");
const { runsOf } = require("../runs");
const { ImportedBook } = require("./imported-book");
const { described } = require("./solving");

const SOLVER = { ...MIX_SET_UP, objective: "B11", limits: ["E6 <= G6", "B3:D3 <= B7:D7"] };
const STEPS = 14;

/** The test's own account of the user's cells is in names, which follow them as any name does. */
const MARKS = {
  units: "B3:D3",
  cost: "B10",
  rent: "B8",
  hours: "E6",
  item0: "B3",
  item1: "C3",
  item2: "D3",
};

class Run {
  /** By the name that marks an item: its spread of Cost, its typed Min, and what it first held. */
  decided = { items: { item0: {}, item1: {}, item2: {} }, caution: null, isCurrent: true };
  history = [];

  constructor(book, int) {
    Object.assign(this, { book, int });
  }

  at(mark) {
    return parseAddress(this.book.names.get(mark).slice(1));
  }

  local(mark) {
    return formatAddress({ ...this.at(mark), sheet: null });
  }

  /** The cell `down` rows under an item's amount. Lines are inserted only outside that block. */
  under(mark, down) {
    return { ...this.at(mark), row: this.at(mark).row + down };
  }

  get marks() {
    return Object.keys(this.decided.items).filter((mark) => this.at(mark));
  }

  pick(list) {
    return list[this.int(0, list.length - 1)];
  }

  line(sheet, side, at) {
    const name = side === "row" ? at + 1 : columnLetters(at);
    return `'${sheet}'!${name}:${name}`;
  }

  /** An item's cell of the table, found by the price that its row follows. Null if it has no row. */
  inTable(mark, header, after = 0) {
    const { book } = this;
    const price = book
      .cells(book.solve.area.sheet)
      .find(({ formula }) => formula === `=${formatAddress(this.under(mark, 1))}`);
    const column = book.grid[0].indexOf(header) + book.solve.area.column + after;
    return price ? { sheet: price.sheet, row: price.row, column } : null;
  }

  /** What a new import of the sheet gives, with all that was decided typed in again. */
  async expected() {
    const { book, decided } = this;
    const solver = await findSolverSetUp(book.workbook, this.at("units").sheet);
    const constraints = [
      ...solver.constraints.filter(({ left }) => left !== "#REF!"),
      { left: this.local("hours"), relation: ">=", right: "5" },
    ];
    const { imported } = await prepareImport(book.workbook, {
      ...solver,
      constraints,
      per: this.local("cost"),
    });
    const { grid } = imported.table;
    for (const mark of this.marks) {
      const row = grid[1 + this.at(mark).column - this.at("units").column];
      const { spread = 0, min = 0 } = decided.items[mark];
      [row[grid[0].indexOf("Cost") + 1], row[grid[0].indexOf("Min")]] = [spread, min];
    }
    return described(grid, decided);
  }

  async check() {
    const differences = await this.book.differences();
    if (this.decided.isCurrent) expect(differences).toEqual([]);
    if (differences.length > 0) return;
    const [own, fresh] = [this.book.solved, await this.expected()];
    expect(own.solution.score).toBeCloseTo(fresh.solution.score, 7);
  }
}

/** None of these may put the table out of date. */
const HARMLESS = {
  insertRow(run) {
    const { sheet, row } = run.at("units");
    run.book.insert(run.line(sheet, "row", run.pick([0, row + 5, run.at("cost").row])));
  },
  insertColumn: (run) => run.book.insert(run.line(run.at("units").sheet, "column", 0)),
  insertAboveTable: (run) =>
    run.book.insert(run.line(run.book.solve.area.sheet, run.pick(["row", "column"]), 0)),
  move: (run) => run.book.move(run.at("rent"), 20, 0),
  renameSheet: (run, step) =>
    run.book.rename(run.pick([...run.book.sheets.keys()]), `Sheet ${step}`),
  renameLabel: (run, step) => run.book.type(run.under(run.pick(run.marks), -1), `Product ${step}`),
  editFigure: (run) => run.book.type(run.under(run.pick(run.marks), run.int(1, 4)), run.int(8, 40)),
  typeSpread(run) {
    const [mark, spread] = [run.pick(run.marks), run.int(1, 30) / 100];
    const cell = run.inTable(mark, "Cost", 1);
    if (cell) run.book.type(cell, (run.decided.items[mark].spread = spread));
  },
  typeMin(run) {
    const mark = run.pick(run.marks);
    const cell = run.inTable(mark, "Min");
    if (cell) run.book.type(cell, (run.decided.items[mark].min = run.int(1, 3) / 8));
  },
  setCaution(run) {
    const { at } = run.book.solve;
    run.decided.caution = run.int(1, 9) / 10;
    run.book.type(at, at.formula.replace(/(,,.*)?\)/, `,,${run.decided.caution})`));
  },
  async put(run) {
    if ((await run.book.differences()).length > 0) return;
    for (const mark of run.marks)
      run.decided.items[mark].first ??= run.book.typed(formatAddress(run.at(mark)));
    await run.book.putPlan();
  },
  async restore(run) {
    await run.book.restore();
    for (const mark of run.marks) {
      const { first } = run.decided.items[mark];
      if (first) expect(run.book.typed(formatAddress(run.at(mark)))).toEqual(first);
      delete run.decided.items[mark].first;
    }
  },
  reopen: (run) => (run.book = ImportedBook.open(run.book.save())),
  async update(run) {
    const { items } = run.decided;
    // A new item takes the widest spread of those that the table has.
    const column = run.book.grid[0].indexOf("Cost") + 1;
    const widest = Math.max(...run.book.grid.slice(1).map((row) => row[column] ?? 0));
    for (const mark of run.marks.filter((each) => items[each].isNew))
      items[mark] = { spread: widest };
    await run.book.update();
    run.decided.isCurrent = true;
  },
};

const CHANGES = {
  addItem(run, step) {
    const units = run.at("units");
    const cell = { ...units, column: units.column + 1, columns: 1 };
    run.book.insert(run.line(units.sheet, "column", cell.column));
    [`New ${step}`, 0, 30, 15, 2, 10].forEach((entry, i) =>
      run.book.type({ ...cell, row: cell.row - 1 + i }, entry),
    );
    run.book.names.set(`item${step}`, `=${formatAddress(cell)}`);
    run.decided.items[`item${step}`] = { isNew: true };
  },
  deleteItem(run) {
    const { sheet, column, columns } = run.at("units");
    if (columns > 2) run.book.delete(run.line(sheet, "column", column + run.int(1, columns - 1)));
  },
  editFormula(run) {
    const [[formula]] = run.book.typed(formatAddress(run.at("cost")));
    run.book.type(run.at("cost"), `${formula}+${run.pick(["7", run.local("rent")])}`);
  },
  changeSolver(run) {
    const key = `${run.at("units").sheet}!solver_typ`.toLowerCase();
    run.book.names.set(key, run.book.names.get(key) === "=1" ? "=2" : "=1");
  },
  typeOverLink(run) {
    const cell = run.inTable(run.pick(run.marks), "Cost");
    if (cell) run.book.type(cell, run.int(8, 40));
  },
};

test("an imported table gives a fresh import's answer or says that it is out of date, and loses nothing", async () => {
  const actions = Object.entries({
    ...HARMLESS,
    ...CHANGES,
    undo: null,
    updateAgain: HARMLESS.update,
  });
  const property = fc.asyncProperty(fc.gen(), fc.context(), async (draw, context) => {
    const book = ImportedBook.of(MIX, SOLVER);
    for (const [mark, cells] of Object.entries(MARKS)) book.names.set(mark, `=Plan!${cells}`);
    const { constraints } = await findSolverSetUp(book.workbook, "Plan");
    await book.import({
      per: "B10",
      constraints: [...constraints, { left: "E6", relation: ">=", right: "5" }],
    });
    const run = new Run(book, (min, max) => draw(fc.integer, { min, max }));
    for (let step = 3; step < 3 + STEPS; step++) {
      const [name, action] = run.pick(actions);
      context.log(name);
      if (action) {
        run.history.push(structuredClone([run.book.sheets, run.book.names, run.decided]));
        if (name in CHANGES) run.decided.isCurrent = false;
        await action(run, step);
      } else if (run.history.length > 0)
        [run.book.sheets, run.book.names, run.decided] = run.history.pop();
      await run.check();
    }
    for (const last of [HARMLESS.restore, HARMLESS.update]) await last(run);
    await run.check();
  });
  await fc.assert(property, { seed: 20, numRuns: runsOf(10), unbiased: true, endOnFailure: true });
});
