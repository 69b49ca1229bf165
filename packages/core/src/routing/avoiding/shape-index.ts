import { unionOfAll, type Rect } from '@armature/geometry';
import type { RecordId } from '@armature/model';
import RBush, { type BBox } from 'rbush';
import type { NodePart } from '../../diagram/node-part';
import { bboxOf } from '../../scene/boxes';
import { BRANCH_SIZE, packed } from '../../scene/packing';
import { captionOf, textBoundsOf } from '../captions';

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
  const text = captionOf(node) ?? (node.children.length > 0 ? textBoundsOf(node) : undefined);
  return { node, box, text, ...bboxOf(unionOfAll([box, text]) ?? box) };
}

/** Finds nodes by place. Unlike the scene it is up to date before any line is drawn. */
export class ShapeIndex {
  private readonly tree = new RBush<Shape>(BRANCH_SIZE);
  private readonly shapes = new Map<RecordId, Shape>();
  /** Undefined once the tree has been built. */
  private unmeasured: NodePart[] | undefined;

  /** The nodes are measured by `prepare`, or else at the first question. */
  constructor(nodes: readonly NodePart[]) {
    this.unmeasured = nodes.toReversed();
  }

  get backlog(): number {
    return this.unmeasured?.length ?? 0;
  }

  /** Measures at most so many of the nodes. Returns whether none is left. */
  prepare(most = Infinity): boolean {
    const { unmeasured } = this;
    if (!unmeasured) return true;
    for (let count = 0, node; count < most && (node = unmeasured.pop()); count++) {
      const shape = shapeOf(node);
      if (shape) this.shapes.set(node.id, shape);
    }
    if (unmeasured.length > 0) return false;
    this.unmeasured = undefined;
    this.tree.fromJSON(packed([...this.shapes.values()]));
    return true;
  }

  get(id: RecordId): Shape | undefined {
    this.prepare();
    return this.shapes.get(id);
  }

  within(region: Rect): Shape[] {
    this.prepare();
    return this.tree.search(bboxOf(region));
  }

  /** Measures a node again, or with none forgets it. */
  update(id: RecordId, node: NodePart | undefined): void {
    const former = this.get(id);
    if (former) this.tree.remove(former);
    const shape = node && shapeOf(node);
    if (!shape) return void this.shapes.delete(id);
    this.shapes.set(id, shape);
    this.tree.insert(shape);
  }
}
