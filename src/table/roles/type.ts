// Type: whether an item comes in any amount, in whole numbers, or once at most.
import { leaveOut } from "../findings";
import { keyWithoutUnits } from "../read/parse/labels";
import { keyOf, shorten, withoutBrackets, wordsOf } from "../read/parse/text";
import { ANSWERS, TYPE_HEADERS, TYPE_QUESTIONS, TYPES } from "../vocabulary/words";
import type { ItemRole } from "./role";

/** The type that a yes gives, under a header such as "Integer?" or "Binary (1 = yes)". */
function typeAskedBy(header: string): "integer" | "binary" | undefined {
  const explainsAnswers = wordsOf(header).some((word) => word.length > 1 && ANSWERS.has(word));
  const key = explainsAnswers ? keyOf(withoutBrackets(header)) : keyWithoutUnits(header);
  return TYPE_QUESTIONS.get(key);
}

export const TYPE: ItemRole = {
  title: "Type",
  help: "Whether each item is continuous, integer or binary.",
  isNamedBy: (key, label) => TYPE_HEADERS.get(key) === "always" || Boolean(typeAskedBy(label)),
  read(cell) {
    if (cell.reading === null) return null;
    const answer = ANSWERS.get(cell.key);
    const offered = answer && typeAskedBy(cell.header.label);
    if (offered) return answer === "yes" ? { type: offered } : null;
    const type = TYPES.get(cell.key);
    if (type === "semi-continuous") return { type: "continuous", isSemi: true };
    if (type) return type === "semi-integer" ? { type: "integer", isSemi: true } : { type };
    const cause = `is "${shorten(cell.text)}", which is not a type.`;
    const advice = `Type continuous, integer or binary. If the ${cell.columnWord} is about something else, call it Notes.`;
    return cell.refuse("unknown-type", cause, advice, [leaveOut(cell.header)]);
  },
};
