import { create, randomId, set, type Edit, type ElementRecord } from '@armature/model';
import { withDefaultLook } from '../arranging/default-style';
import { canExecute, type Command } from '../commands/command';
import type { NodePart } from '../diagram/node-part';
import { childViewIn } from '../elements/canonical';
import { takesNewShapes } from '../policies/layout';
import { isCompartment } from '../structure/compartments';
import { roomIn } from '../structure/room';
import { selectCreated } from '../tools/select-created';
import { offered, type Choice } from './choices';
import type { AssistantItem } from './menus';

/** A new element for a shape's own. Nothing if either has none. */
function childOf({ model }: NodePart, { elementType: type }: Choice): ElementRecord | undefined {
  if (model.element === undefined || type === undefined) return undefined;
  return { id: randomId(), kind: 'element', type, parent: model.element, order: '' };
}

/** Nothing if the shape cannot hold it. */
function editsInside(node: NodePart, choice: Choice): Edit[] | undefined {
  const { sample } = choice;
  const { domain } = node;
  const { store, notation } = domain;
  const hosts = [...node.childNodes.filter(isCompartment), node];
  const child = childOf(node, choice);
  const bare = child && [create({ ...child, order: undefined })];
  // A canonical container makes the view by itself.
  const keeper = child && hosts.find((host) => childViewIn(domain, host.model, child, store));
  if (keeper?.isCollapsed) return undefined;
  if (keeper || sample?.kind !== 'node') return bare;

  const view = { ...withDefaultLook(domain, sample), kind: 'node', id: randomId() } as const;
  if (notation.nodeType(view.type).borderItem) {
    return [create({ ...view, parent: node.id, x: 0, y: 0, onBorder: { x: 0, y: 0.5 } })];
  }
  const host = node.model.derived ? node : hosts.find(takesNewShapes);
  if (!host) return bare;
  if (host.type.layout || host.model.derived)
    return [create({ ...view, parent: host.id, x: 0, y: 0 })];
  const { corner, growth } = roomIn(domain, store, host.id, notation.sizeOf(view));
  return [
    ...(growth ? [set(host.id, growth)] : []),
    create({ ...view, parent: host.id, ...corner }),
  ];
}

function commandInside(node: NodePart, choice: Choice): Command | undefined {
  const edits = editsInside(node, choice);
  return edits && node.domain.edit(`Add ${choice.label}`, edits);
}

/** A button for each thing that can be made inside a shape. */
export function popupItems(node: NodePart): AssistantItem[] {
  const { canvas, domain, model } = node;
  if (node.isLocked || node.isCollapsed) return [];
  const context = canvas.contextOf(model);
  return offered(domain, context, (provider) => provider.popupTypes?.(context))
    .filter((choice) => canExecute(commandInside(node, choice)))
    .map((choice) => ({
      ...choice,
      choose() {
        const outcome = domain.execute(commandInside(node, choice));
        if (outcome.status !== 'done') return;
        selectCreated(canvas, outcome.changes);
        const made = canvas.selection.primary;
        if (choice.editsLabel) made?.perform({ kind: 'directEdit', field: 'label', isNew: true });
      },
    }));
}
