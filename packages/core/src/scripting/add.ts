import { ORIGIN, rectAt, subtract, tidyPoint, unionOfAll, type Rect } from '@armature/geometry';
import {
  InputError,
  MAX_NESTING,
  create,
  randomId,
  type Edit,
  type RecordId,
} from '@armature/model';
import type { Command } from '../commands/command';
import { NodePart } from '../diagram/node-part';
import { edgeTypes, nodeTypes } from '../diagram/types';
import type { Editor } from '../editor/editor';
import type { Facet } from '../extension/facet';
import type { Additions, EdgeToAdd, NodeToAdd } from './api';

/** The room that a container of no given size leaves to the right of and below its children. */
const CONTAINER_MARGIN = 20;

type Identified<Item> = Item & { readonly id: RecordId };

function refuse(reason: string): never {
  throw new InputError(`add: ${reason}`);
}

function requireType(
  { domain }: Editor,
  facet: Facet<{ readonly id: string }>,
  type: string,
): string {
  if (domain.config.find(facet, type)) return type;
  const known = domain.config.distinct(facet).map(({ id }) => id);
  return refuse(`there is no type "${type}". The ${facet.name} are: ${known.join(', ')}`);
}

/** Policies can speak only for parts that exist. Advice has its say on everything. */
function requireConsent(command: Command | undefined): void {
  if (command?.refusal !== undefined) refuse(command.refusal);
}

function nodeEdits(
  editor: Editor,
  diagram: RecordId,
  nodes: readonly Identified<NodeToAdd>[],
): Edit[] {
  const { canvas, domain } = editor;
  const childrenOf = new Map(nodes.map(({ id }) => [id, [] as Identified<NodeToAdd>[]]));
  const roots = nodes.filter((node) => !childrenOf.get(node.parent ?? '')?.push(node));
  let placed = 0;

  /** Returns the node's bounds, and its edits followed by those of its descendants. */
  function place(
    node: Identified<NodeToAdd>,
    origin: { x: number; y: number },
    depth: number,
  ): [Rect, Edit[]] {
    if (depth > MAX_NESTING) refuse(`"${node.id}" is nested more than ${MAX_NESTING} deep`);
    placed++;
    const children = (childrenOf.get(node.id) ?? []).map((child) => place(child, node, depth + 1));
    const type = requireType(
      editor,
      nodeTypes,
      node.type ?? (children.length > 0 ? 'container' : 'rectangle'),
    );
    const contents = unionOfAll(children.map(([bounds]) => bounds));
    const fitted = (axis: 'x' | 'y', dimension: 'width' | 'height'): number | undefined =>
      contents && Math.max(contents[axis] + contents[dimension] - node[axis], 0) + CONTAINER_MARGIN;
    const record = {
      id: node.id,
      kind: 'node',
      type,
      parent: node.parent ?? diagram,
      label: node.label || undefined,
      ...tidyPoint(subtract(node, origin)),
      width: node.width ?? fitted('x', 'width'),
      height: node.height ?? fitted('y', 'height'),
    } as const;
    const bounds = rectAt(node, domain.notation.sizeOf(record));
    return [bounds, [create(record), ...children.flatMap(([, edits]) => edits)]];
  }

  const edits = roots.flatMap((node) => {
    const parent = canvas.registry.byModel(node.parent ?? diagram);
    if (!(parent instanceof NodePart) && parent !== canvas.contents) {
      refuse(`the parent "${node.parent}" is not a node of the open diagram`);
    }
    const [, own] = place(node, parent instanceof NodePart ? parent.restingBounds : ORIGIN, 1);
    const type = own[0]?.kind === 'create' ? own[0].record.type : '';
    const factory = { type, label: node.label, width: node.width, height: node.height };
    requireConsent(parent?.commandFor({ kind: 'create', factory, point: node }));
    return own;
  });
  if (placed < nodes.length) refuse('some of the nodes are inside each other');
  return edits;
}

function edgeEdit(
  editor: Editor,
  diagram: RecordId,
  edge: Identified<EdgeToAdd>,
  newIds: ReadonlySet<RecordId>,
): Edit {
  const { id, label, router } = edge;
  const factory = {
    type: requireType(editor, edgeTypes, edge.type ?? 'arrow'),
    label: label || undefined,
    router,
  };
  const [source, target] = [edge.source, edge.target].map((end) => {
    const part = editor.canvas.viewPart(end);
    if (!part && !newIds.has(end)) refuse(`the edge's end "${end}" is not in the open diagram`);
    return part;
  });
  if (source && target) {
    const request = { factory, point: target.bounds, source };
    requireConsent(source.commandFor({ kind: 'connectionStart', ...request }));
    requireConsent(target.commandFor({ kind: 'connectionEnd', ...request, target }));
  }
  const ends = { source: edge.source, target: edge.target };
  return create({
    id,
    kind: 'edge',
    ...factory,
    parent: diagram,
    ...ends,
  });
}

/** The one command that adds it all, and the ids that the additions get. */
export function planAdditions(
  editor: Editor,
  additions: Additions,
): { command: Command; ids: { nodes: RecordId[]; edges: RecordId[] } } {
  const diagram = editor.diagramId ?? refuse('no diagram is open');
  const newIds = new Set<RecordId>();
  function identify<Item extends { id?: string }>(item: Item): Identified<Item> {
    const id = item.id ?? randomId();
    if (newIds.has(id) || editor.domain.store.get(id)) refuse(`the id "${id}" is already in use`);
    newIds.add(id);
    return { ...item, id };
  }
  const nodes = (additions.nodes ?? []).map(identify);
  const edges = (additions.edges ?? []).map(identify);
  const edits = [
    ...nodeEdits(editor, diagram, nodes),
    ...edges.map((edge) => edgeEdit(editor, diagram, edge, newIds)),
  ];
  return {
    command: editor.domain.edit('Add', edits),
    ids: { nodes: nodes.map(({ id }) => id), edges: edges.map(({ id }) => id) },
  };
}
