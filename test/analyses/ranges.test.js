const { runJob } = require("../../src/analyses/run-job");
const {
  changeSentence,
  closestChanges,
  entryChanges,
  entrySentence,
} = require("../../src/sentences/ranges");
const { readModel } = require("../table/tables");
const { bestMerit, cornerGroups, meritOf, ratioAt } = require("../solver/brute-force");
const { CHAIRS, engines, forAll, outcomeOn, run, tableOf } = require("../solver/harness");
const { cautions, inOtherUnits, models } = require("../solver/random-models");
const { grid } = require("../table/tables");
const shopTables = require("./whole-tables");

const SIDES = [
  ["fall", -1],
  ["rise", 1],
];
const quickly = (name, ...args) => outcomeOn(engines.javascript, name, args);
const leeways = (table) =>
  run("ranges", table, null, null)
    .slice(1)
    .map((line) => line.slice(4));

/** `holds(line, move)` must be true all through each range, and false just past its end. */
function expectRanges(lines, holds, samples) {
  for (const line of lines) {
    for (const [side, sign] of SIDES) {
      const { by } = line[side];
      expect(by).not.toBe("unknown");
      const inside = Array.from({ length: by === 0 ? 0 : samples }, (_, k) =>
        by === "any" ? 0.1 * 1e4 ** ((k + 0.37) / samples) : (0.999 * by * (k + 1)) / samples,
      );
      const outside = by === "any" ? [] : [by, 1.001 * by + 1e-4, 1.02 * by + 0.01];
      const verdict = {
        beatenInside: inside.filter((move) => !holds(line, sign * move, 1e-8)),
        holdsOutside: by !== "any" && outside.every((move) => holds(line, sign * move, 1e-13)),
      };
      expect({ line, side, ...verdict }).toEqual({
        line,
        side,
        beatenInside: [],
        holdsOutside: false,
      });
    }
  }
}

function movedModel(model, { variable, quantity }, by) {
  const part = quantity === "Profit" ? "numerator" : "denominator";
  const move = ({ coefficients, constant }) => ({
    coefficients: coefficients.map((value, j) => (j === variable ? value + by : value)),
    constant: constant + (variable === null ? by : 0),
  });
  const { low, high } = model.objective[part];
  return {
    ...model,
    objective: { ...model.objective, [part]: { low: move(low), high: move(high) } },
  };
}

describe("RANGES against enumeration", () => {
  test("spelled objectives, budgets and limits on a ratio, in whole numbers", () => {
    forAll(14, [shopTables.shops, cautions], (shop, caution) => {
      const table = shopTables.tableOf(shop);
      const lines = quickly("ranges:data", table, null, caution);
      if (!shopTables.rankedPlans(shop, caution)) return expect(lines).toBeInstanceOf(Error);
      const { plan } = quickly("explain:data", table, null, caution).solution;
      const holds = ({ variable, quantity }, by, margin) => {
        const moved = shopTables.moved(shop, variable ?? plan.length, quantity, by);
        const ranked = shopTables.rankedPlans(moved, caution);
        const own = ranked?.find((each) => `${each.plan}` === `${plan}`);
        return !!own && Math.abs(own.score - ranked[0].score) <= margin * (1 + Math.abs(own.score));
      };
      expect(lines).toHaveLength(2 * (plan.length + 1));
      expectRanges(lines, holds, 12);
    });
  });

  test("continuous and mixed models in every case", () => {
    const types = ["continuous", "continuous", "continuous", "binary"];
    forAll(14, [models({ types, mostVariables: 2 }), cautions], (model, caution) => {
      const { solution } = run("explain:data", tableOf(model), null, caution);
      if (!solution) return expect(bestMerit(model, caution)).toBeNull();
      const corners = cornerGroups(model).flat();
      const holds = (line, by, margin) => {
        const moved = movedModel(model, line, by);
        const { low, high } = moved.objective.denominator;
        const at = (x, end) => x.reduce((sum, v, j) => sum + v * end.coefficients[j], end.constant);
        const signs = new Set(
          corners.flatMap((x) => [low, high].map((end) => Math.sign(at(x, end)))),
        );
        const ratio = ratioAt(moved, solution.plan);
        if (signs.size > 1 || !ratio) return false;
        const size = Math.max(...ratio.map(Math.abs), 0.01);
        return bestMerit(moved, caution) - meritOf(moved, ratio, caution) <= margin * size;
      };
      expectRanges(run("ranges:data", tableOf(model), null, caution), holds, 3);
    });
  });
});

describe("RANGES", () => {
  test("ends where a plan overtakes that later falls behind again", () => {
    const table = grid(`Minimize|Profit low|Profit high|Cost low|Cost high|Max|Type|Rule
      A|4|6|0|9|6|integer|3
      B|-1|1|0|14|7|integer|6
      Fixed|20|34|1|15
      Relation|||||||<=
      Limit|||||||18`);
    const planAfter = (fall) => {
      const moved = table.with(3, table[3].with(1, 20 - fall).with(2, 34 - fall));
      return run("solve", moved, null, null)
        .slice(4)
        .map(([, amount]) => amount);
    };
    const [fall] = leeways(table)[4];
    expect([0.99 * fall, 100].map(planAfter)).toEqual([
      [0, 0],
      [0, 0],
    ]);
    expect(planAfter(1.01 * fall)).not.toEqual([0, 0]);
  });

  test.each([
    ["integer", "Minimize", 0.5, "A|1|1|3|5|5|2\nB|-1|1|0|1|2|1\nFixed|-19|-16|4|5", 13, [4, 1]],
    ["continuous", "Minimize", 0.5, "A|2|5|4|5|1|2\nB|-3|-2|4|5|6|5\nFixed|-2|1|3|4", 25, [2, 1]],
    [
      "continuous",
      "Maximize",
      0.8,
      "A|-5|-3|1|7|2|4\nB|-1|4|3|12|1|3\nFixed|20|23|9|16",
      13,
      [4, 0],
    ],
  ])(
    "finds a short lead where a rival changes case: %s, %s",
    (type, goal, caution, rows, limit, [line, side]) => {
      const table = grid(
        `${goal}|Profit low|Profit high|Cost low|Cost high|Max|Rule\n${rows}\nRelation||||||<=\nLimit||||||${limit}`,
      ).map((row, i) => [...row, ["Type", type, type][i] ?? null]);
      const by = run("ranges", table, null, caution)[line + 1][4 + side];
      const planAfter = (share) => {
        const [row, step] = [1 + line / 2, (side ? share : -share) * by];
        const cells = table[row].map((cell, k) => (k === 1 || k === 2 ? cell + step : cell));
        return run("solve", table.with(row, cells), null, caution).slice(4);
      };
      const shares = Array.from({ length: 50 }, (_, k) => (k + 0.9) / 50);
      expect(shares.map(planAfter)).toEqual(shares.map(() => planAfter(0)));
      expect(planAfter(1.002)).not.toEqual(planAfter(0));
    },
  );

  test("gives 0 for a plan inside an edge", () => {
    const table = grid(`Maximize|Profit low|Profit high|Cost low|Cost high|Max
      A|1|2|0|10|20
      Fixed|10|10|10|10`);
    const edge = grid(`Minimize|Profit low|Profit high|Cost low|Cost high|Max
      A|2|2|1|9|20
      Fixed|10|10|10|10`);
    expect(leeways(table).flat()).not.toContain(0);
    const amount = run("solve", edge, null, null)[4][1];
    expect(amount > 0 && amount < 20).toBe(true);
    expect(leeways(edge).flat()).toEqual(new Array(8).fill(0));
  });

  test("ends where the model fails, and says which way a range ends", () => {
    const endless = grid(`Maximize|Profit|Max\nSure|3|5\nEndless|-2|none`);
    expect(run("ranges:data", endless, null, null)[1].rise.by).toBe(2);
    const [, cost] = run("ranges:data", CHAIRS, null, null);
    expect([cost.fall.beyond, cost.rise.beyond]).toEqual(["fails", "overtaken"]);
  });

  test("moves a budget with the Cost that it limits", () => {
    const table = grid(`Maximize Revenue - Cost|Revenue|Cost|Max
      Ads|9|4|none
      Mail|5|3|none
      Relation||<=
      Limit||100`);
    const lines = run("ranges:data", table, null, null);
    expect(lines[1].rise).toEqual({ by: 0, beyond: "breaks" });
    // Mail earns as much from the budget as Ads at a Cost of 20 / 9.
    expect(lines.map(({ fall, rise }) => [fall.by, rise.by])).toEqual([
      [2.333, "any"],
      [0, 0],
      ["any", 1.75],
      [0.7778, "any"],
    ]);
  });

  test("moves each column of the first form on its own", () => {
    const converted = run("convert", CHAIRS, null, null);
    const lines = run("ranges:data", converted, null, null);
    expect(lines.slice(0, 4).map(({ quantity }) => quantity)).toEqual(converted[0].slice(1, 5));
    const holds = ({ row, quantity }, by, margin) => {
      const column = converted[0].indexOf(quantity);
      const moved = converted.map((cells) =>
        cells[0] === row ? cells.with(column, cells[column] + by) : cells,
      );
      const { solution } = quickly("explain:data", moved, null, null);
      const own = solution && quickly("evaluate", moved, [[30, 0]], null);
      return (
        !!own && solution.score - (own[0][1] + own[1][1]) / 2 <= margin * Math.abs(solution.score)
      );
    };
    expectRanges(lines, holds, 2);
  });

  test("does not depend on the units", () => {
    const model = readModel(CHAIRS);
    const units = { columns: [1e-4, 1e3], rows: [1e5, 1e-3], money: 1e3 };
    const factors = [...units.columns, 1].flatMap((unit) => [unit, unit]);
    const expected = leeways(CHAIRS).map((pair, k) =>
      pair.map((by) =>
        by === "any" ? by : Number((by * factors[k] * units.money).toPrecision(4)),
      ),
    );
    expect(leeways(tableOf(inOtherUnits(model, units)))).toEqual(expected);
  });

  test("reports the lines of the plan first, and leaves unknown what time ran out for", () => {
    const engine = { ...engines.highs };
    const job = { name: "ranges:data", args: [CHAIRS, null, null] };
    const seen = [];
    const onProgress = ({ ranges }) => ranges && seen.push(ranges.map(({ row }) => row));
    runJob(job, { engine, onProgress });
    expect(seen.map((rows) => rows.length)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(seen[3]).toEqual(["Chairs", "Chairs", "Fixed", "Fixed"]);
    const late = runJob(job, { engine, timeLimitSeconds: 0 });
    expect(late.map(({ fall }) => fall.by).join()).toBe(
      "unknown,unknown,any,unknown,unknown,unknown",
    );
  });

  test("is put into sentences, the nearest change first", () => {
    const lines = run("ranges:data", CHAIRS, null, null);
    const plan = [30, 0];
    expect(
      closestChanges(lines, plan)
        .slice(0, 1)
        .map((each) => changeSentence(each, "en-US")),
    ).toEqual(["The plan changes if the fixed Cost falls by more than 2.815."]);
    expect(entryChanges(lines, plan).map((entry) => entrySentence(entry, "en-US"))).toEqual([
      "Tables would need 0.8288 less Cost or 5.418 more Profit each.",
    ]);
  });
});

test("a margin's cost can fall without end, though the numbers fail over so wide a span", () => {
  const table = grid(`Maximize (Revenue - Cost) / Revenue|Revenue|Cost|Hours|Orders
    Basic|18..19|12..17|5|1
    Plus|24..30|11..16|5|1
    Deluxe|25..28|13..14|2|1
    Fixed|0|64..77||
    Limit|||<= 60|>= 10`);
  expect(leeways(table)[5]).toEqual(["any", 3.453]);
});
