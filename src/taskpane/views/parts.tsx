import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../../grid/format";
import { usePane } from "./context";

const ICONS = {
  back: "M10 3 5 8l5 5",
  chevron: "M6 3.5 10.5 8 6 12.5",
  check: "M3 8.5 6.5 12 13 4.5",
  close: "M4 4l8 8M12 4l-8 8",
  info: "M8 1.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13ZM8 7.3v4M8 4.8v.2",
  warning: "M8 2 1.5 13.5h13ZM8 6.5v3.2M8 11.5v.2",
  pin: "M9.5 2 14 6.5l-3.5 2L9 12.5 3.5 7l4-1.5ZM6 10l-3.5 3.5",
  report: "M3.5 1.5h6l3 3v10h-9ZM6 12V9.5M8 12V7M10 12V8.5",
  link: "M6.5 11H4.5a3 3 0 0 1 0-6h2M9.5 5h2a3 3 0 0 1 0 6h-2M5.5 8h5",
};

export function Icon({ name }: { name: keyof typeof ICONS }): VNode {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface NoticeProps {
  readonly tone: "info" | "warning" | "error";
  readonly onClose?: () => void;
  readonly children: ComponentChildren;
}

export function Notice({ tone, onClose, children }: NoticeProps): VNode {
  return (
    <div class={`callout ${tone}`} role={tone === "error" ? "alert" : "status"}>
      <Icon name={tone === "info" ? "info" : "warning"} />
      <div>{children}</div>
      {onClose && (
        <button class="quiet square" aria-label="Dismiss" title="Dismiss" onClick={onClose}>
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}

/** One of a `ul.choices`. */
export function Choice(props: { title: string; hint: string; onClick: () => void }): VNode {
  return (
    <li>
      <button onClick={props.onClick}>
        <span>
          {props.title}
          <span class="hint">{props.hint}</span>
        </span>
        <Icon name="chevron" />
      </button>
    </li>
  );
}

const PAGE = 100;

/** The first items of a list that may have thousands, and a button for the next ones. */
export function usePage<Item>(items: readonly Item[], first: number): [Item[], VNode | null] {
  const { locale } = usePane();
  const [count, setCount] = useState(first);
  const left = items.length - count;
  if (left <= 1) return [[...items], null];
  const more = (
    <button type="button" class="link" onClick={() => setCount(count + PAGE)}>
      Show {left > PAGE + 1 ? `${PAGE} of ` : ""}
      {formatNumber(left, locale)} more
    </button>
  );
  return [items.slice(0, count), more];
}

interface GroupProps<Item> {
  readonly title: string;
  readonly items: readonly Item[];
  readonly row: (item: Item) => VNode;
}

const FIRST_IN_A_GROUP = 4;

/** A titled list that shows its first few items, and nothing at all if it has none. */
export function Group<Item>({ title, items, row }: GroupProps<Item>): VNode | null {
  const [shown, more] = usePage(items, FIRST_IN_A_GROUP);
  if (items.length === 0) return null;
  return (
    <div>
      <h4>{title}</h4>
      <ul class="rows">{shown.map(row)}</ul>
      {more}
    </div>
  );
}
