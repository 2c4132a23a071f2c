import { render } from "preact";
import type { Runner } from "../analyses/job";
import { App } from "./views/app";
import type { Workbook } from "./workbook";
import "./styles/controls.css";
import "./styles/views.css";
import "./styles/edits.css";
import "./styles/figures.css";
import "./styles/import.css";
import "./styles/table.css";
import "./styles/theme.css";

/**
 * Shows the pane in an element, which it fills and scrolls within. It is dark or light as
 * `data-theme` on that element or an ancestor says, else as the system is.
 * `doubted` gives the address of a table to show unasked. Returns a function that removes it.
 */
export function mountPane(
  element: HTMLElement,
  workbook: Workbook,
  runner: Runner,
  doubted?: Promise<string | null>,
): () => void {
  render(<App host={element} workbook={workbook} runner={runner} doubted={doubted} />, element);
  return () => render(null, element);
}
