import {
  FREEFORM,
  create,
  destroy,
  diagramsOf,
  find,
  ordersAt,
  randomId,
  set,
  viewsWithin,
  withoutUndefined,
  type GuideAttachment,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import { command, type Command } from '../commands/command';
import type { Action } from '../editor/actions';
import { addDiagram, diagramTypes } from '../editor/diagram-types';
import type { EditDomain } from '../editor/domain';
import { elementCopies, elementsBehind } from '../elements/copying';
import type { Editor } from '../editor/editor';
import { creationEdits, renamed } from './fragment';
import { layersOf } from './layers';
import { despiteLocks } from './locking';
import { unusedName } from './names';

/** Where the open diagram is among them all. */
function openIndex({ domain, diagramId }: Editor): number {
  return diagramsOf(domain.store).findIndex(({ id }) => id === diagramId);
}

/** It is of the open diagram's type, if that is one that can be made here. */
async function addAnother(editor: Editor): Promise<void> {
  const type = editor.domain.config.find(diagramTypes, editor.diagram?.type ?? FREEFORM);
  await addDiagram(editor, type?.id ?? FREEFORM);
}

export function renameDiagram({ domain }: Editor, id: RecordId, name: string): void {
  domain.execute(domain.edit('Rename diagram', [set(id, { name })]));
}

/** `index` is the place that the diagram has afterwards. */
export function moveDiagram({ domain }: Editor, id: RecordId, index: number): void {
  const diagrams = diagramsOf(domain.store);
  if (index < 0 || index >= diagrams.length || diagrams[index]?.id === id) return;
  const others = diagrams.filter((diagram) => diagram.id !== id);
  const [order] = ordersAt(others, index, 1);
  domain.execute(domain.edit('Move diagram', [set(id, { order })]));
}

function withCopiedGuides(view: ViewRecord, newIds: ReadonlyMap<RecordId, RecordId>): ViewRecord {
  if (view.kind !== 'node' || !view.guides) return view;
  const copy = (tie: GuideAttachment | undefined): GuideAttachment | undefined =>
    tie && { ...tie, guide: newIds.get(tie.guide) ?? tie.guide };
  return { ...view, guides: withoutUndefined({ x: copy(view.guides.x), y: copy(view.guides.y) }) };
}

/** The copy has its own views, layers and guides, and shares pictures and most elements. */
function duplicateDiagram(editor: Editor): void {
  const { domain } = editor;
  const { store } = domain;
  const original = find(store, 'diagram', editor.diagramId);
  if (!original) return;
  const [owned, views] = [store.ownedBy(original.id), [...viewsWithin(store, original.id)]];
  const newIds = new Map([original, ...owned, ...views].map(({ id }) => [id, randomId()]));
  const idOf = ({ id }: { id: RecordId }): RecordId => newIds.get(id) ?? id;

  const diagrams = diagramsOf(store);
  const stem = `${original.name} copy`;
  const name = diagrams.some((other) => other.name === stem) ? unusedName(stem, diagrams, 2) : stem;
  const [order] = ordersAt(diagrams, openIndex(editor) + 1, 1);
  const parent = idOf(original);
  const elements = elementCopies(domain, views, elementsBehind(views, store), original.id, newIds);
  const edits = [
    ...elements,
    create({ ...original, id: parent, name, order, imported: undefined }),
    ...owned.map((record) => {
      const unlocked = record.kind === 'layer' ? { ...record, locked: undefined } : record;
      return create({ ...unlocked, id: idOf(record), parent });
    }),
    ...creationEdits(views.map((view) => withCopiedGuides(renamed(view, newIds), newIds))),
    ...layersOf(store, original.id).map((layer) => set(idOf(layer), { locked: layer.locked })),
  ];
  const { status } = domain.execute(domain.edit('Duplicate diagram', edits));
  if (status === 'done') editor.showDiagram(parent);
}

/** Its neighbour is shown in its place. */
function deleteDiagram(editor: Editor): void {
  const { domain, diagramId: id } = editor;
  if (id === undefined) return;
  const [label, index] = ['Delete diagram', openIndex(editor)];
  const { status } = domain.execute(
    despiteLocks(label, id, () => domain.edit(label, [destroy(id)])),
  );
  const remaining = diagramsOf(domain.store);
  if (status === 'done') editor.showDiagram((remaining[index] ?? remaining.at(-1))?.id);
}

function hasNeighbour(editor: Editor, step: number): boolean {
  return diagramsOf(editor.domain.store)[openIndex(editor) + step] !== undefined;
}

function shift(side: 'left' | 'right', step: number): Action {
  return {
    id: `diagram.move.${side}`,
    label: `Move diagram ${side}`,
    icon: `move-${side}`,
    isEnabled: (editor) => hasNeighbour(editor, step),
    run: (editor) => moveDiagram(editor, editor.diagramId ?? '', openIndex(editor) + step),
  };
}

function turnPage(which: 'Previous' | 'Next', step: number, key: string): Action {
  return {
    id: `diagram.${which.toLowerCase()}`,
    label: `${which} diagram`,
    keys: [key],
    isHarmless: true,
    isEnabled: (editor) => hasNeighbour(editor, step),
    run: (editor) =>
      editor.showDiagram(diagramsOf(editor.domain.store)[openIndex(editor) + step]?.id),
  };
}

const inMainMenu = { places: ['main'], submenu: 'Diagram', group: 'diagram' } as const;

export const diagramActions: Action[] = [
  { id: 'diagram.add', label: 'Add diagram', icon: 'plus', ...inMainMenu, run: addAnother },
  {
    id: 'diagram.duplicate',
    label: 'Duplicate diagram',
    icon: 'duplicate',
    ...inMainMenu,
    run: duplicateDiagram,
  },
  { ...shift('left', -1), ...inMainMenu },
  { ...shift('right', 1), ...inMainMenu },
  {
    id: 'diagram.delete',
    label: 'Delete diagram',
    icon: 'trash',
    ...inMainMenu,
    isEnabled: ({ domain }) => diagramsOf(domain.store).length > 1,
    run: deleteDiagram,
  },
  turnPage('Previous', -1, 'PageUp'),
  turnPage('Next', 1, 'PageDown'),
];

/** A follow-up: when the last diagram goes, as it may with its owner, a blank one takes its place. */
export function keepOneDiagram(_: unknown, { store }: EditDomain): Command | undefined {
  if (store.diagrams().length > 0) return undefined;
  const blank = { id: randomId(), kind: 'diagram', type: FREEFORM, name: 'Diagram 1' } as const;
  return command('Add diagram', (tx) => tx.create(blank));
}
