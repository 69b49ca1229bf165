import type { Fields } from '@armature/model';
import { combine } from '../commands/command';
import { tableAround } from '../content/tables/parts';
import { hasTableType, isTable } from '../content/tables/structure';
import type { NodePart } from '../diagram/node-part';
import type { Editor } from '../editor/editor';
import { isLane } from '../content/lanes/structure';
import type { ToolItem, ToolSample } from '../palette/items';
import { isPlain } from '../palette/tool-making';
import { isGroup } from './group-type';

/** Whether a node is more than its outline: it shows a picture, or has a place in a structure. */
function isFixed(node: NodePart): boolean {
  const { element, asset, icon } = node.model;
  if ((element ?? asset ?? icon) !== undefined) return true;
  return isGroup(node) || isTable(node.model) || tableAround(node) !== undefined || isLane(node);
}

export type ShapeChoice = ToolItem & { readonly sample: ToolSample };

/** The palette's first tool for each type of node that has no element behind it. */
function plainShapesOf({ domain, palette }: Editor): ShapeChoice[] {
  const byType = new Map<string, ShapeChoice>();
  for (const item of palette.tools) {
    const { sample } = item;
    if (sample?.kind !== 'node' || !isPlain(domain, sample) || byType.has(sample.type)) continue;
    byType.set(sample.type, { ...item, sample });
  }
  return [...byType.values()];
}

/** The palette's shapes that these nodes can become. A container stays a container. */
export function shapesFor(editor: Editor, nodes: readonly NodePart[]): ShapeChoice[] {
  const holdsShapes = nodes[0]?.type.isContainer ?? false;
  const isOdd = (node: NodePart): boolean => (node.type.isContainer ?? false) !== holdsShapes;
  if (nodes.length === 0 || nodes.some((node) => isFixed(node) || isOdd(node))) return [];
  return plainShapesOf(editor).filter(({ sample }) => {
    if (hasTableType(sample)) return false;
    const { isContainer = false, lanes } = editor.domain.notation.nodeType(sample.type);
    // Rows cannot become columns, with the shapes in them as they lie.
    const isCrosswise =
      lanes && nodes.some(({ type }) => type.lanes && type.lanes.axis !== lanes.axis);
    return isContainer === holdsShapes && !isCrosswise;
  });
}

/** A size that was automatic would otherwise jump to the new type's. */
function fieldsAs(type: string, { restingBounds: { width, height } }: NodePart): Fields {
  return {
    type,
    width,
    height,
    style: { radius: undefined, labelPlacement: undefined, params: undefined },
  };
}

/** Gives nodes another type. They keep their place, size, text, colours and connections. */
export function changeShape(
  { canvas, domain }: Editor,
  nodes: readonly NodePart[],
  type: string,
): void {
  const selected = canvas.selectedViews.map(({ id }) => id);
  const steps = nodes
    .filter(({ model }) => model.type !== type)
    .map((node) => node.commandFor({ kind: 'setFields', fields: fieldsAs(type, node) }));
  domain.execute(combine(steps, 'Change shape'));
  // A node of another type has a new part.
  canvas.selection.set(canvas.selectableParts(selected));
}
