import { type Attributes, visitPart } from "./xml";
import type { Zip } from "./zip";

/** The colours that cells refer to by number, as RRGGBB. */
export type Theme = readonly (string | undefined)[];

/** In the order in which cells count them, which is not the order in the theme. */
const THEME_SLOTS =
  "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");
const PRIMARIES = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
/** Workbooks that began as .xls still use this palette. */
const OLD_PALETTE = `${PRIMARIES} ${PRIMARIES}
  800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF
  660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00
  FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

export function readTheme(zip: Zip, themePath: string | undefined): Theme {
  const theme: (string | undefined)[] = [];
  const open = (name: string, { val, lastClr }: Attributes, parent: string): void => {
    const slot = THEME_SLOTS.indexOf(parent);
    if (slot >= 0) theme[slot] ??= name === "sysClr" ? lastClr : val;
  };
  if (themePath) visitPart(zip, themePath, { open });
  return theme;
}

/**
 * A tint moves the lightness that share of the way to white, or below 0 to black, and keeps the
 * hue and saturation. So each channel's distance from the lightness scales with the room for it.
 */
function tinted(hex: string, tint: number): string {
  const channels = [0, 2, 4].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const moved = lightness + tint * (tint < 0 ? lightness : 1 - lightness);
  const room = (level: number): number => Math.min(level, 1 - level);
  const scale = room(lightness) > 0 ? room(moved) / room(lightness) : 0;
  const toHex = (level: number): string => (256 + Math.round(255 * level)).toString(16).slice(1);
  return channels.map((channel) => toHex(moved + (channel - lightness) * scale)).join("");
}

/** As `#RRGGBB`. Undefined is the automatic colour. */
export function colorOf(attributes: Attributes, colors: Theme): string | undefined {
  const { rgb, theme, indexed, tint } = attributes;
  const hex = (rgb ?? colors[Number(theme)] ?? OLD_PALETTE[Number(indexed)])?.slice(-6);
  if (!hex || !/^[\da-f]{6}$/i.test(hex)) return undefined;
  return `#${Math.abs(Number(tint)) <= 1 ? tinted(hex, Number(tint)) : hex}`.toUpperCase();
}
