import { destroy, find, type ElementRecord } from '@armature/model';
import { combine, type Command } from '../commands/command';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { deleteCommand } from '../editor/selection-commands';
import { asSet, isWithin, outermost } from '../parts/ancestry';
import type { EditPolicy } from '../parts/policy';
import { componentPolicy } from '../policies/membership';
import { canonicalAround } from './view-types';

function isCanonicalChild({ domain, model }: ViewPart): boolean {
  return model.kind === 'node' && canonicalAround(domain, domain.store, model.parent) !== undefined;
}

function elementOf({ domain, model }: ViewPart): ElementRecord | undefined {
  return find(domain.store, 'element', model.element);
}

/** A canonical container would only make the view again, so there Delete deletes the element. */
export const elementComponentPolicy: EditPolicy<ViewPart> = {
  ...componentPolicy,
  command(request, host) {
    const { domain, model } = host;
    if (request.kind !== 'delete' || model.element === undefined) {
      return componentPolicy.command?.(request, host);
    }
    // It goes with its container's view, and then only as a dependent of that.
    if (isWithin(host.parent, asSet(request.parts))) return undefined;
    if (!isCanonicalChild(host)) return componentPolicy.command?.(request, host);
    return domain.edit('Delete', [destroy(model.element)]);
  },
};

/**
 * What a derived node holds lies beside it on the diagram, and Delete may leave that. A copy has
 * all of it, and so a cut must take all of it.
 */
export function cutCommand(views: readonly ViewPart[]): Command | undefined {
  const isWhole = ({ model, domain }: ViewPart): boolean =>
    model.kind === 'node' &&
    !!model.derived &&
    model.element !== domain.store.get(model.parent)?.parent &&
    domain.store.ownedBy(model.element).length > 0;
  const [first] = views;
  const edits = views.filter(isWhole).map(({ model }) => destroy(model.element ?? ''));
  if (!first || edits.length === 0) return deleteCommand(views);
  return combine([
    first.domain.edit('Delete', edits),
    deleteCommand(views.filter((view) => !isWhole(view))),
  ]);
}

/** It is offered only where it does more than Delete. */
export const deleteFromModel: Action = {
  id: 'deleteFromModel',
  label: 'Delete from model',
  keys: ['Mod+Delete', 'Mod+Backspace'],
  icon: 'trash',
  places: ['context'],
  group: 'delete',
  isEnabled: ({ canvas, domain }) =>
    canvas.selectedViews.some((view) => {
      const element = elementOf(view);
      return element && !domain.types.belongsToView(element) && !isCanonicalChild(view);
    }),
  run({ canvas: { selectedViews }, domain }) {
    const edits = selectedViews
      .flatMap(({ model }) => model.element ?? [])
      .map((id) => destroy(id));
    // What has no element is deleted as by Delete, which a compartment refuses and a cell survives.
    const plain = outermost(selectedViews).filter(({ model }) => model.element === undefined);
    domain.execute(combine([domain.edit('Delete from model', edits), deleteCommand(plain)]));
  },
};
