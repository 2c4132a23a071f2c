// What a file can hold and a FileBook cannot, in the words that the user is told before saving.
import type { Relationship } from "./xml";

export const DROPPED = {
  charts: "charts",
  pictures: "pictures",
  shapes: "text boxes or shapes",
  validation: "validation other than lists",
  dataTables: "what-if data tables",
  groups: "groups of rows or columns",
  richText: "mixed formats within a cell",
  emptyStyles: "formats of some empty cells",
  lineStyles: "formats of whole rows or columns",
  rareStyles: "indents or rare formats",
  printing: "some print settings",
  protection: "protection",
  filters: "filters",
  iteration: "iterative calculation",
} as const;

/** By the element of a sheet or of the workbook that shows it. */
const BY_ELEMENT = new Map([
  ["conditionalFormatting", "conditional formats"],
  ["hyperlink", "hyperlinks"],
  ["filterColumn", DROPPED.filters],
  ["sparkline", "sparklines"],
  ["scenario", "scenarios"],
  ["customSheetView", "custom views"],
  ["sheetProtection", DROPPED.protection],
  ["fileSharing", DROPPED.protection],
  ["oddHeader", DROPPED.printing],
  ["oddFooter", DROPPED.printing],
  ["colBreaks", DROPPED.printing],
]);

/** By the type of a link from a sheet or from the workbook. */
const BY_LINK: readonly [types: RegExp, words: string][] = [
  [/comment/i, "comments"],
  [/^(vbaProject|xl(Intl)?Macrosheet)$/, "macros"],
  [/^(ctrlProp|control|oleObject|package|dialogsheet)$/, "buttons or other controls"],
  [/pivot|slicer|timeline/i, "pivot tables"],
  [/^(connections|queryTable|xmlMaps|tableSingleCells)$/, "data connections"],
  [/^externalLink$/, "links to other workbooks"],
  [/^chartsheet$/, DROPPED.charts],
  [/^(image|richValueRel)$/, DROPPED.pictures],
];
/** Parts that are read, that only serve one named above, or that Excel makes again by itself. */
const NO_LOSS =
  /^(worksheet|styles|sharedStrings|theme|table|drawing|vmlDrawing|calcChain|sheetMetadata|printerSettings|customXml|person|volatileDependencies|rdRich.*|rdArray|featurePropertyBag)$/i;

export function noteElement(name: string, dropped: Set<string>): void {
  const words = BY_ELEMENT.get(name);
  if (words) dropped.add(words);
}

export function noteLinks(links: readonly Relationship[], dropped: Set<string>): void {
  for (const { type } of links) {
    if (NO_LOSS.test(type)) continue;
    dropped.add(BY_LINK.find(([types]) => types.test(type))?.[1] ?? "data of other programs");
  }
}
