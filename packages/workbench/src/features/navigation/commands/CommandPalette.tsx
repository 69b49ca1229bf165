import { runAction } from '@armature/core';
import { useCallback, useState, type ReactElement } from 'react';
import { useWorkbench } from '../../../context';
import { displayKey } from '../../../controls/keys';
import { Marked } from '../Marked';
import {
  listCommands,
  noteUse,
  rankCommands,
  recentCommands,
  type ListedCommand,
} from './command-list';
import { CommandIcon } from './CommandIcon';
import { PickDialog, type Row } from '../../../dialogs/PickDialog';

const LABELS = {
  dialog: 'Command palette',
  field: 'Command',
  list: 'Commands',
  placeholder: 'Search commands and diagrams',
  nothing: 'No command matches.',
};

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
  const { editor, preferences } = useWorkbench();
  const [commands] = useState(() => listCommands(editor));
  const rowsFor = useCallback(
    (query: string): Row[] =>
      rankCommands(commands, query, recentCommands(preferences)).map((command) => ({
        contents: <RowContents {...command} />,
        isEnabled: command.isEnabled,
        pick() {
          noteUse(command.action, preferences);
          runAction(editor, command.action);
        },
      })),
    [commands, editor, preferences],
  );
  return <PickDialog labels={LABELS} rowsFor={rowsFor} onClose={onClose} />;
}
