import { AXES } from '@armature/geometry';
import { find, set, viewsWithin, type Change, type Edit, type RecordId } from '@armature/model';
import type { Command } from '../commands/command';
import { NodePart } from '../diagram/node-part';
import type { EditDomain } from '../editor/domain';
import { guidesOf, isAttached, nodesOnGuide } from './guides';

/** The nodes that a change may have parted from their guides. */
function suspectsOf({ before, after }: Change, domain: EditDomain, hasGuides: boolean): RecordId[] {
  if (before?.kind === 'guideline') {
    return domain.canvases.flatMap((canvas) => nodesOnGuide(canvas, before)).map(({ id }) => id);
  }
  if (after?.kind !== 'node') return [];
  const hasMoved =
    before?.kind === 'node' &&
    (before.x !== after.x || before.y !== after.y || before.parent !== after.parent);
  const contents = hasMoved && hasGuides ? [...viewsWithin(domain.store, after.id)] : [];
  return [after, ...contents].map(({ id }) => id);
}

function detachment(id: RecordId, domain: EditDomain): Edit[] {
  const guides = find(domain.store, 'node', id)?.guides;
  if (!guides) return [];
  const node = domain.canvases
    .map((canvas) => canvas.viewPart(id))
    .find((part) => part instanceof NodePart);
  if (!node || node.isLocked) return [];
  const named = AXES.filter((axis) => guides[axis]);
  const kept = named.filter((axis) => {
    const guide = find(domain.store, 'guideline', guides[axis]?.guide);
    const isHere = guide?.axis === axis && guide.parent === node.canvas.contents?.modelId;
    return isHere && isAttached(node, guide);
  });
  if (kept.length === named.length) return [];
  const rest = Object.fromEntries(kept.map((axis) => [axis, guides[axis]]));
  return [set(id, { guides: kept.length > 0 ? rest : undefined })];
}

/**
 * Detaches every node that a command, of whatever kind, has left off its guide. One that cannot
 * be edited or measured just now keeps the field, which `isAttached` then disregards.
 */
export function detachStrays(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const hasGuides = domain.canvases.some((canvas) => guidesOf(canvas).length > 0);
  const mayConcernGuides = ({ before, after }: Change): boolean =>
    hasGuides ||
    before?.kind === 'guideline' ||
    (after?.kind === 'node' && after.guides !== undefined);
  const suspects = new Set(
    changes.filter(mayConcernGuides).flatMap((change) => suspectsOf(change, domain, hasGuides)),
  );
  const edits = [...suspects].flatMap((id) => detachment(id, domain));
  return edits.length > 0 ? domain.edit('Detach from guide', edits) : undefined;
}
