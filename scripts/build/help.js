const fs = require("node:fs");
const path = require("node:path");
const { Marked } = require("marked");
const { ROOT, SITE } = require("../paths");

const DOCS = path.join(ROOT, "docs");
const NAVIGATION = {
  functions: "Functions",
  table: "The table",
  "solver-models": "Solver models",
  pane: "The pane",
  excel: "Install in Excel",
  sharing: "Sharing",
};

/**
 * Each function links to its heading in help.html, so that name must never change.
 * @param {string} doc
 */
const pageOf = (doc) => (doc === "functions" ? "help.html" : `help-${doc}.html`);

/**
 * As GitHub makes them, so that links between the docs work in both places.
 * @param {string} heading
 */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

const markdown = new Marked({
  renderer: {
    heading({ tokens, text, depth }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      // The rest of the repository is not on the site.
      if (href.startsWith("../")) return text;
      const target = href.replace(/^(?:\.\/)?([\w-]+)\.md/, (_, doc) => pageOf(doc));
      return `<a href="${target}">${text}</a>`;
    },
  },
});

/** @type {(doc: string, source: string) => string} */
function render(doc, source) {
  const links = Object.entries(NAVIGATION).map(
    ([other, label]) =>
      `<a href="${pageOf(other)}"${other === doc ? ' aria-current="page"' : ""}>${label}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${source.match(/^# (.*)/m)?.[1] ?? doc} - IVLFP help</title>
<link rel="icon" href="icons/icon-32.png">
<link rel="stylesheet" href="help.css">
</head>
<body>
<nav><strong>IVLFP</strong> ${links.join(" ")} <a href="./">Playground</a></nav>
<main>
${markdown.parse(source)}</main>
<footer>Licences: <a href="license.txt">IVLFP</a>, and what is bundled in the
<a href="addin/licenses.txt">add-in</a> and the <a href="playground/licenses.txt">playground</a>.</footer>
</body>
</html>
`;
}

/** The manual as pages of the site, so that help links work wherever it is hosted. */
function writeHelpPages() {
  fs.mkdirSync(SITE, { recursive: true });
  for (const file of fs.readdirSync(SITE)) {
    if (/^help.*\.html$/.test(file)) fs.rmSync(path.join(SITE, file));
  }
  for (const entry of fs.readdirSync(DOCS, { withFileTypes: true })) {
    const source = path.join(DOCS, entry.name);
    if (entry.isDirectory()) fs.cpSync(source, path.join(SITE, entry.name), { recursive: true });
    if (!entry.name.endsWith(".md")) continue;
    const doc = path.basename(entry.name, ".md");
    fs.writeFileSync(path.join(SITE, pageOf(doc)), render(doc, fs.readFileSync(source, "utf8")));
  }
}

module.exports = { writeHelpPages };
