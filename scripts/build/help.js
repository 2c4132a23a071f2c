const fs = require("node:fs");
const path = require("node:path");
const { Marked } = require("marked");
const { ROOT, SITE } = require("../paths");

const DOCS = path.join(ROOT, "docs");
/** The page that every Help button opens. */
const START = "start";

/** @typedef {{ doc: string, source: string, title: string }} Page */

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
      // Several functions may share a heading, and each links to its own name.
      const names = /^[A-Z]+, /.test(text) ? (text.match(/[A-Z]+/g) ?? []) : [];
      const anchors = names.map((name) => `<a id="${anchorOf(name)}"></a>`).join("");
      return `${anchors}<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      // The contributors' pages and the rest of the repository are not on the site.
      if (/^\.\.\/|^(?:\.\/)?[\w-]+\/.*\.md/.test(href)) return text;
      const target = href.replace(/^(?:\.\/)?([\w-]+)\.md/, (_, doc) => pageOf(doc));
      return `<a href="${target}">${text}</a>`;
    },
  },
});

/**
 * The users' pages: the start, then in the order of the README's table, then any others.
 * @returns {Page[]}
 */
function readPages() {
  const readme = fs.readFileSync(path.join(ROOT, "README.md"), "utf8");
  const listed = [...readme.matchAll(/^\| \[.+?\]\(docs\/([\w-]+)\.md\)/gm)].map((row) => row[1]);
  const docs = fs.readdirSync(DOCS).flatMap((file) => file.match(/^(.+)\.md$/)?.[1] ?? []);
  return [...new Set([START, ...listed, ...docs.sort()])]
    .filter((doc) => docs.includes(doc))
    .map((doc) => {
      const source = fs.readFileSync(path.join(DOCS, `${doc}.md`), "utf8");
      return { doc, source, title: source.match(/^# (.*)/m)?.[1] ?? doc };
    });
}

/** @type {(page: Page, pages: Page[]) => string} */
function render({ doc, source, title }, pages) {
  const links = pages.map(
    (other) =>
      `<a href="${pageOf(other.doc)}"${other.doc === doc ? ' aria-current="page"' : ""}>${other.title}</a>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} - IVLFP help</title>
<link rel="icon" href="icons/icon-32.png">
<link rel="stylesheet" href="help.css">
</head>
<body>
<header><strong>IVLFP help</strong> <a href="./">Open the playground</a></header>
<nav>${links.join(" ")}</nav>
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
  fs.cpSync(path.join(DOCS, "images"), path.join(SITE, "images"), { recursive: true });
  const pages = readPages();
  /** @type {(doc: string, page: Page) => void} */
  const write = (doc, page) => fs.writeFileSync(path.join(SITE, pageOf(doc)), render(page, pages));
  write(START, pages[0]);
  for (const page of pages) write(page.doc, page);
}

module.exports = { writeHelpPages };
