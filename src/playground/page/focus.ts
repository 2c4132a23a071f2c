import { ILayoutService, SetSelectionsOperation } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "../grid/spreadsheet";
import { isEdit } from "../grid/univer-workbook";
import { element } from "./elements";
import { showSide } from "./sides";

/** Not where that would bring up a keyboard on the screen. */
export function focusGrid({ injector }: Spreadsheet): void {
  if (!matchMedia("(pointer: coarse)").matches) injector.get(ILayoutService).focus();
}

/** Tab stays within the grid, so F6 moves between the grid, the pane and the bar, as in Excel. */
function moveFocusWithF6({ injector }: Spreadsheet): void {
  const stops = [
    () => {
      showSide("sheet");
      injector.get(ILayoutService).focus();
    },
    () => {
      showSide("pane");
      element("pane").focus();
    },
    () => element("open").focus(),
  ];
  addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "F6") return;
      event.preventDefault();
      const focused = document.activeElement;
      const at = focused?.closest("#pane") ? 1 : focused?.closest("#bar, #notices") ? 2 : 0;
      stops[(at + (event.shiftKey ? 2 : 1)) % stops.length]();
    },
    { capture: true },
  );
}

/** The grid gets the focus when a button of the pane selects cells, or a click on one edits them. */
function followPaneButtons(spreadsheet: Spreadsheet): void {
  const { api } = spreadsheet;
  let press: MouseEvent | null = null;
  // Pointing at a line of the pane selects its cells too, and must leave the focus alone.
  for (const type of ["pointerdown", "pointerover", "keydown"]) {
    addEventListener(type, () => (press = null), { capture: true });
  }
  element("pane").addEventListener(
    "click",
    (event) => (press = (event.target as Element).closest("button") && event),
    { capture: true },
  );
  api.addEvent(api.Event.CommandExecuted, (command) => {
    const selects = command.id === SetSelectionsOperation.id;
    // A click that came from the keyboard has no `detail`.
    if (!press || !(selects || (press.detail > 0 && isEdit(command)))) return;
    if (selects) showSide("sheet");
    focusGrid(spreadsheet);
  });
}

function isForCells({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  // AltGr, which types signs, arrives as Ctrl and Alt.
  if (!metaKey && ctrlKey === altKey) return /^(\S|Delete|Backspace|F2)$/u.test(key);
  return !altKey && /^[zyv]$/i.test(key);
}

/** A cell looks selected wherever the focus is, so keys that mean nothing there go to the grid. */
function passKeysToGrid({ injector }: Spreadsheet): void {
  addEventListener("keydown", (event) => {
    const target = event.target as Element;
    const isIdle = target === document.body || target.closest("#pane, #bar, #notices");
    // Whoever has just ticked a box is typing for its form, and not over a cell.
    const takesKeys = target.matches("select, textarea, input:not([type=range])");
    const isSheetShown = getComputedStyle(element("sheet")).visibility === "visible";
    if (!isIdle || takesKeys || !isSheetShown || !isForCells(event)) return;
    // The browser types or pastes wherever the focus now is. Shortcuts have to be sent again.
    injector.get(ILayoutService).focus();
    const focused = document.activeElement;
    if (!focused?.closest("[data-u-comp=editor]")) return;
    if (!focused.dispatchEvent(new KeyboardEvent("keydown", event))) event.preventDefault();
  });
}

export function manageFocus(spreadsheet: Spreadsheet): void {
  moveFocusWithF6(spreadsheet);
  followPaneButtons(spreadsheet);
  passKeysToGrid(spreadsheet);
}
