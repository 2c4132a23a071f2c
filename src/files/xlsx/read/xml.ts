import { SaxesParser } from "saxes";
import { damaged } from "../../refusals";
import type { Zip } from "./zip";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefix, which differs from one writer to the next. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string, parent: string): void;
}

const DEEPEST_NESTING = 100;

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

export function visitPart(zip: Zip, path: string, visitor: Visitor): void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open = [""];
  let text = "";
  const malformed = (): never => {
    throw damaged(`its part ${path} cannot be read`);
  };
  parser.on("error", malformed);
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, open[open.length - 1]);
    if (open.push(name) > DEEPEST_NESTING) malformed();
    text = "";
  });
  parser.on("closetag", () => {
    const name = open.pop()!;
    visitor.close?.(name, text, open[open.length - 1]);
    text = "";
  });
  let decoder: TextDecoder | undefined;
  zip.unpack(path, (piece) => {
    if (piece.length === 0) return;
    decoder ??= new TextDecoder(encodingOf(piece));
    parser.write(decoder.decode(piece, { stream: true }));
  });
  parser.close();
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** Excel writes the characters that XML cannot hold as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as "worksheet". */
  readonly type: string;
  readonly path: string;
}

/** The parts that a part refers to. The package itself is "". */
export function relationshipsOf(zip: Zip, part: string): Relationship[] {
  const list = part.replace(/[^/]*$/, "_rels/$&.rels");
  const found: Relationship[] = [];
  if (!zip.has(list)) return found;
  visitPart(zip, list, {
    open(name, { Id = "", Type = "", Target = "", TargetMode }) {
      if (name !== "Relationship" || TargetMode === "External") return;
      const encoded = new URL(Target, `file:///${part}`).pathname.slice(1);
      const path = zip.has(encoded) ? encoded : decodeURI(encoded);
      found.push({ id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), path });
    },
  });
  return found;
}

/** The id of the relationship that an element names, whatever its prefix. */
export function linkIdOf(attributes: Attributes): string | undefined {
  return Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
}
