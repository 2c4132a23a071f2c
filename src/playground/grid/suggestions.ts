import { IEditorService, IShortcutService, KeyCode } from "@univerjs/preset-sheets-core";
import type { Spreadsheet } from "./spreadsheet";

/** The list's shortcuts have this id, followed by their editor's. */
const SUGGESTION_KEYS = "sheet.formula-embedding-editor.search_function.";

/**
 * Univer opens and closes its list of functions only when typing pauses. After one hesitation in
 * a function's name, the list would take the Enter that ends the formula. With this, it has the
 * keys only while the caret is still in the word that it was opened for.
 */
export function ignoreStaleSuggestions({ injector }: Spreadsheet): void {
  function startOfWordAtCaret(editorId: string): number | undefined {
    const editor = injector.get(IEditorService).getEditor(editorId);
    const caret = editor?.getSelectionRanges()[0]?.startOffset;
    const typed = editor?.getDocumentData().body?.dataStream.slice(0, caret) ?? "";
    return /[\p{L}\p{N}_.]+$/u.exec(typed)?.index;
  }

  const shortcuts = injector.get(IShortcutService);
  const register = shortcuts.registerShortcut.bind(shortcuts);
  shortcuts.registerShortcut = (shortcut) => {
    const { id, binding } = shortcut;
    if (!id.startsWith(SUGGESTION_KEYS) || binding === KeyCode.ESC) return register(shortcut);
    const editorId = id.slice(SUGGESTION_KEYS.length);
    const start = startOfWordAtCaret(editorId);
    return register({
      ...shortcut,
      preconditions: (context) =>
        start !== undefined &&
        startOfWordAtCaret(editorId) === start &&
        (shortcut.preconditions?.(context) ?? true),
    });
  };
}
