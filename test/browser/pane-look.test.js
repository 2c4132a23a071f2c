const axe = require("axe-core");
const { EXAMPLES } = require("../../src/templates/examples");
const { newModelSheet } = require("../../src/templates/model-sheet");
const { endless, furniture } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { manyProducts, openInExcel } = require("./pane-page");

const session = useBrowser();
const _ = null;
const wordy = [
  [
    "Maximize",
    "Contribution after tax low",
    "Contribution after tax high",
    "Working capital low",
    "Working capital high",
    "Seasoned oak from the northern yard, in cubic metres",
  ],
  [
    "Upholstered_dining_chairs_with_carved_backs",
    -6172839.455,
    -3703703.673,
    -2469135.782,
    -617283.946,
    1234.5678,
  ],
  [
    "Extending tables for twelve or more",
    -4938271.564,
    -1234567.891,
    -2469135.782,
    -1234567.891,
    3,
  ],
  ["Fixed", -13580246.8, -8641975.2, -7407407.3, -4938271.6, _],
  ["Relation", _, _, _, _, "<="],
  ["Limit", _, _, _, _, 98765],
];

const BOOK = {
  "Plan!A1": furniture(),
  "Launch!A1": EXAMPLES.find(({ name }) => name === "Launch").table,
  "Launch!A8": "=IVLFP.SOLVE(A1:G6)",
  "Launch!A20": "=IVLFP.SOLVE(OFFSET(A1,0,0,6,7))",
  "'A sheet with a long, long name'!A1": wordy,
  "'A sheet with a long, long name'!A8": "=IVLFP.SOLVE(A1:F6)",
  "Projects!A1": EXAMPLES.find(({ name }) => name === "Projects").table,
  "Projects!A12": "=IVLFP.SOLVE(A1:I10)",
  "Doubts!A1": furniture(),
  "Doubts!A8": "=IVLFP.SOLVE(A1:G6)",
  "New!A1": newModelSheet(2, 1, "roi").values,
  "New!A8": "=IVLFP.SOLVE(A1:I6)",
  "Hard!A1": endless(),
  "Hard!M1": "=IVLFP.SOLVE(A1:J63)",
};

/** Brings the pane into each of its states in turn, and yields the state's name. */
async function* states({ pane, select, edit }) {
  await pane.shows("Solve this table");
  yield "start";
  await select("New!A8");
  await pane.shows("Fill in the table", "for the Revenue and Cost of one unit");
  yield "new model";
  await select("Launch!A8");
  await pane.shows("Proven optimal");
  await edit("Launch!F6", 950);
  await pane.shows("What changed");
  await select("Launch!C3");
  await pane.openEverySection();
  await pane.root.getByLabel("Your target").fill("0.2");
  await pane.root.getByRole("slider").fill("90");
  await pane.root.locator("summary").click();
  await pane.button("Put this in the sheet").click();
  await pane.shows("Undo");
  await pane.button("Copy link").click();
  await pane.shows(
    "Other feasible plans",
    "chance of",
    "Nearest first",
    "At the limit",
    "Worst to best",
    "Slider",
    "whole model",
  );
  yield "answer";
  for (const view of ["drivers", "region"]) await pane.open(view);
  await pane.shows("Pin down", "Case 1(iii)");
  yield "answer's second tabs";
  await pane.showsIn("bigger", "Require this size");
  yield "bigger plans";
  await pane.open("region");
  await edit("Launch!F6", -1);
  await pane.shows("No plan meets");
  yield "failure";
  await select("Launch!A20");
  await pane.shows("cannot follow");
  yield "opaque formula";
  await select("'A sheet with a long, long name'!A8");
  await pane.shows("Case 2(iii)", "Pin down");
  yield "long names and numbers, second tabs";
  await select("'A sheet with a long, long name'!F6");
  for (const view of ["case", "likely", "trade-off"]) await pane.open(view);
  await pane.shows("Worst to best", "Nine times");
  yield "long names and numbers";
  await pane.closeEverySection();
  await select("Projects!A12");
  await pane.shows("Choose");
  await pane.showsIn("next-best", "of score");
  yield "next best";
  await pane.closeEverySection();
  await edit("Doubts!A1", "Maximize profit");
  await select("Doubts!A8");
  await pane.shows("Check this", "→");
  yield "warning";
  await pane.button("Add to this table").click();
  await pane.shows("A rule");
  yield "additions";
  await pane.button("Back").click();
  await edit("Doubts!H2", 5);
  await pane.choose("Your table, as read");
  await pane.shows("Extend the range", "Columns");
  yield "roles, and figures outside the range";
  await select("Hard!M1");
  await pane.button("Cancel").waitFor();
  yield "progress";
}

function seriousFindings(page, options) {
  return page.evaluate(
    async (options) =>
      (await window.axe.run({ ...options, resultTypes: ["violations"] })).violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`),
    options,
  );
}

function cutOff(pane) {
  return pane.root.evaluate((root) =>
    [...root.querySelectorAll("*")]
      .filter((element) => {
        const { left, right } = element.getBoundingClientRect();
        return left < -0.5 || right > root.clientWidth + 0.5;
      })
      .map((element) => element.outerHTML.slice(0, 100)),
  );
}

// The themes differ only in colour, so the other rules run once.
const COLOUR_RULES = { runOnly: ["color-contrast", "link-in-text-block"] };
const THEMES = [
  ["light", { colorScheme: "light", forcedColors: "none" }, {}],
  ["dark", { colorScheme: "dark", forcedColors: "none" }, COLOUR_RULES],
  ["high contrast", { colorScheme: "dark", forcedColors: "active" }, COLOUR_RULES],
];

test("at 320 px, in each theme, every state fits and has no serious axe finding", async () => {
  const excel = await openInExcel(session, BOOK);
  const { pane } = excel;
  await pane.page.evaluate(axe.source);
  for await (const state of states(excel)) {
    for (const [theme, media, rules] of THEMES) {
      await pane.page.emulateMedia(media);
      await pane.page
        .locator(theme === "light" ? ".ivlfp-pane:not(.dark)" : ".ivlfp-pane.dark")
        .waitFor();
      const found = {
        findings: await seriousFindings(pane.page, rules),
        cutOff: await cutOff(pane),
      };
      expect({ state, theme, ...found }).toEqual({ state, theme, findings: [], cutOff: [] });
    }
  }
});

test("numbers are in the user's locale", async () => {
  const prepare = (model) => (model.culture = "de-DE");
  const { pane } = await openInExcel(session, BOOK, { at: "Launch!G6", prepare });
  await pane.openEverySection();
  await pane.shows(
    "between −0,0925 and 0,756",
    "Cost 25.400 to 29.700",
    "1.350 of 1.350",
    "now 1.350",
  );
});

test("a large model draws a page of each list, and long work can be cancelled", async () => {
  const large = { "Large!A1": manyProducts(2000), "Large!R1": "=IVLFP.SOLVE(A1:P2004)" };
  const { pane, select } = await openInExcel(session, { ...large, ...BOOK });
  await pane.shows("2,000 items, 10 limits.");
  await pane.showsIn("case", "Every feasible plan");
  await pane.showsIn("limits", "At the limit", "Held at their Max");
  await pane.showsIn("drivers", "Pin down");
  await pane.showsIn("trade-off", "plans in the chart");

  const ranges = await pane.open("ranges");
  await ranges.getByText(/^From the first/).waitFor();
  await ranges.getByRole("button", { name: "Cancel" }).click();
  await pane.showsIn("ranges", "Cancelled.", "From the first", /changes if|finely balanced/);
  expect(await pane.root.locator("*").count()).toBeLessThan(1500);
  await pane.root.getByRole("button", { name: "Show 100 of" }).first().click();
  expect(await pane.root.locator(".plan tr").count()).toBe(108);

  await select("Hard!M1");
  const progress = pane.root.getByRole("progressbar", { name: "Solving" });
  await progress.waitFor();
  await pane.button("Cancel").click();
  await pane.shows("Cancelled.");
  await pane.page.keyboard.press("Enter");
  await progress.waitFor();
});
