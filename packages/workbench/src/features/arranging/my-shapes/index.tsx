import { useUpdates } from '@armature/canvas';
import {
  actions,
  canCopy,
  copiedAmong,
  fragmentOf,
  hasWords,
  serializeFragment,
  withinGroups,
  wordsOf,
  type Editor,
  type Extension,
} from '@armature/core';
import { plainText } from '@armature/model';
import { ChevronRight } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useWorkbench } from '../../../context';
import { usePaletteQuery } from '../../../panels/palette/query';
import { slotContents } from '../../../slots';
import type { Workbench } from '../../../workbench';
import { revealPanel } from '../reveal-panel';
import { ShapeEntry } from './ShapeEntry';
import { Shelf, type SavedShape } from './shelf';

const LONGEST_NAME = 40;

/** The first label in the selection, or else what kind of thing it is. */
function suggestedName({ canvas, domain }: Editor): string {
  const views = withinGroups(canvas.selectedViews).map(({ model }) => model);
  const named = views.find(({ label }) => plainText(label).trim() !== '') ?? views[0];
  return named ? domain.notation.nameOf(named, domain.store).slice(0, LONGEST_NAME) : 'Shape';
}

function Drawer({ shelf }: { shelf: Shelf }): ReactElement | null {
  const { domain } = useWorkbench().editor;
  const [isOpen, setIsOpen] = useState(true);
  /** Removing is no step of the document's history, so it has an undo of its own. */
  const [removed, setRemoved] = useState<SavedShape>();
  const report = (error: unknown): void => domain.report(error);
  useUpdates(shelf.changed);
  // Without storage the drawer is empty, and saving a shape will say why.
  useEffect(() => {
    shelf.load().catch(() => undefined);
    return () => shelf.release();
  }, [shelf]);

  const words = wordsOf(usePaletteQuery().query);
  const isSearching = words.length > 0;
  const shown = shelf.shapes.filter(
    ({ id, name }) => id === shelf.renaming || hasWords(name, words),
  );
  if (isSearching && shown.length === 0 && !removed) return null;

  return (
    <details
      open={isOpen || isSearching || shelf.renaming !== undefined}
      onToggle={({ currentTarget }) => isSearching || setIsOpen(currentTarget.open)}
    >
      <summary className="heading">
        My shapes
        <ChevronRight />
      </summary>
      <ul className="my-shapes">
        {shown.map((shape) => (
          <ShapeEntry
            key={shape.id}
            shelf={shelf}
            shape={shape}
            onRemove={() => void shelf.remove(shape.id).then(() => setRemoved(shape), report)}
          />
        ))}
      </ul>
      {removed && (
        <p className="hint my-shapes-note" role="status">
          Removed “{removed.name}”.{' '}
          <button
            type="button"
            onClick={() => void shelf.put(removed).then(() => setRemoved(undefined), report)}
          >
            Put back
          </button>
        </p>
      )}
      {shelf.shapes.length === 0 && !removed && (
        <p className="hint my-shapes-note">Right-click shapes to save them.</p>
      )}
    </details>
  );
}

export function myShapesFeature(workbench: () => Workbench): Extension {
  const shelf = new Shelf();
  return [
    slotContents.of({ id: 'myShapes', slot: 'palette', Component: () => <Drawer shelf={shelf} /> }),
    actions.of({
      id: 'myShapes.save',
      label: 'Save to my shapes',
      icon: 'save-shape',
      places: ['context'],
      group: 'structure',
      isEnabled: ({ canvas }) => workbench().outline !== undefined && canCopy(canvas.selectedViews),
      async run(editor) {
        const text = serializeFragment(
          fragmentOf(copiedAmong(editor.canvas.selectedViews)),
          editor.domain.config,
        );
        const id = await shelf.add(suggestedName(editor), text);
        revealPanel(workbench().ui, 'showsLeftPanel');
        shelf.setRenaming(id);
      },
    }),
  ];
}
