const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

// Imports point down this list only.
const LAYERS = [
  "playground",
  "cli",
  "package",
  "taskpane",
  "functions",
  "worker",
  "files",
  "formula",
  "report",
  "templates",
  "analyses",
  "sentences",
  "table",
  "reduce",
  "statement",
  "grid",
  "solver",
  "lp",
];
const PURE_LAYERS = LAYERS.slice(LAYERS.indexOf("files"));
const SEES_THE_MODEL = ["analyses", "reduce", "solver"];

function layerRules(layer, depth) {
  const patterns = LAYERS.slice(0, depth).map((above) => ({
    // The solver has analyses of its own, one folder up from its other parts.
    regex: `^(\\.\\./){${layer === "solver" && above === "analyses" ? 2 : 1},}${above}(/|$)`,
    message: `${layer} may only import from the layers below it.`,
  }));
  if (!SEES_THE_MODEL.includes(layer)) {
    const message =
      "Only the reductions and the analyses see the solver's Model. Use the Statement.";
    patterns.push({ regex: "/solver/model/model$", importNames: ["Model"], message });
    patterns.push({ regex: "/reduce/reduce$", message });
  }
  const rules = { "no-restricted-imports": ["error", { patterns }] };
  if (PURE_LAYERS.includes(layer)) {
    patterns.push({ regex: "^node:", message: `${layer} also runs in the browser.` });
    rules["no-restricted-globals"] = ["error", "window", "document", "process", "Office", "Excel"];
  }
  return { files: [`src/${layer}/**`], rules };
}

module.exports = typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  LAYERS.map(layerRules),
);
