import { useId, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';

interface Props<Id> {
  readonly label: string;
  readonly tabs: readonly { readonly id: Id; readonly label: string }[];
  readonly openTab: Id | undefined;
  readonly onChoose: (id: Id) => void;
  /** What the open tab holds. */
  readonly children: ReactNode;
}

function destinationOf(key: string, index: number, count: number): number | undefined {
  if (key === 'ArrowLeft') return (index + count - 1) % count;
  if (key === 'ArrowRight') return (index + 1) % count;
  if (key === 'Home') return 0;
  return key === 'End' ? count - 1 : undefined;
}

/**
 * A strip of tabs over the open one's page. A lone tab has no strip. They are buttons, so that like
 * all the others they hand the keys back to the canvas after a click, and on Escape.
 */
export function Tabbed<Id extends string>({
  label,
  tabs,
  openTab,
  onChoose,
  children,
}: Props<Id>): ReactElement {
  const pageId = useId();
  const openIndex = tabs.findIndex(({ id }) => id === openTab);
  const hasStrip = tabs.length > 1;
  const tabIdAt = (index: number): string => `${pageId}-${index}`;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const index = destinationOf(event.key, openIndex, tabs.length) ?? -1;
    const tab = tabs[index];
    if (!tab || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    onChoose(tab.id);
    event.currentTarget.querySelectorAll('button')[index]?.focus();
  }

  return (
    <>
      {hasStrip && (
        <div className="tab-strip" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
          {tabs.map((tab, index) => (
            <button
              key={tab.id}
              id={tabIdAt(index)}
              type="button"
              role="tab"
              aria-selected={index === openIndex}
              aria-controls={index === openIndex ? pageId : undefined}
              tabIndex={index === openIndex ? 0 : -1}
              onClick={() => onChoose(tab.id)}
            >
              {tab.label}
            </button>
          ))}
        </div>
      )}
      <div
        id={pageId}
        className="tab-page"
        role={hasStrip ? 'tabpanel' : undefined}
        aria-labelledby={hasStrip ? tabIdAt(openIndex) : undefined}
      >
        {children}
      </div>
    </>
  );
}
