import { Configuration, NodeLook, Notation } from '@armature/core';
import { drawioShapes } from '@armature/drawio-shapes';
import { transformOutline, translation, type Outline, type Rect } from '@armature/geometry';
import { Store, sameValue, type NodeRecord, type Style, type ViewRecord } from '@armature/model';
import { shapes } from '@armature/shapes';

/** Imported nodes all have sizes of their own, so no text is ever measured. */
export const notation = new Notation(new Configuration([shapes, drawioShapes]), { width: () => 0 });
const noRecords = new Store();

/** The keys of a style that its type does not give already. Nothing if there are none. */
export function ownStyle(kind: ViewRecord['kind'], type: string, style: Style): Style | undefined {
  const inherited = new Map(Object.entries(notation.styleOf({ kind, type })));
  const own = Object.entries(style).filter(
    ([key, value]) => value !== undefined && !sameValue(value, inherited.get(key)),
  );
  return own.length > 0 ? Object.fromEntries(own) : undefined;
}

/** The outline that a node will have once it is drawn in `box`. */
export function outlineOf(
  look: Pick<NodeRecord, 'type' | 'style' | 'rotation'>,
  box: Rect,
): Outline {
  const record: NodeRecord = { ...look, ...box, kind: 'node', id: '', parent: '', order: '' };
  return transformOutline(
    new NodeLook(record, box, notation, noRecords).outline(),
    translation(box),
  );
}

export function holdsShapes(type: string): boolean {
  return notation.nodeType(type).isContainer ?? false;
}

export function isArrowhead(id: string): boolean {
  return notation.arrowhead(id) !== undefined;
}
