import { useState, type KeyboardEvent, type ReactElement } from 'react';

const PAGE = 200;

/** For a list whose rows begin with a button: the arrow keys, Home and End go from row to row. */
function moveAmongRows(event: KeyboardEvent<HTMLElement>): void {
  const row = event.currentTarget.querySelector('li:focus-within');
  const next = {
    ArrowDown: row?.nextElementSibling,
    ArrowUp: row?.previousElementSibling,
    Home: event.currentTarget.firstElementChild,
    End: event.currentTarget.lastElementChild,
  }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  next?.querySelector('button')?.focus();
}

interface PagedRowsProps<Item> {
  readonly items: readonly Item[];
  /** Gives an `li` that has a key. */
  readonly row: (item: Item, index: number) => ReactElement;
}

/** A list that may be too long to show at once. */
export function PagedRows<Item>({ items, row }: PagedRowsProps<Item>): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <ul onKeyDown={moveAmongRows}>
      {items.slice(0, shown).map((item, index) => row(item, index))}
      {items.length > shown && (
        <li>
          <button type="button" tabIndex={-1} onClick={() => setShown(shown + PAGE)}>
            Show more of the other {(items.length - shown).toLocaleString('en')}
          </button>
        </li>
      )}
    </ul>
  );
}
