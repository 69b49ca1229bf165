import { create, randomId } from '@armature/model';
import { rootsOf } from '../../arranging/fragment';
import { onSelectedViews } from '../../arranging/selection-action';
import type { Command } from '../../commands/command';
import { NodePart } from '../../diagram/node-part';
import type { ViewPart } from '../../diagram/view-part';
import { actions } from '../../editor/actions';
import { followUps } from '../../editor/domain';
import { withPrecedence, type Extension } from '../../extension/facet';
import type { EditPart } from '../../parts/edit-part';
import { providePolicy, type EditPolicy } from '../../parts/policy';
import type { Request } from '../../parts/requests';
import { furnishPools, laneStyle, stackLanes } from './stacking';
import { isLane, poolOf } from './structure';

/** Whether all that a request would put into a container is of one type. */
function bringsOnly(type: string, request: Request): boolean {
  const isOfType = (part: EditPart): boolean => part.model?.type === type;
  if (request.kind === 'paste')
    return rootsOf(request.fragment).every((root) => root.type === type);
  if (request.kind === 'create') return request.factory.type === type;
  return (request.kind === 'add' || request.kind === 'clone') && request.parts.every(isOfType);
}

/** A lane that is dropped on a lane goes beside it, and not into it. */
const lanePolicy: EditPolicy<NodePart> = {
  target: (request, host) =>
    isLane(host) && bringsOnly(host.model.type, request)
      ? host.parent?.targetFor(request)
      : undefined,
};

/** After the selected lane or else the last one, and as thick as that. */
function addLaneCommand(views: readonly ViewPart[]): Command | undefined {
  const selected = views.at(-1);
  const pool = poolOf(selected);
  const layout = pool?.type.lanes;
  if (!pool || !layout) return undefined;
  const { type, axis } = layout;
  const lanes = pool.childNodes.filter(isLane).sort((a, b) => a.model[axis] - b.model[axis]);
  const former = lanes.find((lane) => lane === selected) ?? lanes.at(-1);
  const {
    x = 0,
    y = 0,
    width,
    height,
    style = laneStyle(pool.domain, layout),
  } = former?.model ?? {};
  const label = `Lane ${lanes.length + 1}`;
  const place = { parent: pool.id, x: x + 1, y: y + 1, width, height };
  return pool.domain.edit('Add lane', [
    create({ id: randomId(), kind: 'node', type, label, style, ...place }),
  ]);
}

/** Pools, whose lanes lie side by side and fill them. */
export const pools: Extension = [
  actions.of({
    id: 'lane.add',
    label: 'Add lane',
    icon: 'lane-add',
    places: ['context'],
    group: 'structure',
    ...onSelectedViews({
      appliesTo: (views) => poolOf(views.at(-1))?.isCollapsed === false,
      command: addLaneCommand,
      selectsCreated: true,
    }),
  }),
  // Before the layout that would take the lane in, and the follow-ups that depend on sizes.
  withPrecedence('low', [
    providePolicy('lane', NodePart, lanePolicy, (part) => part.isContainer),
    followUps.of(furnishPools, stackLanes),
  ]),
];
