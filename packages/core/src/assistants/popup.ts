import { create, randomId, set, type Edit, type RecordId } from '@armature/model';
import { withDefaultLook } from '../arranging/default-style';
import { canExecute, type Command } from '../commands/command';
import type { NodePart } from '../diagram/node-part';
import { childViewIn } from '../elements/canonical';
import { isOpen } from '../policies/layout';
import { isCompartment } from '../structure/compartments';
import { roomIn } from '../structure/room';
import { selectCreated } from '../tools/select-created';
import { offered, type Choice } from './choices';
import type { AssistantItem } from './menus';

function elementInside(owner: RecordId, type: string): Edit & { kind: 'create' } {
  return { kind: 'create', record: { id: randomId(), kind: 'element', type, parent: owner } };
}

/** Nothing if the shape cannot hold it. */
function editsInside(node: NodePart, { sample, elementType }: Choice): Edit[] | undefined {
  const { domain, model } = node;
  const { store, notation } = domain;
  const hosts = [...node.childNodes.filter(isCompartment), node];
  const bare =
    model.element === undefined || elementType === undefined
      ? undefined
      : elementInside(model.element, elementType);
  if (bare?.record.kind === 'element') {
    // A canonical container makes the view by itself.
    const stored = domain.types.metamodelTypeOf(bare.record.type)?.id ?? bare.record.type;
    const child = { ...bare.record, type: stored, order: '' };
    if (hosts.some((host) => childViewIn(domain, host.model, child, store))) return [bare];
  }
  if (sample?.kind !== 'node') return bare && [bare];

  const view = { ...withDefaultLook(domain, sample), kind: 'node', id: randomId() } as const;
  if (notation.nodeType(view.type).borderItem) {
    return [create({ ...view, parent: node.id, x: 0, y: 0, onBorder: { x: 0, y: 0.5 } })];
  }
  const host = hosts.find(isOpen);
  if (!host) return bare && [bare];
  if (host.type.layout) return [create({ ...view, parent: host.id, x: 0, y: 0 })];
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
        if (choice.editsLabel) made?.perform({ kind: 'directEdit', field: 'label' });
      },
    }));
}
