import { element } from "./elements";

export interface Notice {
  readonly tone: "info" | "warning" | "error";
  readonly text: string;
  /** Buttons by their label. Without any, the notice gets one that closes it. */
  readonly actions?: Readonly<Record<string, () => void>>;
}

/** A topic has one notice at a time. */
type Topic = "link" | "file" | "save" | "storage" | "afresh";

export function closeNotice(topic: Topic): void {
  document.getElementById(`${topic}-notice`)?.remove();
}

export function showNotice(topic: Topic, { tone, text, actions }: Notice): HTMLElement {
  const notice = document.createElement("div");
  notice.id = `${topic}-notice`;
  notice.className = `notice ${tone}`;
  notice.setAttribute("role", tone === "info" ? "status" : "alert");
  notice.appendChild(document.createElement("p")).textContent = text;
  for (const [label, action] of Object.entries(actions ?? { Close: () => closeNotice(topic) })) {
    const button = notice.appendChild(document.createElement("button"));
    button.textContent = label;
    button.addEventListener("click", action);
  }
  closeNotice(topic);
  return element("notices").appendChild(notice);
}
