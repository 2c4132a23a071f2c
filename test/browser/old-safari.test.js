// Excel on a Mac runs add-ins in the system's Safari, and the docs promise 15.4. No such Safari is
// at hand, so the built scripts, dependencies included, are searched for what it lacks.
const fs = require("node:fs");
const path = require("node:path");
const acorn = require("acorn");
const { SITE } = require("../../scripts/paths");

/** Globals, members and static members that came after Safari 15.4, or have not come. */
const NEWER_NAMES = `
  toSorted toReversed toSpliced isWellFormed toWellFormed transferToFixedLength
  isSubsetOf isSupersetOf isDisjointFrom symmetricDifference getOrInsert getOrInsertComputed
  toBase64 fromBase64 setFromBase64 Float16Array DisposableStack
  Object.groupBy Map.groupBy Array.fromAsync Promise.withResolvers Promise.try RegExp.escape
  Iterator.from Math.sumPrecise Error.isError Atomics.waitAsync Intl.DurationFormat
  AbortSignal.any AbortSignal.timeout URL.canParse URL.parse Response.json scheduler.yield
  CompressionStream DecompressionStream OffscreenCanvas requestIdleCallback
  requestSubmit showPicker showPopover checkVisibility adoptedStyleSheets roundRect
  startViewTransition showSaveFilePicker
`;
const IS_NEWER = new Set(NEWER_NAMES.trim().split(/\s+/));
const LOOKBEHIND = /\(\?<[=!]/;
const NEWER_CSS = /color-mix\(|light-dark\(|@container|:\s*subgrid|@starting-style/;

/** What the playground's grid names, each read in its bundle. The add-in is allowed none. */
const HARMLESS_IN_THE_GRID = {
  requestIdleCallback: "it supplies its own where there is none",
  OffscreenCanvas: "used only where it exists",
  checkVisibility: "used only where it exists",
  roundRect: "its canvas wrapper draws one where there is none",
  toSorted: "a method of a class of its own",
  toReversed: "a method of a class of its own",
  toSpliced: "a method of a class of its own",
};

/** Throws on syntax after ES2022, the `v` flag included. Safari 15.4 has the rest of ES2022. */
function newerThings(source) {
  const found = new Set();
  let [third, second] = [{}, {}];
  const onToken = (token) => {
    const { label } = token.type;
    const text = label === "regexp" ? token.value.pattern : token.value;
    if (label === "name") {
      const member = second.type?.label === "." ? `${third.value}.${text}` : text;
      for (const name of [text, member]) if (IS_NEWER.has(name)) found.add(name);
    } else if (label === "{" && second.type?.label === "name" && second.value === "static") {
      found.add("a static block");
    } else if (typeof text === "string" || label === "invalidTemplate") {
      const raw = source.slice(token.start, token.end);
      if (LOOKBEHIND.test(raw)) found.add(`lookbehind in ${raw.slice(0, 60)}`);
      if (NEWER_CSS.test(raw)) found.add(NEWER_CSS.exec(raw)[0]);
    }
    // The build turns a pattern that it cannot lower into a call of RegExp.
    const isFlags = label === ")" && third.type?.label === "," && second.type.label === "string";
    if (isFlags && /^[dgimsy]*v[dgimsy]*$/.test(second.value)) {
      if (source.slice(0, token.start).slice(-300).includes("RegExp(")) found.add("the v flag");
    }
    [third, second] = [second, token];
  };
  acorn.parse(source, { ecmaVersion: 2022, onToken });
  return [...found];
}

test.each([
  ["/(?<=a)b/", "lookbehind"],
  ["new RegExp(String.raw`(?<!\\p{L})b`, 'u')", "lookbehind"],
  ["new RegExp('[a--b]', 'gv')", "the v flag"],
  ["class A { static {} }", "a static block"],
  ["list.toSorted()", "toSorted"],
  ["Object.groupBy(list, key)", "Object.groupBy"],
  ["'a { color: color-mix(in srgb, red, blue) }'", "color-mix("],
])("the search finds %s", (source, what) => {
  expect(newerThings(source)).toEqual([expect.stringContaining(what)]);
});

test("the built scripts use nothing that Safari 15.4 lacks", () => {
  const scripts = fs.readdirSync(SITE, { recursive: true }).filter((name) => name.endsWith(".js"));
  expect(scripts).toContain("functions.js");
  const faults = scripts.flatMap((name) => {
    const isGrid = path.basename(name).startsWith("playground.");
    return newerThings(fs.readFileSync(path.join(SITE, name), "utf8"))
      .filter((thing) => !(isGrid && thing in HARMLESS_IN_THE_GRID))
      .map((thing) => `${name}: ${thing}`);
  });
  expect(faults).toEqual([]);
});
