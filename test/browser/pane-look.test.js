const axe = require("axe-core");
const { EXAMPLES } = require("../../src/sheet/templates/examples");
const { newModelSheet } = require("../../src/sheet/templates/model-sheet");
const { endless, furniture } = require("../worker/tables");
const { useBrowser } = require("./harness");
const { openInExcel } = require("./pane-page");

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
  "Launch!K1": "=IVLFP.SOLVE(OFFSET(A1,0,0,6,7))",
  "'A sheet with a long, long name'!A1": wordy,
  "'A sheet with a long, long name'!A8": "=IVLFP.SOLVE(A1:F6)",
  "New!A1": newModelSheet(2, 1).values,
  "New!A8": "=IVLFP.SOLVE(A1:I6)",
  "Hard!A1": endless(),
  "Hard!M1": "=IVLFP.SOLVE(A1:J63)",
};

/** Brings the pane into each of its states in turn, and yields the state's name. */
async function* states({ pane, select, edit }) {
  await pane.shows("Solve this table");
  yield "start";
  await select("New!A8");
  await pane.shows("Fill in the table");
  yield "new model";
  await select("Launch!A8");
  await pane.openEverySection();
  await edit("Launch!F6", 950);
  await pane.shows("What changed");
  await pane.root.getByRole("slider").fill("90");
  await pane.root.locator("summary").click();
  await pane.button("Copy link").click();
  await pane.shows("At the limit", "Pin down", "Other feasible plans", "Slider", "whole model");
  yield "answer";
  await edit("Launch!F6", -1);
  await pane.shows("No plan meets");
  yield "failure";
  await select("Launch!K1");
  await pane.shows("cannot follow");
  yield "opaque formula";
  await select("'A sheet with a long, long name'!A8");
  await pane.shows("Case 2(iii)", "Pin down");
  yield "long names and numbers";
  await select("Hard!M1");
  await pane.button("Cancel").waitFor();
  yield "progress";
}

function seriousFindings(page) {
  return page.evaluate(async () =>
    (await window.axe.run()).violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`),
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

test.each([
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["high contrast", { colorScheme: "dark", forcedColors: "active" }],
])("in %s at 320 px, every state fits and has no serious axe finding", async (_, theme) => {
  const excel = await openInExcel(session, BOOK, theme);
  const { pane } = excel;
  await pane.page.evaluate(axe.source);
  for await (const state of states(excel)) {
    const found = { state, findings: await seriousFindings(pane.page), cutOff: await cutOff(pane) };
    expect(found).toEqual({ state, findings: [], cutOff: [] });
  }
});
