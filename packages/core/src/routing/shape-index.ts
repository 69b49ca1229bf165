import { unionOfAll, type Rect } from '@armature/geometry';
import type { RecordId } from '@armature/model';
import RBush, { type BBox } from 'rbush';
import type { NodePart } from '../diagram/node-part';
import { bboxOf } from './box-tree';
import { captionOf, textOf } from './captions';

/** The room that a node takes. */
export interface Shape extends BBox {
  readonly node: NodePart;
  readonly box: Rect;
  /** Text that a line could run through: a label beside the node, or a container's title. */
  readonly text: Rect | undefined;
}

/** A group has nothing of its own to go round, or to stay within. */
export function isIntangible({ style, record, children }: NodePart): boolean {
  return children.length > 0 && style.fill === 'none' && style.stroke === 'none' && !record.label;
}

function shapeOf(node: NodePart): Shape | undefined {
  if (node.isHidden || isIntangible(node)) return undefined;
  const box = node.outline.bounds;
  const text = captionOf(node) ?? (node.children.length > 0 ? textOf(node) : undefined);
  return { node, box, text, ...bboxOf(unionOfAll([box, text]) ?? box) };
}

/** Finds nodes by place. Unlike the scene it is up to date before any line is drawn. */
export class ShapeIndex {
  private readonly tree = new RBush<Shape>();
  private readonly shapes = new Map<RecordId, Shape>();

  constructor(nodes: readonly NodePart[]) {
    const shapes = nodes.flatMap((node) => shapeOf(node) ?? []);
    for (const shape of shapes) this.shapes.set(shape.node.id, shape);
    this.tree.load(shapes);
  }

  get(id: RecordId): Shape | undefined {
    return this.shapes.get(id);
  }

  within(region: Rect): Shape[] {
    return this.tree.search(bboxOf(region));
  }

  /** Measures a node again, or with none forgets it. */
  update(id: RecordId, node: NodePart | undefined): void {
    const former = this.shapes.get(id);
    if (former) this.tree.remove(former);
    const shape = node && shapeOf(node);
    if (!shape) return void this.shapes.delete(id);
    this.shapes.set(id, shape);
    this.tree.insert(shape);
  }
}
