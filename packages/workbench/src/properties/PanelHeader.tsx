import { isActionEnabled, runAction, type Action, type PropertyPage } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';
import { Boundary } from '../controls/Boundary';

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

interface Props {
  readonly page: PropertyPage;
  readonly selection: unknown;
}

/** The contributor's title and actions. A plain shape has neither. */
export function PanelHeader({ page, selection }: Props): ReactElement | null {
  const { faults } = useWorkbench().editor.domain;
  const { title, actions } = page;
  if (!title && actions.length === 0) return null;
  return (
    <div className="property-header">
      {title && <h2 title={title}>{title}</h2>}
      {actions.map((action) => (
        <Boundary
          key={action.id}
          attempt={selection}
          onError={(error) => faults.reportThrow(action, `the action “${action.id}”`, error)}
        >
          <HeaderAction action={action} />
        </Boundary>
      ))}
    </div>
  );
}
