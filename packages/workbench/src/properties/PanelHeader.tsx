import { isActionEnabled, runAction, type Action, type PropertyPage } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';

function HeaderAction({ action }: { action: Action }): ReactElement {
  const { editor } = useWorkbench();
  if (action.icon !== undefined) return <ActionButton id={action.id} />;
  return (
    <button
      type="button"
      className="text-button"
      disabled={!isActionEnabled(editor, action)}
      onClick={() => runAction(editor, action)}
    >
      {action.label}
    </button>
  );
}

/** The contributor's title and actions. A plain shape has neither. */
export function PanelHeader({ page }: { page: PropertyPage }): ReactElement | null {
  const { title, actions } = page;
  if (!title && actions.length === 0) return null;
  return (
    <div className="property-header">
      {title && <h2 title={title}>{title}</h2>}
      {actions.map((action) => (
        <HeaderAction key={action.id} action={action} />
      ))}
    </div>
  );
}
