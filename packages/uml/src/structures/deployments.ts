// An artifact that lies in the shape of a node is deployed on that.

import {
  destroy,
  elementAdvice,
  find,
  resourceOf,
  viewAdvice,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type Extension,
  type ModelReader,
  type ViewAdvice,
} from '@armature/api';
import { deploymentsOf } from '../editing/structure-relationships';
import { add, newElement, setReferences } from '../editing/writing';
import { elementsOf, isA, typeIdOf } from '../model';
import { evictions, hostOf, nestingAdvice } from '../notation/containers';
import { DASHED, line } from '../notation/relationships';
import { artifact } from './shapes';

export const deployment = line('uml.deployment', 'Deployment', 'Deployment', DASHED);

function isNested(
  model: ModelReader,
  { source, target }: { source?: string; target?: string },
): boolean {
  const inner = find(model, 'node', source);
  return inner !== undefined && target !== undefined && hostOf(model, inner)?.id === target;
}

/** Where it lies says all that a line would. */
function deploying(model: ModelReader, guest: ElementRecord, host: ElementRecord): Edit[] {
  const known = deploymentsOf(model, guest, host);
  if (known.length === 0) {
    const made = newElement('Deployment', host, { source: guest.id, target: host.id });
    return resourceOf(model, host.id) ? [] : [add(made)];
  }
  return known
    .flatMap(({ id }) => model.referrersOf(id))
    .filter((view) => view.kind === 'edge' && isNested(model, view))
    .map(({ id }) => destroy(id));
}

/** One deployment may be of several artifacts. */
function withdrawing(model: ModelReader, guest: ElementRecord, host: ElementRecord): Edit[] {
  return (resourceOf(model, host.id) ? [] : deploymentsOf(model, guest, host)).flatMap((one) => {
    const rest = (name: string): ElementRecord[] =>
      elementsOf(model, one, name).filter(({ id }) => id !== guest.id);
    if (rest('supplier').length === 0) return [destroy(one.id)];
    return ['deployedArtifact', 'supplier'].flatMap((name) =>
      setReferences(model, one, name, rest(name)),
    );
  });
}

/** Showing an artifact in its node brings no line along. */
const needlessLines: ViewAdvice = {
  id: 'uml.deploymentLines',
  viewTypes: [deployment.id],
  replace(edit, model) {
    const edge = edit.kind === 'create' && edit.record.kind === 'edge' ? edit.record : undefined;
    return edge?.element && edge.order === undefined && isNested(model, edge) ? [] : undefined;
  },
};

/** An artifact whose deployment is deleted is put out of the node. */
const undeploying: ElementAdvice = {
  id: 'uml.undeploying',
  type: typeIdOf('Deployment'),
  after(request, model) {
    if (request.kind !== 'destroyElement' || request.isDependent) return undefined;
    const { source, target } = request.element;
    const [guest, host] = [source, target].map((id) => find(model, 'element', id));
    const isGone =
      guest && host && isA(host, 'Node') && deploymentsOf(model, guest, host).length === 0;
    return isGone ? evictions(model, guest, host) : undefined;
  },
};

export const deployments: Extension = [
  elementAdvice.of(undeploying),
  viewAdvice.of(
    needlessLines,
    nestingAdvice({
      id: 'uml.deployments',
      viewTypes: [artifact.id],
      host: 'Node',
      move: (model, guest, from, to) => [
        ...(from ? withdrawing(model, guest, from) : []),
        ...(to ? deploying(model, guest, to) : []),
      ],
    }),
  ),
];
