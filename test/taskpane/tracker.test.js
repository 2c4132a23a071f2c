const { parseAddress } = require("../../src/grid/address");
const { Tracker } = require("../../src/taskpane/tracker");
const { furniture } = require("../worker/tables");
const { asWorkbook, MemoryBook } = require("./memory-book");
const { runner } = require("./solving");

const settle = () => new Promise(setImmediate);

async function tracking() {
  const book = new MemoryBook({ "Plan!A1": furniture(), "Plan!A8": "=IVLFP.SOLVE(A1:G6)" });
  const workbook = asWorkbook(book);
  jest.spyOn(workbook, "values");
  const states = [];
  const tracker = new Tracker(workbook, runner, (state) => states.push(state));
  tracker.start();
  await settle();
  states.length = 0;
  const move = (address) => {
    book.selected = parseAddress(address);
    workbook.emit("selection");
    return settle();
  };
  return { book, workbook, tracker, states, move };
}

test("moving within a model rereads no cell and leaves the answer standing", async () => {
  const { workbook, tracker, states, move } = await tracking();
  const { input } = tracker.state.subject;
  workbook.values.mockClear();
  await move("Plan!C3");
  expect(tracker.state.subject.input).toBe(input);
  expect(workbook.values).not.toHaveBeenCalled();
  expect(states.filter(({ isStale }) => isStale)).toEqual([]);
});

test("an edit elsewhere starts no new solve", async () => {
  const { book, workbook, tracker } = await tracking();
  const { input } = tracker.state.subject;
  book.put("Plan!K1", [["note"]]);
  workbook.emit("cells");
  await settle();
  expect(tracker.state.subject.input).toBe(input);
});

test("of rapid edits, only the last is ever shown as current", async () => {
  const { book, workbook, states } = await tracking();
  for (let material = 1; material <= 20; material++) {
    book.put("Plan!F6", [[material]]);
    workbook.emit("cells");
    await Promise.resolve();
  }
  await settle();
  const current = states.filter(({ isStale }) => !isStale);
  expect(current.map(({ subject }) => subject.input.grid[5][5])).toEqual([20]);
});

test("the start page stays until the selection moves", async () => {
  const { workbook, tracker, move } = await tracking();
  tracker.showStart();
  workbook.emit("cells");
  await settle();
  expect(tracker.state.subject.kind).toBe("start");
  await move("Plan!B2");
  expect(tracker.state.subject.kind).toBe("model");
});

test("a pin holds a model until its formula is deleted", async () => {
  const { book, tracker, move } = await tracking();
  tracker.pin(true);
  await move("Plan!M30");
  expect(tracker.state).toMatchObject({ isPinned: true, subject: { kind: "model" } });
  book.put("Plan!A8", [[null]]);
  await tracker.reread();
  expect(tracker.state).toMatchObject({ isPinned: false, subject: { kind: "start" } });
});

test("a failed reading shows no old answer, and the next one recovers", async () => {
  const { workbook, tracker } = await tracking();
  workbook.values.mockRejectedValueOnce(new Error("Busy"));
  await tracker.reread();
  expect(tracker.state).toMatchObject({ subject: null, error: { message: "Busy" } });
  await tracker.reread();
  expect(tracker.state).toMatchObject({ subject: { kind: "model" }, error: null });
});
