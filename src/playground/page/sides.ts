// A narrow screen has room for the sheet or the pane, and a switch between them.
import { element } from "./elements";

const SIDES = ["sheet", "pane"] as const;

/** On a wide screen both show, whichever is chosen. */
export function showSide(shown: (typeof SIDES)[number]): void {
  document.body.dataset.side = shown;
  for (const side of SIDES)
    element(`show-${side}`).setAttribute("aria-pressed", `${side === shown}`);
}

export function offerSides(): void {
  for (const side of SIDES) element(`show-${side}`).addEventListener("click", () => showSide(side));
  showSide("sheet");
}
