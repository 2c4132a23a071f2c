const { ENGINE_NAMES, engines, expectNear, outcomeOn } = require("../solver/harness");

const CASES = ["small", "integer", "functions"].flatMap((suite) =>
  require(`../cases/${suite}.json`),
);

function expectedCells({ cells, low, high, case: label, plan }) {
  return cells ?? [low, high, label, "Optimal", ...plan].map((value) => [null, value]);
}

describe.each(ENGINE_NAMES)("on the %s engine", (engine) => {
  test.each(CASES)("$name", ({ call = "solve", args, table, goal, caution, expect: expected }) => {
    const result = outcomeOn(engines[engine], call, args ?? [table, goal, caution]);
    expect(result.kind).toBe(expected.error);
    if (expected.error) {
      for (const word of expected.mentions ?? []) expect(result.message).toContain(word);
      return;
    }
    const cells = expectedCells(expected);
    expect(result.map((row) => row.length)).toEqual(cells.map((row) => row.length));
    cells.forEach((row, i) =>
      row.forEach((wanted, j) => {
        // Whole amounts must come out exactly, not as 29.9999999.
        const isExact = typeof wanted === "string" || Number.isInteger(wanted);
        if (isExact) expect(result[i][j]).toBe(wanted);
        else if (wanted !== null) expectNear(result[i][j], wanted, 1e-7);
      }),
    );
  });
});
