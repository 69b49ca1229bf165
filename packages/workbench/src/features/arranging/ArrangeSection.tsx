import { actionsOf, isActionEnabled, lockRefusal, runAction, type Action } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { ActionButton } from '../../controls/buttons';
import { Section } from '../../properties/fields';

/** The buttons of each row, by the group of their actions. A row shows while any is enabled. */
const ROWS = [['align'], ['size'], ['order', 'turn']];
const STRUCTURE_ROW = [
  'group',
  'ungroup',
  'lock',
  'style.copy',
  'style.paste',
  'style.setDefault',
  'myShapes.save',
];

export function ArrangeSection(): ReactElement {
  const { editor } = useWorkbench();
  const all = actionsOf(editor);
  const arranging = actionsOf(editor, 'arrange');
  const rows: Action[][] = [
    ...ROWS.map((groups) => arranging.filter(({ group = '' }) => groups.includes(group))),
    STRUCTURE_ROW.flatMap((wanted) => all.filter(({ id }) => id === wanted)),
    arranging.filter(({ group = '', icon }) => icon && !ROWS.flat().includes(group)),
  ];
  return (
    <Section title="Arrange">
      {rows
        .filter((row) => row.some((action) => isActionEnabled(editor, action)))
        .map((row) => (
          <div key={row[0]?.id} className="segments">
            {row.map(({ id }) => (
              <ActionButton key={id} id={id} />
            ))}
          </div>
        ))}
    </Section>
  );
}

/** Stands in for all the properties of a locked selection, none of which could be changed. */
export function LockedSection(): ReactElement {
  const { editor, surface } = useWorkbench();
  const { canvas, domain } = editor;
  const unlock = actionsOf(editor).find(({ id }) => id === 'lock');
  return (
    <Section title="Locked">
      <p className="hint">{lockRefusal(domain.store, canvas.selection.primary?.modelId)}</p>
      <button
        type="button"
        className="text-button"
        onClick={() => {
          if (unlock) runAction(editor, unlock);
          surface.focus();
        }}
      >
        Unlock
      </button>
    </Section>
  );
}
