import { useUpdates } from '@armature/canvas';
import { gridOf } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { ActionButton } from '../../controls/buttons';
import { Section } from '../../properties/fields';

const GROUPS = [
  { name: 'Rows', ids: ['rowAbove', 'rowBelow', 'header', 'deleteRow'] },
  { name: 'Columns', ids: ['columnLeft', 'columnRight', 'deleteColumn'] },
];

export function TableSection(): ReactElement | null {
  const { canvas, domain } = useWorkbench().editor;
  useUpdates(canvas.selection.changed, domain.store);
  if (!gridOf(canvas.selection.primary)) return null;
  return (
    <Section title="Table">
      {GROUPS.map(({ name, ids }) => (
        <div key={name} className="property-row table-tools">
          <span aria-hidden>{name}</span>
          <div className="segments" role="group" aria-label={name}>
            {ids.map((id) => (
              <ActionButton key={id} id={`table.${id}`} />
            ))}
          </div>
        </div>
      ))}
    </Section>
  );
}
