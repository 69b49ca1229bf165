// Keeps what a container holds beneath its header and within its border.

import {
  AXES,
  EXTENT,
  NO_SIZE,
  ORIGIN,
  rectAt,
  tidy,
  tidyShift,
  type Point,
  type Size,
} from '@armature/geometry';
import {
  ancestorsOf,
  find,
  innermostFirst,
  isOnlyMove,
  withAncestors,
  type Change,
  type NodeRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { fitGroup } from '../../arranging/group-fitting';
import { GROUP_TYPE } from '../../arranging/group-type';
import { command, type Command } from '../../commands/command';
import { shiftedPoints } from '../../diagram/edge-placement';
import type { EditDomain } from '../../editor/domain';
import { lookOf } from '../../elements/presentation';
import { viewsTouchedBy } from '../../elements/view-types';
import { stackCompartments } from '../../structure/compartments';
import { lengthOf, tiled, tilingOf } from './tiling';

/** In diagram units. Contents that stick out get this much room, and others are left as they lie. */
const MARGIN = 16;
const LEAST_PANE: Size = { width: 48, height: 32 };

/** The fitting that one command calls for. */
class Fitter {
  constructor(
    private readonly domain: EditDomain,
    private readonly tx: Transaction,
    /** The nodes that the command has put somewhere, and those that it has given a size. */
    private readonly moved: ReadonlySet<RecordId>,
    private readonly sized: ReadonlySet<RecordId>,
  ) {}

  fit(node: NodeRecord): void {
    const { notation } = this.domain;
    const top = lookOf(this.domain, node, this.tx).style.headerSize;
    const left = notation.styleOf(node).verticalLabel ? top : 0;
    const corner = { x: left, y: left > 0 ? 0 : top };
    const panes = this.nodesIn(node).filter(({ type }) => notation.nodeType(type).isPane);
    const size = notation.sizeOf(node);
    if (panes.length === 0) this.bringIn(node, corner);
    const least = panes.length === 0 ? this.roomNeededBy(node) : size;
    let width = Math.max(size.width, least.width);
    let height = Math.max(size.height, least.height);

    if (panes.length > 0) {
      const tiling = tilingOf(
        panes.map((pane) => ({
          id: pane.id,
          box: rectAt(pane, notation.sizeOf(pane)),
          least: this.roomNeededBy(pane),
        })),
      );
      const need = this.sized.has(node.id) ? 'least' : 'wished';
      width = Math.max(width, corner.x + lengthOf(tiling, 'x', need));
      height = Math.max(height, corner.y + lengthOf(tiling, 'y', need));
      const body = rectAt(corner, { width: width - corner.x, height: height - corner.y });
      for (const [id, box] of tiled(tiling, body)) {
        const [x, y] = [tidy(box.x), tidy(box.y)];
        this.tx.set(id, { x, y, width: tidy(box.width), height: tidy(box.height) });
      }
    }
    if (width === size.width && height === size.height) return;
    // A node that fits its text would otherwise go back to the height that it remembers.
    const memory = notation.nodeType(node.type).compartments && { leastHeight: tidy(height) };
    this.tx.set(node.id, { width: tidy(width), height: tidy(height), ...memory });
    for (const id of ancestorsOf(this.tx, node.id)) {
      if (this.tx.get(id)?.type !== GROUP_TYPE) break;
      fitGroup(this.tx, id, this.domain);
    }
  }

  /** Its host gives it its size. */
  fitPane(pane: NodeRecord): void {
    this.bringIn(pane, ORIGIN);
  }

  private nodesIn({ id }: NodeRecord): NodeRecord[] {
    return this.tx
      .viewsIn(id)
      .filter((view) => view.kind === 'node')
      .filter(({ onBorder, hidden }) => !onBorder && !hidden);
  }

  /** What has just come is moved by itself. What was there keeps its arrangement. */
  private bringIn(node: NodeRecord, corner: Point): void {
    const { tx } = this;
    for (const axis of AXES) {
      const strays = this.nodesIn(node).filter((one) => one[axis] < corner[axis] + this.rimOf(one));
      if (strays.length === 0) continue;
      const by = corner[axis] + MARGIN - Math.min(...strays.map((one) => one[axis]));
      const delta = { ...ORIGIN, [axis]: by };
      const hasCome = ({ id }: NodeRecord): boolean => this.moved.has(id);
      const isNew = strays.every(hasCome) && !this.nodesIn(node).every(hasCome);
      const shifted = this.nodesIn(node).filter((one) => !isNew || hasCome(one));
      for (const one of shifted) tx.set(one.id, tidyShift(one, delta));
      for (const view of isNew ? [] : tx.viewsIn(node.id)) {
        if (view.kind === 'edge') tx.set(view.id, shiftedPoints(view, delta));
      }
    }
  }

  /** How near to the border it may lie. */
  private rimOf({ id }: NodeRecord): number {
    return this.moved.has(id) ? MARGIN / 2 : 0;
  }

  private roomNeededBy(node: NodeRecord): Size {
    const { notation } = this.domain;
    const floor = notation.nodeType(node.type).isPane ? LEAST_PANE : NO_SIZE;
    const size = notation.sizeOf(node);
    const [width = 0, height = 0] = AXES.map((axis) => {
      const length = size[EXTENT[axis]];
      return this.nodesIn(node).reduce((most, one) => {
        const end = one[axis] + notation.sizeOf(one)[EXTENT[axis]];
        const sticksOut = end + this.rimOf(one) > length;
        return Math.max(most, sticksOut ? end + MARGIN : Math.min(end + MARGIN, length));
      }, floor[EXTENT[axis]]);
    });
    return { width, height };
  }
}

function differsIn({ before, after }: Change, fields: readonly (keyof NodeRecord)[]): boolean {
  if (after?.kind !== 'node') return false;
  return before?.kind !== 'node' || fields.some((field) => before[field] !== after[field]);
}

/** The nodes whose header or contents a change may have altered. Moving a node alters neither. */
function nodesConcerned({ store }: EditDomain, change: Change): RecordId[] {
  const { id, before, after } = change;
  if ((after ?? before)?.kind !== 'node') return viewsTouchedBy(store, change).map((one) => one.id);
  return [isOnlyMove(change) ? undefined : id, before?.parent, after?.parent].filter(
    (one) => one !== undefined,
  );
}

/** A follow-up for the nodes of these types. A lane is left to its pool. */
export function fitEnclosures(
  types: readonly string[],
  changes: readonly Change[],
  domain: EditDomain,
): Command | undefined {
  const { store, notation } = domain;
  const touched = new Set(changes.flatMap((change) => nodesConcerned(domain, change)));
  const isEnclosure = (node: NodeRecord | undefined): boolean => types.includes(node?.type ?? '');
  const enclosing = withAncestors(store, touched).filter((id) =>
    isEnclosure(find(store, 'node', id)),
  );
  if (enclosing.length === 0) return undefined;
  const idsOf = (...fields: (keyof NodeRecord)[]): Set<RecordId> =>
    new Set(changes.filter((change) => differsIn(change, fields)).map(({ id }) => id));

  return command('Fit contents', (tx) => {
    // Shapes are first made as large as their own text needs.
    stackCompartments(changes, domain)?.execute(tx);
    const fitter = new Fitter(domain, tx, idsOf('parent', 'x', 'y'), idsOf('width', 'height'));
    for (const id of innermostFirst(store, enclosing)) {
      const node = find(tx, 'node', id);
      const host = find(tx, 'node', node?.parent);
      if (!node || node.collapsed || (host && notation.nodeType(host.type).lanes)) continue;
      if (notation.nodeType(node.type).isPane && isEnclosure(host)) fitter.fitPane(node);
      else fitter.fit(node);
    }
  });
}
