import { useUpdates } from '@armature/canvas';
import { ConnectionPart, NodePart, onEdit, runAction, tableOf, withinGroups } from '@armature/core';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { ArrangeSection, LockedSection } from '../features/arranging/ArrangeSection';
import { selectedImages } from '../files/images';
import { Slot } from '../slots';
import { CHOOSE_IMAGE } from '../workbench-actions';
import { ColorField, FILLS } from './ColorField';
import { DiagramSection } from './DiagramSection';
import { Section } from './fields';
import { GeometrySection } from './GeometrySection';
import { ConnectionSection, LineSection } from './LineSections';
import { ShapeSection } from './ShapeSection';
import { Subjects } from './styling';
import { TextSection } from './TextSection';

function SelectionSections(): ReactElement {
  const { editor } = useWorkbench();
  const selected = editor.canvas.selectedViews;
  if (selected.length > 0 && selected.every((view) => view.isLocked)) return <LockedSection />;
  const views = withinGroups(selected);
  const nodes = new Subjects(
    editor,
    views.filter((part) => part instanceof NodePart),
  );
  const connections = new Subjects(
    editor,
    views.filter((part) => part instanceof ConnectionPart),
  );
  const lined = new Subjects(editor, [...nodes.parts, ...connections.parts]);
  const areInTable = selected.every(
    ({ model, domain }) => model.kind === 'node' && tableOf(domain.store, model),
  );
  const [sole] = selected.length === 1 ? selected : [];
  return (
    <>
      {selectedImages(editor).length > 0 && (
        <Section title="Image">
          <button
            type="button"
            className="text-button"
            onClick={() => runAction(editor, CHOOSE_IMAGE)}
          >
            {CHOOSE_IMAGE.label}
          </button>
        </Section>
      )}
      <ShapeSection subjects={nodes} />
      {nodes.parts.length > 0 && (
        <Section title="Fill">
          <ColorField
            label="Fill"
            swatches={FILLS}
            value={nodes.style('fill')}
            onChange={(fill, mergeKey) => nodes.setStyle({ fill }, mergeKey)}
          />
        </Section>
      )}
      {lined.parts.length > 0 && <LineSection subjects={lined} />}
      {connections.parts.length > 0 && <ConnectionSection subjects={connections} />}
      <TextSection subjects={new Subjects(editor, views)} />
      {sole instanceof NodePart && !areInTable && <GeometrySection node={sole} />}
      {!areInTable && <ArrangeSection />}
      <Slot name="selectionProperties" />
    </>
  );
}

export function Properties(): ReactElement {
  const { canvas, domain } = useWorkbench().editor;
  // Once for each edit, and not for each stage of a long one.
  const edits = { subscribe: (listener: () => void) => onEdit(domain, listener) };
  useUpdates(canvas.selection.changed, canvas.contentsChanged, edits);
  const { diagram, subjects } = canvas;
  return (
    <aside className="panel properties" aria-label="Properties">
      {diagram && subjects.includes(diagram) && <DiagramSection diagram={diagram.model} />}
      {canvas.selection.parts.length > 0 && <SelectionSections />}
    </aside>
  );
}
