import { keyInputOf } from '@armature/canvas';
import { runAction } from '@armature/core';
import { clamp } from '@armature/geometry';
import { useEffect, useId, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useWorkbench } from '../../../context';
import { displayKey } from '../../../controls/keys';
import { Marked } from '../Marked';
import { SearchDialog } from '../SearchDialog';
import {
  listCommands,
  noteUse,
  rankCommands,
  recentCommands,
  type ListedCommand,
} from './command-list';
import { CommandIcon } from './CommandIcon';
import './commands.css';

const PAGE = 10;

/** The row that a key leads to. Arrows go round at the ends. */
function rowAfter(key: string, row: number, count: number): number | undefined {
  if (key === 'ArrowDown') return (row + 1) % count;
  if (key === 'ArrowUp') return (row + count - 1) % count;
  if (key === 'PageDown') return clamp(row + PAGE, 0, count - 1);
  return key === 'PageUp' ? clamp(row - PAGE, 0, count - 1) : undefined;
}

function RowContents({ action, title, spans, isOn }: ListedCommand): ReactElement {
  const key = displayKey(action.keys?.[0]);
  return (
    <>
      <CommandIcon action={action} />
      <span className="command-title">
        <Marked text={title} spans={spans} />
      </span>
      {isOn !== undefined && (
        <span className="command-state" data-on={isOn}>
          {isOn ? 'On' : 'Off'}
        </span>
      )}
      {key && <kbd>{key}</kbd>}
    </>
  );
}

export function CommandPalette({ onClose }: { onClose: () => void }): ReactElement {
  const { editor, surface, preferences } = useWorkbench();
  const [commands] = useState(() => listCommands(editor));
  const [query, setQuery] = useState('');
  const [row, setRow] = useState(0);
  const listed = useMemo(
    () => rankCommands(commands, query, recentCommands(preferences)),
    [commands, query, preferences],
  );
  const listId = useId();
  const activeId = listed[row] && `${listId}-${listed[row].action.id}`;

  useEffect(() => {
    if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' });
  }, [activeId, listed]);

  function run(command: ListedCommand | undefined): void {
    if (!command?.isEnabled) return;
    noteUse(command.action, preferences);
    // The dialog holds on to the focus for as long as it is there.
    flushSync(onClose);
    surface.focus();
    runAction(editor, command.action);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, isComposing } = keyInputOf(event.nativeEvent);
    if (isComposing || listed.length === 0) return;
    const next = rowAfter(key, row, listed.length);
    if (next === undefined && key !== 'Enter') return;
    event.preventDefault();
    if (next === undefined) run(listed[row]);
    else setRow(next);
  }

  return (
    <SearchDialog
      label="Command palette"
      className="command-palette"
      onClose={onClose}
      field={{
        role: 'combobox',
        'aria-label': 'Command',
        'aria-expanded': listed.length > 0,
        'aria-autocomplete': 'list',
        'aria-controls': listId,
        'aria-activedescendant': activeId,
        placeholder: 'Search commands and diagrams',
        value: query,
        onKeyDown,
        onChange({ target }) {
          setQuery(target.value);
          setRow(0);
        },
      }}
    >
      <div
        id={listId}
        role="listbox"
        aria-label="Commands"
        tabIndex={-1}
        hidden={listed.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {listed.map((command, index) => (
          <div
            key={command.action.id}
            id={`${listId}-${command.action.id}`}
            role="option"
            aria-selected={index === row}
            aria-disabled={!command.isEnabled}
            onPointerMove={({ movementX, movementY }) => (movementX || movementY) && setRow(index)}
            onClick={() => run(command)}
          >
            <RowContents {...command} />
          </div>
        ))}
      </div>
      <p role="status" className="about-nothing">
        {listed.length === 0 && 'No command matches.'}
      </p>
    </SearchDialog>
  );
}
