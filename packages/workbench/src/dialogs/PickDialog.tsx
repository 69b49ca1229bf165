import { keyInputOf } from '@armature/canvas';
import { clamp } from '@armature/geometry';
import {
  useEffect,
  useId,
  useMemo,
  useState,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { useWorkbench } from '../context';
import { SearchDialog } from './SearchDialog';
import './pick-dialog.css';

const PAGE = 10;

/** The row that a key leads to. Arrows go round at the ends. */
function rowAfter(key: string, row: number, count: number): number | undefined {
  if (key === 'ArrowDown') return (row + 1) % count;
  if (key === 'ArrowUp') return (row + count - 1) % count;
  if (key === 'PageDown') return clamp(row + PAGE, 0, count - 1);
  return key === 'PageUp' ? clamp(row - PAGE, 0, count - 1) : undefined;
}

export interface Row {
  readonly contents: ReactNode;
  readonly isEnabled?: boolean;
  /** Runs once the dialog has closed. */
  pick(): void;
}

interface Props {
  readonly labels: Readonly<
    Record<'dialog' | 'field' | 'list' | 'placeholder' | 'nothing', string>
  >;
  readonly rowsFor: (query: string) => readonly Row[];
  readonly onClose: () => void;
}

/** A list that is narrowed by typing, from which one row is picked. */
export function PickDialog({ labels, rowsFor, onClose }: Props): ReactElement {
  const { surface } = useWorkbench();
  const [query, setQuery] = useState('');
  const [current, setCurrent] = useState(0);
  const rows = useMemo(() => rowsFor(query), [rowsFor, query]);
  const listId = useId();
  const activeId = rows[current] && `${listId}-${current}`;

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId, rows]);

  function pick(row: Row | undefined): void {
    if (!row || row.isEnabled === false) return;
    // The dialog holds on to the focus for as long as it is there.
    flushSync(onClose);
    surface.focus();
    row.pick();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, isComposing } = keyInputOf(event.nativeEvent);
    if (isComposing || rows.length === 0) return;
    const next = rowAfter(key, current, rows.length);
    if (next === undefined && key !== 'Enter') return;
    event.preventDefault();
    if (next === undefined) pick(rows[current]);
    else setCurrent(next);
  }

  return (
    <SearchDialog
      label={labels.dialog}
      className="command-palette"
      onClose={onClose}
      field={{
        role: 'combobox',
        'aria-label': labels.field,
        'aria-expanded': rows.length > 0,
        'aria-autocomplete': 'list',
        'aria-controls': listId,
        'aria-activedescendant': activeId,
        placeholder: labels.placeholder,
        value: query,
        onKeyDown,
        onChange({ target }) {
          setQuery(target.value);
          setCurrent(0);
        },
      }}
    >
      <div
        id={listId}
        role="listbox"
        aria-label={labels.list}
        tabIndex={-1}
        hidden={rows.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {rows.map((row, index) => (
          <div
            key={index}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === current}
            aria-disabled={row.isEnabled === false}
            onPointerMove={({ movementX, movementY }) =>
              (movementX || movementY) && setCurrent(index)
            }
            onClick={() => pick(row)}
          >
            {row.contents}
          </div>
        ))}
      </div>
      <p role="status" className="dialog-notice">
        {rows.length === 0 && labels.nothing}
      </p>
    </SearchDialog>
  );
}
