// Requires: the items that must all be used if this one is.
import { leaveOut } from "../findings";
import { saysNone } from "../read/parse/labels";
import { shorten } from "../read/parse/text";
import { anyOf, fold } from "../vocabulary/spelling";
import { LIMIT_NOUNS, REQUIRES_WORDS } from "../vocabulary/words";
import type { ItemRole } from "./role";

const LEADING_WORDS = new RegExp(`^(?:${anyOf(REQUIRES_WORDS)})[: ]+`);
const SEPARATORS = [/[,;，；、]/, / (?:and|und|et|y|e|&|\+) |和/i];

export const namesItems = (text: string): string =>
  text.slice(LEADING_WORDS.exec(fold(text))?.[0].length);

export const REQUIRES: ItemRole = {
  title: "Requires",
  help: "The items that must all be used if this one is, parted by commas.",
  isNamedBy: (key) => REQUIRES_WORDS.has(key) && !LIMIT_NOUNS.has(key),
  read(cell) {
    const placeOf = (name: string): number =>
      cell.items.findIndex(({ label }) => label.toLowerCase() === name.toLowerCase());
    // A name may itself hold a comma or an "and".
    const split = (text: string, depth: number): string[] =>
      placeOf(text) >= 0 || depth === SEPARATORS.length
        ? [text]
        : text.split(SEPARATORS[depth]).flatMap((part) => split(part.trim(), depth + 1));
    if (cell.reading === null || (saysNone(cell.key) && placeOf(cell.text) < 0)) return null;
    const names = split(placeOf(cell.text) < 0 ? namesItems(cell.text) : cell.text, 0).filter(
      Boolean,
    );
    const unknown = names.find((name) => placeOf(name) < 0);
    if (names.some((name) => placeOf(name) === cell.item))
      return cell.refuse("requires-itself", "names that item itself.", "Name only other items.");
    if (!unknown) return { requires: [...new Set(names.map(placeOf))] };
    const isNear = ({ label }: { label: string }, j: number): boolean =>
      j !== cell.item && fold(label).slice(0, 3) === fold(unknown).slice(0, 3);
    const fixes = cell.items
      .filter(isNear)
      .slice(0, 3)
      .map(({ label }) =>
        cell.retype(
          `It means ${shorten(label)}`,
          cell.text.replace(unknown, () => label),
        ),
      );
    const advice = "Type the names of items, parted by commas. All of them are then needed.";
    const cause = `names "${shorten(unknown)}", which is no item.`;
    return cell.refuse("requires-unknown", cause, advice, [...fixes, leaveOut(cell.header)]);
  },
};
