import { otherAxis, coincide, inflate, pointOn, stopOf, type Axis } from '@armature/geometry';
import {
  create,
  destroy,
  find,
  randomId,
  set,
  withFields,
  type Advice,
  type GuideRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { visibleBounds } from '../arranging/boxes';
import { combine, type Command } from '../commands/command';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { RequestOf } from '../parts/requests';
import { moveCommand, movingSet } from '../tools/moving-set';

/** In diagram units. */
export const LEAST_GUIDE_SPACING = 5;

function guidesIn(model: ModelReader, diagram: RecordId | undefined): GuideRecord[] {
  if (diagram === undefined) return [];
  return model.ownedBy(diagram).filter((record) => record.kind === 'guideline');
}

/** The open diagram's guides as they are shown, which in a drag is not as they are stored. */
export function guidesOf({ domain, contents, feedback }: DiagramViewer): GuideRecord[] {
  return guidesIn(domain.store, contents?.modelId).map((guide) => {
    const preview = feedback.previewOf(guide.id);
    return preview ? withFields(guide, preview.fields) : guide;
  });
}

/** Whether the node names the guide, and really lies on it. */
export function isAttached(node: NodePart, { id, axis, position }: GuideRecord): boolean {
  const attachment = node.model.guides?.[axis];
  if (attachment?.guide !== id) return false;
  return coincide(stopOf(visibleBounds(node), axis, attachment.at), position);
}

export function nodesOnGuide(canvas: DiagramViewer, { axis, position }: GuideRecord): NodePart[] {
  const { bounds } = canvas.scene;
  if (!bounds) return [];
  const corner = pointOn(axis, position, bounds[otherAxis(axis)]);
  const line = { ...bounds, ...corner, [axis === 'x' ? 'width' : 'height']: 0 };
  return canvas.nodesIn(inflate(line, 1));
}

/** The request that takes a guide's shapes along to any new position. Locked ones stay behind. */
export function carrierOf(
  canvas: DiagramViewer,
  guide: GuideRecord,
): (position: number) => RequestOf<'move'> {
  const attached = nodesOnGuide(canvas, guide).filter(
    (node) => isAttached(node, guide) && !node.isLocked,
  );
  const parts = movingSet(attached).withConnections;
  return (position) => ({
    kind: 'move',
    parts,
    delta: pointOn(guide.axis, position - guide.position, 0),
  });
}

export function addGuideCommand(
  { domain, contents }: DiagramViewer,
  axis: Axis,
  position: number,
): Command | undefined {
  const parent = contents?.modelId;
  if (parent === undefined) return undefined;
  return domain.edit('Add guide', [
    create({ id: randomId(), kind: 'guideline', type: 'guideline', parent, axis, position }),
  ]);
}

export function moveGuideCommand(
  canvas: DiagramViewer,
  guide: GuideRecord,
  position: number,
  carry = carrierOf(canvas, guide),
): Command | undefined {
  const own = canvas.domain.edit('Move guide', [set(guide.id, { position })]);
  return combine([own, moveCommand(carry(position))], own.label);
}

export function removeGuidesCommand(
  { domain }: DiagramViewer,
  guides: readonly GuideRecord[],
): Command {
  const label = guides.length === 1 ? 'Remove guide' : 'Remove guides';
  return domain.edit(
    label,
    guides.map(({ id }) => destroy(id)),
  );
}

export const guideSpacing: Advice = {
  concerns: (kind) => kind === 'guideline',
  veto(edit, model) {
    const moved =
      edit.kind === 'set' && 'position' in edit.fields && find(model, 'guideline', edit.id);
    const guide = moved ? withFields(moved, edit.fields) : edit.kind === 'create' && edit.record;
    if (!guide || guide.kind !== 'guideline') return undefined;
    const isCrowded = guidesIn(model, guide.parent).some(
      ({ id, axis, position }) =>
        id !== guide.id &&
        axis === guide.axis &&
        Math.abs(position - guide.position) < LEAST_GUIDE_SPACING,
    );
    return isCrowded ? `Parallel guides stay at least ${LEAST_GUIDE_SPACING} apart.` : undefined;
  },
};
