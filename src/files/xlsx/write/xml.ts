export const OPEN_XML = "http://schemas.openxmlformats.org";
export const MAIN = `${OPEN_XML}/spreadsheetml/2006/main`;
export const DRAWING = `${OPEN_XML}/drawingml/2006`;
export const RELATIONSHIPS = `${OPEN_XML}/officeDocument/2006/relationships`;

/** True is written as 1. False and undefined are left out. */
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
/** XML already. What is false or undefined is left out. */
export type Xml = string | false | undefined | readonly Xml[];

/** Control characters but tab and line feed, half a surrogate pair, and two non-characters. */
const NOT_IN_XML = /[^\t\n -\u{D7FF}\u{E000}-\u{FFFD}\u{10000}-\u{10FFFF}]/gu;
const LIKE_AN_ESCAPE = /_(?=x[\da-f]{4})/gi;

function toEntities(text: string, signs: RegExp): string {
  return text.replace(signs, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Excel writes what XML cannot hold as `_x000D_`, so text that looks like that is escaped too. */
export function escapeText(text: string): string {
  const escape = (sign: string): string =>
    `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(LIKE_AN_ESCAPE, escape).replace(NOT_IN_XML, escape);
}

/** Text as the content of an element. */
export function text(content: string): string {
  return toEntities(escapeText(content), /[&<>]/g);
}

function join(xml: Xml): string {
  return typeof xml === "object" ? xml.map(join).join("") : xml || "";
}

export function element(name: string, attributes: Attributes = {}, ...children: Xml[]): string {
  let start = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined || value === false) continue;
    const written =
      typeof value === "string"
        ? toEntities(value.replace(NOT_IN_XML, ""), /[&<>"\t\n]/g)
        : Number(value);
    start += ` ${key}="${written}"`;
  }
  const content = join(children);
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

/** An element that counts its children, or nothing if it would have none. */
export function counted(name: string, children: readonly string[]): Xml {
  return children.length > 0 && element(name, { count: children.length }, children);
}

export function colorElement(name: string, color: string | undefined): Xml {
  return color && element(name, { rgb: `FF${color.slice(1).toUpperCase()}` });
}

/** Distinct texts, numbered from 0 in the order in which they first came. */
export class Numbered {
  private readonly numbers = new Map<string, number>();

  numberOf(item: string): number {
    if (!this.numbers.has(item)) this.numbers.set(item, this.numbers.size);
    return this.numbers.get(item)!;
  }

  get items(): string[] {
    return [...this.numbers.keys()];
  }
}
