const { runJob } = require("../../src/analyses/run-job");
const { tableOf: benchTable } = require("../../bench/models");
const { bestMerit, isFeasible, meritOf, ratioAt, samplePlans } = require("../solver/brute-force");
const {
  CHAIRS,
  engines,
  expectNear,
  forAll,
  outcomeOn,
  run,
  tableOf,
} = require("../solver/harness");
const { cautions, models } = require("../solver/random-models");
const { grid, readModel } = require("../table/tables");
const shopTables = require("./whole-tables");

const PICKS = grid(`Maximize|Profit|Type|Max\nOne|2|binary|1\nTwo|2|binary|1`);

describe("ALTERNATIVES against enumeration", () => {
  test("spelled objectives and limits, in whole numbers", () => {
    forAll(25, [shopTables.shops, cautions], (shop, caution) => {
      const args = [shopTables.tableOf(shop), 7, null, caution];
      const cells = outcomeOn(engines.javascript, "alternatives", args);
      const ranked = shopTables.rankedPlans(shop, caution);
      if (!ranked) return expect(cells).toBeInstanceOf(Error);
      const rows = cells.slice(1);
      expect(new Set(rows.map((row) => `${row.slice(4)}`)).size).toBe(Math.min(7, ranked.length));
      rows.forEach(([low, high, , score, ...plan], k) => {
        const own = ranked.find((each) => `${each.plan}` === `${plan}`);
        expectNear(score, ranked[k].score, 1e-6);
        expectNear(low, own.low);
        expectNear(high, own.high);
      });
    });
  });

  test("each choice of whole numbers has its other variables at their best", () => {
    const types = ["continuous", "integer", "binary"];
    forAll(15, [models({ types }), cautions], (model, caution) => {
      const cells = run("alternatives", tableOf(model), 4, null, caution);
      let choices = [model.variables];
      for (const [j, variable] of model.variables.entries()) {
        if (variable.type === "continuous") continue;
        const values = Array.from(
          { length: variable.max - variable.min + 1 },
          (_, k) => variable.min + k,
        );
        choices = choices.flatMap((each) =>
          values.map((v) => each.with(j, { ...variable, min: v, max: v })),
        );
      }
      const merits = choices
        .map((variables) => bestMerit({ ...model, variables }, caution))
        .filter((merit) => merit !== null)
        .sort((a, b) => b - a);
      if (merits.length === 0) return expect(cells.kind).toBe("infeasible");
      expect(cells).toHaveLength(1 + Math.min(4, merits.length));
      cells.slice(1).forEach(([, , , score, ...plan], k) => {
        expect(isFeasible(model, plan)).toBe(true);
        expectNear(model.goal === "max" ? score : -score, merits[k], 1e-6);
      });
    });
  });
});

describe("ALTERNATIVES", () => {
  const plansOf = (cells) => cells.slice(1).map((row) => row.slice(4).join(""));

  test("lists each of two plans that tie, and stops when there are no more", () => {
    const plans = plansOf(run("alternatives", PICKS, 9, null, null));
    expect([plans[0], plans.slice(1, 3).sort(), plans.slice(3)]).toEqual([
      "11",
      ["01", "10"],
      ["00"],
    ]);
  });

  test("ranks every choice of seven projects, as trying them all does", () => {
    const table = benchTable({ variables: 7, constraints: 2, binary: true });
    const model = readModel(table);
    const scores = samplePlans(model).map((plan) => meritOf(model, ratioAt(model, plan), 0.5));
    const rows = run("alternatives", table, 100, null, null).slice(1);
    expect(rows).toHaveLength(scores.length);
    scores.sort((a, b) => b - a).forEach((score, k) => expectNear(rows[k][3], score));
  });

  test("gives one row without whole numbers", () => {
    expect(plansOf(run("alternatives", CHAIRS, null, null, null))).toEqual(["300"]);
  });

  test("steps through a whole number that has no Max", () => {
    const table = grid(`Minimize|Cost|Type|Load\nVans|15|integer|9\nRelation|||>=\nLimit|||50`);
    expect(plansOf(run("alternatives", table, 3, null, null))).toEqual(["6", "7", "8"]);
  });

  test("never passes off a list that was cut short as complete", () => {
    const engine = { ...engines.highs };
    const late = (name) =>
      runJob({ name, args: [PICKS, 3, null, null] }, { engine, timeLimitSeconds: 0 });
    runJob({ name: "solve", args: [PICKS, null, null] }, { engine });
    expect(() => late("alternatives")).toThrow(
      /Only the best plan could be proven.*Ask for 1 plan/,
    );
    expect(late("alternatives:data")).toMatchObject({
      plans: [{ score: 4 }],
      cutShort: { kind: "time-limit" },
    });
  });

  test("says so where the other plans improve on each other without end", () => {
    // Only whole numbers count, so the second best is the limit of Filler's growth without the deal.
    const table = grid(`Maximize|Profit|Cost|Type|Max
      Deal|5|0|binary|1
      Filler|3|1|continuous|none
      Fixed|0|1`);
    expect(plansOf(run("alternatives", table, 1, null, null))).toEqual(["10"]);
    const { kind, message } = run("alternatives", table, 2, null, null);
    expect(kind).toBe("not-attained");
    expect(message).toMatch(/No plan comes next after the best plan.*Filler.*ask for 1 plan/);
  });

  test.each([0, 2.5, "few"])("refuses a count of %s", (count) => {
    expect(run("alternatives", PICKS, count, null, null).message).toMatch(/number of plans is/);
  });
});
