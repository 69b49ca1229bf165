import { destroy, find, type ElementRecord } from '@armature/model';
import { combine } from '../commands/command';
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
