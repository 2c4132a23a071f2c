import fc from "fast-check";
import { gzipSync } from "node:zlib";
import { decodeShareLink, encodeShareLink } from "../../src/grid/share-link";

const PLAYGROUND = "https://example.org/ivlfp/";
const MODEL = {
  grid: [
    ["Maximize", "Profit low", "Profit high", "Cost"],
    ["=1+1", 3, 5.25, "[1, 2]"],
    ["Stühle €", true, { code: "#DIV/0!" }, null],
  ],
  goal: "min",
  caution: 0.8,
};

// Links like this are in people's mail. Never change it; add one for each new version.
const VERSION_1 =
  "#model=1.H4sIAAAAAAACA6tWSi_KTFGyio5W8k2syMzNrEpV0lEKKMpPyyxRyMkvR3AyMtMzgDzn_OISpVidaCVbQ21DJR1jHVM9I1MdpWhDHQWjWLBEcMnhPRk5qQqPmtYo6ZQUlabqVCsl56ekKlkpKbt4hukbKCrV6uSV5uTExuoopecn5gAlcjPzgGYnJ5aWZObnKVkZ6FnUAgDIUOSjmgAAAA";

const linkHolding = (text) => "#model=1." + gzipSync(text).toString("base64url");
const failure = (kind, words) => ({ kind, message: expect.stringContaining(words) });

test("a version 1 link opens", async () => {
  expect(await decodeShareLink(PLAYGROUND + VERSION_1)).toEqual(MODEL);
});

test("the model is in the fragment alone, and replaces an earlier fragment", () => {
  const url = new URL(encodeShareLink(PLAYGROUND + "#old", MODEL));
  expect(url.origin + url.pathname + url.search).toBe(PLAYGROUND);
  expect(url.hash).toMatch(/^#model=1\.[\w-]+$/);
});

test("any grid comes back as it was", async () => {
  const cell = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
    fc.string({ unit: "grapheme", minLength: 1 }),
    fc.constantFrom(null, true, false, { code: "#N/A" }),
  );
  const grid = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(fc.record({ grid, goal: cell, caution: cell }), async (model) => {
      expect(await decodeShareLink(encodeShareLink(PLAYGROUND, model))).toEqual(model);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("empty cells stay empty, and a number that is none does not become empty", async () => {
  const model = { grid: [["", undefined, 0, NaN]], goal: undefined, caution: null };
  expect(await decodeShareLink(encodeShareLink(PLAYGROUND, model))).toEqual({
    grid: [[null, null, 0, { code: "#NUM!" }]],
    goal: null,
    caution: null,
  });
});

test.each([PLAYGROUND, PLAYGROUND + "#", "#section", ""])("%j holds no model", async (link) => {
  expect(await decodeShareLink(link)).toBeNull();
});

test("a link survives line wrapping and the end of a sentence", async () => {
  const wrapped = VERSION_1.slice(0, 70) + "%0D%0A " + VERSION_1.slice(70) + ").";
  expect(await decodeShareLink(wrapped)).toEqual(MODEL);
});

test("a link cut short anywhere is damaged", async () => {
  for (let length = "#model=".length; length < VERSION_1.length; length++) {
    await expect(decodeShareLink(VERSION_1.slice(0, length))).rejects.toMatchObject(
      failure("input", "damaged"),
    );
  }
});

test("a changed character never gives another model", async () => {
  for (let at = "#model=1.".length; at < VERSION_1.length; at++) {
    const other = VERSION_1[at] === "x" ? "y" : "x";
    const link = VERSION_1.slice(0, at) + other + VERSION_1.slice(at + 1);
    const outcome = await decodeShareLink(link).catch((error) => error.kind);
    expect([MODEL, "input"]).toContainEqual(outcome);
  }
});

test.each([
  "not JSON",
  "null",
  '{"grid":[],"goal":null,"caution":null}',
  '{"grid":[[1e999]],"goal":null,"caution":null}',
  '{"grid":[[{"f":"=1+1"}]],"goal":null,"caution":null}',
  '{"grid":[[1]],"goal":[],"caution":null}',
])("a link that holds %s is damaged", async (text) => {
  await expect(decodeShareLink(linkHolding(text))).rejects.toMatchObject(
    failure("input", "damaged"),
  );
});

test("a newer version is named as the cause", async () => {
  await expect(decodeShareLink("#model=2.any~thing")).rejects.toMatchObject(
    failure("input", "newer version"),
  );
});

test.each([
  ["a long link", "#model=1." + "A".repeat(100_000)],
  ["a short link that unpacks to 40 MB", linkHolding(" ".repeat(40_000_000))],
  [
    "a short link whose ragged rows span a huge range",
    linkHolding(
      JSON.stringify({
        grid: [Array(5000).fill(1), ...Array(5000).fill([])],
        goal: null,
        caution: null,
      }),
    ),
  ],
])("%s is refused", async (_, link) => {
  await expect(decodeShareLink(link)).rejects.toMatchObject(failure("too-large", "too large"));
});

test("no link is made that would not open", () => {
  const grid = Array.from({ length: 10_000 }, (_, row) => [Math.sin(row)]);
  expect(() => encodeShareLink(PLAYGROUND, { grid, goal: null, caution: null })).toThrow(
    "too large for a link",
  );
});
