const fs = require("node:fs");
const path = require("node:path");
const { ROOT, SITE } = require("../../scripts/paths");

const read = (name) => fs.readFileSync(path.join(SITE, name), "utf8");
const pages = fs.readdirSync(SITE).filter((name) => /^help.*\.html$/.test(name));

test("the help has each users' page, and none for contributors", () => {
  const docs = fs.readdirSync(path.join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const navigation = /<nav>(.*)<\/nav>/.exec(read("help-start.html"))[1];
  expect(navigation).toMatch(/^<a href="help-start.html" aria-current/);
  expect(navigation.match(/<a /g)).toHaveLength(docs.length);
  expect(pages).toHaveLength(docs.length);
});

test("each of its links and pictures leads somewhere", () => {
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/ (?:href|src)="(?!https?:)([^"#]*)#?([^"]*)"/g)]
      .filter(
        ([, file, anchor]) =>
          !fs.existsSync(path.join(SITE, file)) ||
          (anchor && !read(file || page).includes(` id="${anchor}"`)),
      )
      .map(([link]) => `${page}:${link}`),
  );
  expect(broken).toEqual([]);
});
