import { useUpdates } from '@armature/canvas';
import { diagramTypes, type Editor } from '@armature/core';
import type { ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { dropReceivers } from '../files/drop';

function ownHintOf({ domain, diagram, model }: Editor): string | undefined {
  const type = diagram && domain.config.find(diagramTypes, diagram.type);
  if (!type) return undefined;
  return domain.faults.guard(type, `the hint of “${type.id}”`, () => {
    const hint = type.hint?.(diagram, model);
    return typeof hint === 'string' ? hint : undefined;
  });
}

/** A dropped file would take the document's place, so that is offered only while it has nothing. */
function OtherWays(): ReactElement | undefined {
  const { editor, opensFiles } = useWorkbench();
  const { domain, model } = editor;
  const isCoarse = useUi((ui) => ui.isCoarse);
  if (isCoarse) return undefined;
  if (model.diagrams().length > 1) {
    const hasElements = model.ownedBy().some(({ kind }) => kind === 'element');
    return hasElements ? <span>or an element from the Model tab</span> : undefined;
  }
  if (!opensFiles) return undefined;
  const takesFolders = domain.config.all(dropReceivers).length > 0;
  return (
    <>
      <span>or drop a file {takesFolders && 'or folder '}here</span>
      <span>draw.io, UML, Mermaid, PlantUML{takesFolders && ', Java, TypeScript'}</span>
    </>
  );
}

/** Says what to do, for as long as the diagram has nothing in it, or its type has a hint. */
export function EmptyHint(): ReactElement | undefined {
  const { editor } = useWorkbench();
  const { canvas, domain } = editor;
  const isCompact = useUi((ui) => ui.isCompact);
  useUpdates(domain.store, canvas.contentsChanged);
  if (domain.isReadOnly) return undefined;
  const own = ownHintOf(editor);
  if (own !== undefined) return <div className="empty-hint aside">{own}</div>;
  if (canvas.contents?.children.length !== 0) return undefined;
  return (
    <div className="empty-hint">
      <strong>
        {isCompact
          ? 'Choose a shape below, and place it here'
          : 'Drag a shape here from the palette'}
      </strong>
      <OtherWays />
    </div>
  );
}
