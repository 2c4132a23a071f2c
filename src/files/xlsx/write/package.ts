// An .xlsx file is a zip of XML parts, with lists of their types and of the links between them.
import { strToU8, zipSync } from "fflate";
import { element, OPEN_XML, RELATIONSHIPS } from "./xml";

export interface Part {
  /** Within xl/. */
  readonly path: string;
  readonly contentType: string;
  /** The type of a link to it. */
  readonly relationship: string;
  readonly xml: string;
  /** The parts that it refers to, by `linkId` of their place in this list. */
  readonly links?: readonly Part[];
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export const linkId = (index: number): string => `rId${index + 1}`;

/** The two types of a part, such as "spreadsheetml.styles", whose link is called "styles". */
export function partType(
  type: string,
  link = type.replace(/.*\./, ""),
): Pick<Part, "contentType" | "relationship"> {
  return {
    contentType: `application/vnd.openxmlformats-officedocument.${type}+xml`,
    relationship: `${RELATIONSHIPS}/${link}`,
  };
}

/** Relative to the linking part's folder, as Excel writes it: some readers know no other form. */
function target(folder: string, path: string): string {
  if (path.startsWith(folder)) return path.slice(folder.length);
  return `../${target(folder.replace(/[^/]+\/$/, ""), path)}`;
}

function linksXml(folder: string, links: readonly Part[]): string {
  return element(
    "Relationships",
    { xmlns: `${OPEN_XML}/package/2006/relationships` },
    links.map(({ relationship, path }, index) =>
      element("Relationship", {
        Id: linkId(index),
        Type: relationship,
        Target: target(folder, `xl/${path}`),
      }),
    ),
  );
}

function contentTypesXml(parts: readonly Part[]): string {
  return element(
    "Types",
    { xmlns: `${OPEN_XML}/package/2006/content-types` },
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    parts.map(({ path, contentType }) =>
      element("Override", { PartName: `/xl/${path}`, ContentType: contentType }),
    ),
  );
}

/** The parts and all that they link to. The same parts give the same bytes. */
export function zipParts(roots: readonly Part[]): Uint8Array<ArrayBuffer> {
  const withLinked = (part: Part): Part[] => [part, ...(part.links ?? []).flatMap(withLinked)];
  const parts = roots.flatMap(withLinked);
  const files: Record<string, Uint8Array> = {};
  const add = (path: string, xml: string): void => void (files[path] = strToU8(DECLARATION + xml));
  add("[Content_Types].xml", contentTypesXml(parts));
  add("_rels/.rels", linksXml("", roots));
  for (const { path, xml, links = [] } of parts) {
    add(`xl/${path}`, xml);
    const [, folder, name] = /^(.*\/)(.*)$/.exec(`xl/${path}`)!;
    if (links.length > 0) add(`${folder}_rels/${name}.rels`, linksXml(folder, links));
  }
  return zipSync(files, { mtime: new Date(1980, 0, 2) }) as Uint8Array<ArrayBuffer>;
}
