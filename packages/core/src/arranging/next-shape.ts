import { centerOf, clamp, inflate, translateRect, type Point, type Rect } from '@armature/geometry';
import { create, randomId, type Edit, type RecordId } from '@armature/model';
import { EditLabel } from '../commands/labels';
import { tableAround } from '../content/tables/parts';
import { DiagramPart } from '../diagram/diagram-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import { isPlain } from '../palette/tool-making';
import type { EdgeFactory, RequestOf } from '../parts/requests';
import { nodeToCreate } from '../policies/layout';
import { selectCreated } from '../tools/select-created';
import { findTargetUnderPointer } from '../tools/targeting';
import { withDefaultLine } from './default-style';

/** In diagram units. The gap is half the shape's width, within these limits. */
const GAP = { least: 40, most: 60 };
const BORDER_MARGIN = 40;

/** The one selected shape, if it is a plain one. */
function originOf({ selection }: DiagramViewer): NodePart | undefined {
  const { primary: node, parts } = selection;
  if (parts.length !== 1 || !(node instanceof NodePart) || node.model.element) return undefined;
  const isSimple = !node.isContainer && node.childNodes.length === 0 && !tableAround(node);
  return isSimple ? node : undefined;
}

function placeBeside({ restingBounds: box }: NodePart, { x, y }: Point): Rect {
  const gap = clamp(Math.round(box.width / 2), GAP.least, GAP.most);
  return translateRect(box, { x: x * (box.width + gap), y: y * (box.height + gap) });
}

/** Goes on in the same direction until the place lies across no container's border. */
function clearOfBorders(canvas: DiagramViewer, place: Rect, direction: Point): Rect {
  const [axis, extent] = direction.x === 0 ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const borders = canvas
    .nodesIn(place)
    .filter((node) => node.isContainer)
    .flatMap(({ bounds: box }) => [box[axis], box[axis] + box[extent]])
    .filter((at) => at > place[axis] && at < place[axis] + place[extent]);
  if (borders.length === 0) return place;
  const start =
    direction[axis] > 0
      ? Math.max(...borders) + BORDER_MARGIN
      : Math.min(...borders) - BORDER_MARGIN - place[extent];
  return { ...place, [axis]: start };
}

function occupantOf(place: Rect, origin: NodePart): NodePart | undefined {
  return origin.canvas
    .nodesIn(inflate(place, -1))
    .find((node) => node !== origin && !node.isContainer && node.childNodes.length === 0);
}

/** The palette's first plain kind of connection. */
function connectorOf({ domain, palette }: Editor): EdgeFactory | undefined {
  const samples = palette.tools.flatMap(({ sample }) => sample ?? []);
  const line = samples.find((sample) => sample.kind === 'edge' && isPlain(domain, sample));
  return line && withDefaultLine(domain, line);
}

function connectEdits(editor: Editor, { id, model }: NodePart, target: RecordId): Edit[] {
  const factory = connectorOf(editor);
  const ends = { parent: model.parent, source: id, target };
  return factory ? [create({ ...factory, ...ends, id: randomId(), kind: 'edge' })] : [];
}

function goTo(editor: Editor, origin: NodePart, occupant: NodePart): void {
  const { canvas, domain, connections } = origin;
  const isJoined = connections.some((line) => occupant.connections.includes(line));
  if (!isJoined)
    domain.execute(domain.edit(EditLabel.connect, connectEdits(editor, origin, occupant.id)));
  canvas.selection.set([occupant]);
  canvas.reveal(occupant);
}

function addAt(editor: Editor, origin: NodePart, place: Rect): void {
  const { canvas, domain, model } = origin;
  const { type, style, width, height, asset, icon } = model;
  const factory = { type, style, width, height, asset, icon };
  const request: RequestOf<'create'> = { kind: 'create', factory, point: place, size: place };
  const target = findTargetUnderPointer(canvas, centerOf(place), request, {});
  if (!(target instanceof NodePart || target instanceof DiagramPart)) return;
  const node = nodeToCreate(target, request);
  const edits = [create({ ...node, width, height }), ...connectEdits(editor, origin, node.id)];
  const outcome = domain.execute(domain.edit('Add connected shape', edits));
  if (outcome.status !== 'done') return;
  selectCreated(
    canvas,
    outcome.changes.filter(({ id }) => id === node.id),
  );
  const added = canvas.selection.primary;
  if (!added) return;
  canvas.reveal(added);
  added.perform({ kind: 'directEdit', field: 'label' });
}

/** Adds a shape like the selected one, connected and ready for typing, or connects to one there. */
function nextShape(name: string, where: string, direction: Point): Action {
  return {
    id: `next.${name.toLowerCase()}`,
    label: `Add connected shape ${where}`,
    keys: [`Alt+Shift+Arrow${name}`],
    icon: `next-${name.toLowerCase()}`,
    places: ['context'],
    submenu: 'Add connected',
    group: 'next',
    isEnabled: ({ canvas }) => originOf(canvas) !== undefined,
    run(editor) {
      const { canvas } = editor;
      const origin = originOf(canvas);
      if (!origin) return;
      const place = clearOfBorders(canvas, placeBeside(origin, direction), direction);
      const occupant = occupantOf(place, origin);
      if (occupant) goTo(editor, origin, occupant);
      else addAt(editor, origin, place);
    },
  };
}

export const nextShapeActions: Action[] = [
  nextShape('Right', 'on the right', { x: 1, y: 0 }),
  nextShape('Down', 'below', { x: 0, y: 1 }),
  nextShape('Left', 'on the left', { x: -1, y: 0 }),
  nextShape('Up', 'above', { x: 0, y: -1 }),
];
