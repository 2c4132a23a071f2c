import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { usePane } from "./context";
import { Icon } from "./parts";

export interface View {
  readonly id: string;
  readonly label: string;
  readonly content: VNode;
}

const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** One view at a time, with tabs where there is a choice. */
function Views({ title, views }: { title: string; views: readonly View[] }): VNode {
  const { openSections } = usePane();
  const keyOf = ({ id }: View): string => `view ${id}`;
  const [chosen, setChosen] = useState(views.find((view) => openSections.has(keyOf(view)))?.id);
  const shown = views.find(({ id }) => id === chosen) ?? views[0];
  const hasTabs = views.length > 1;

  function choose(view: View): void {
    for (const other of views) openSections.delete(keyOf(other));
    openSections.add(keyOf(view));
    setChosen(view.id);
  }

  function moveWithArrows(key: string, tabs: HTMLElement): void {
    if (!Object.hasOwn(TAB_STEPS, key)) return;
    const next = (views.indexOf(shown) + TAB_STEPS[key] + views.length) % views.length;
    choose(views[next]);
    tabs.querySelectorAll("button")[next].focus();
  }

  return (
    <>
      {hasTabs && (
        <div
          class="tabs"
          role="tablist"
          aria-label={title}
          onKeyDown={(event) => moveWithArrows(event.key, event.currentTarget)}
        >
          {views.map((view) => (
            <button
              key={view.id}
              role="tab"
              data-tab={view.id}
              aria-selected={view === shown}
              tabIndex={view === shown ? 0 : -1}
              onClick={() => choose(view)}
            >
              {view.label}
            </button>
          ))}
        </div>
      )}
      <div
        key={shown.id}
        class="section-body"
        data-view={shown.id}
        role={hasTabs ? "tabpanel" : "group"}
        aria-label={shown.label}
      >
        {shown.content}
      </div>
    </>
  );
}

interface Props {
  readonly id: string;
  readonly title: string;
  readonly hint: string;
  /** `false` stands for a view that does not apply. With none left there is no section. */
  readonly views: readonly (View | false)[];
}

/** A view exists only while it is shown, so a closed section runs no job. */
export function Section({ id, title, hint, views }: Props): VNode | null {
  const { openSections } = usePane();
  const [isOpen, setOpen] = useState(openSections.has(id));
  function toggle(): void {
    if (isOpen) openSections.delete(id);
    else openSections.add(id);
    setOpen(!isOpen);
  }
  const applying = views.filter((view) => view !== false);
  if (applying.length === 0) return null;
  return (
    <section class="section" data-section={id}>
      <h3>
        <button aria-expanded={isOpen} onClick={toggle}>
          <span>
            {title}
            <span class="hint">{hint}</span>
          </span>
          <Icon name="chevron" />
        </button>
      </h3>
      {isOpen && <Views title={title} views={applying} />}
    </section>
  );
}
