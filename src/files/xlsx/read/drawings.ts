import { cover } from "../../../grid/areas";
import type { FileChart } from "../../file-book";
import { CHART_NAME } from "../conventions";
import { DROPPED } from "./dropped";
import { areaOf } from "./shared";
import { type Attributes, linkIdOf, relationshipsOf, unescapeText, visitPart } from "./xml";
import type { Zip } from "./zip";

const DROPPED_BY_ELEMENT = new Map<string, string>([
  ["pic", DROPPED.pictures],
  ["sp", DROPPED.shapes],
  ["cxnSp", DROPPED.shapes],
]);

/** Null unless the chart still shows a table of cells. */
function readChart(zip: Zip, path: string): Omit<FileChart, "over"> | null {
  const references: string[] = [];
  let [title, direction] = ["", ""];
  visitPart(zip, path, {
    open(name, { val = "" }) {
      if (name === "barDir") direction = val;
    },
    close(name, text, parent) {
      if (name === "f" && parent.endsWith("Ref")) references.push(text);
      if (name === "t") title += unescapeText(text);
    },
  });
  const areas = references.flatMap((reference) => areaOf(reference) ?? []);
  if (!direction || areas.length === 0) return null;
  const data = areas.reduce(cover);
  // Each series refers to its name, the categories and its values.
  if (areas.length !== 3 * (data.columns - 1)) return null;
  return { title, data, ...(direction === "col" && { kind: "columns" }) };
}

/**
 * The charts of a saved Report. Any other chart is left out: the playground draws a fixed
 * picture, which would mislead once the cells had changed.
 */
export function readDrawing(zip: Zip, path: string, dropped: Set<string>): FileChart[] {
  const links = relationshipsOf(zip, path);
  const charts: FileChart[] = [];
  let frame: Record<string, string | undefined> = {};

  function addChart(): void {
    const part = links.find(({ id }) => id === frame.link)?.path;
    const isOwn = frame.name?.startsWith(CHART_NAME) && part && zip.has(part);
    const chart = isOwn ? readChart(zip, part) : null;
    const [row, column] = [Number(frame["from/row"]), Number(frame["from/col"])];
    const [rows, columns] = [Number(frame["to/row"]) - row, Number(frame["to/col"]) - column];
    const isPlaced = row >= 0 && column >= 0 && rows > 0 && columns > 0;
    if (chart && isPlaced) charts.push({ ...chart, over: { row, column, rows, columns } });
    else dropped.add(frame.link ? DROPPED.charts : DROPPED.shapes);
  }

  visitPart(zip, path, {
    open(name: string, attributes: Attributes) {
      const words = DROPPED_BY_ELEMENT.get(name);
      if (words) dropped.add(words);
      if (name.endsWith("Anchor")) frame = {};
      if (name === "cNvPr") frame.name = attributes.name;
      if (name === "chart") frame.link = linkIdOf(attributes);
    },
    close(name, text, parent) {
      if (parent === "from" || parent === "to") frame[`${parent}/${name}`] = text;
      if (name === "graphicFrame") addChart();
    },
  });
  return charts;
}
