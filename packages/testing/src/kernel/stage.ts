import {
  ViewPart,
  advice,
  nodeTypes,
  pathFigure,
  providePolicy,
  type EditPart,
  type EditPolicy,
  type Extension,
  type Feedback,
  type NodeType,
} from '@armature/core';
import { rectPath, type Rect } from '@armature/geometry';
import {
  ordersAt,
  type Edit,
  type EdgeRecord,
  type NewRecord,
  type NodeRecord,
} from '@armature/model';
import { HeadlessEditor, type HeadlessOptions } from '../headless';

// What the kernel's tests share. A view's id is also its label.

export function node(id: string, x: number, y: number, more: Partial<NodeRecord> = {}): NewRecord {
  const size = { width: 120, height: 60 };
  return { id, kind: 'node', type: 'rectangle', parent: 'main', label: id, x, y, ...size, ...more };
}

export function edge(
  id: string,
  source?: string,
  target?: string,
  more: Partial<EdgeRecord> = {},
): NewRecord {
  return { id, kind: 'edge', type: 'arrow', parent: 'main', source, target, ...more };
}

/**
 *     A ──ab──▶ B
 *              ┌ Box ───┐
 *     C        │ Inner  │
 */
export const USUAL: readonly NewRecord[] = [
  node('A', 100, 100),
  node('B', 400, 100),
  node('C', 100, 400),
  node('Box', 400, 300, { type: 'container', width: 280, height: 200 }),
  node('Inner', 20, 40, { parent: 'Box', width: 100, height: 40 }),
  edge('ab', 'A', 'B'),
];

/** A point of the usual stage where there is nothing. */
export const EMPTY = { x: 300, y: 250 };

function plainType(id: string, more: Partial<NodeType>): NodeType {
  const figure: NodeType['figure'] = ({ box }) => pathFigure(rectPath(box), { fill: '#fff' });
  return { id, name: id, size: { width: 120, height: 60 }, figure, ...more };
}

const padding = [10, 10, 10, 10] as const;

const testTypes = nodeTypes.of(
  plainType('column', { isContainer: true, layout: { direction: 'column', gap: 10, padding } }),
  plainType('row', { isContainer: true, layout: { direction: 'row', gap: 10, padding } }),
  plainType('bar', { resizes: 'width' }),
  plainType('limited', {
    limits: { min: { width: 50, height: 40 }, max: { width: 200, height: 100 } },
  }),
);

/** An editor showing these views, back to front, with screen and diagram coordinates alike. */
export function stage(views = USUAL, options: HeadlessOptions = {}): HeadlessEditor {
  const user = new HeadlessEditor({
    ...options,
    extensions: [options.extensions ?? [], testTypes],
  });
  const diagram: NewRecord = { id: 'main', kind: 'diagram', type: 'freeform', name: 'Main' };
  const orders = ordersAt([], 0, views.length + 1);
  const records = [diagram, ...views].map((view, at) => ({ ...view, order: orders[at] ?? '' }));
  user.editor.open({ name: 'Stage', data: { records }, warnings: [] });
  user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
  return user;
}

export function rect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

export function idsOf(parts: readonly EditPart[]): (string | undefined)[] {
  return parts.map((part) => part.modelId);
}

export function select(user: HeadlessEditor, ...names: string[]): HeadlessEditor {
  user.canvas.selection.set(names.map((name) => user.part(name)));
  return user;
}

export function change(user: HeadlessEditor, ...edits: Edit[]): void {
  const outcome = user.domain.execute(user.domain.edit('Change', edits));
  if (outcome.status !== 'done') throw new Error(`The change was not made: ${user.notices.at(-1)}`);
}

/** What the canvas shows for the gesture under way: each mark's tone, and other items' kinds. */
export function feedbackOf({ canvas }: HeadlessEditor): string[] {
  return canvas.feedback.items.map((item: Feedback) =>
    item.kind === 'mark' ? item.tone : item.kind,
  );
}

/** Gives every view a further policy. */
export function withPolicy(policy: EditPolicy<ViewPart>): HeadlessOptions {
  return { extensions: providePolicy('test', ViewPart, policy) };
}

/** Advice that refuses the edits that meet a condition, with the reason "No." */
export function forbidding(isForbidden: (edit: Edit) => boolean): { extensions: Extension } {
  return { extensions: advice.of({ veto: (edit) => (isForbidden(edit) ? 'No.' : undefined) }) };
}
