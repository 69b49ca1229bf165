import { ORIGIN, rectAt, tidy, unionOfAll, type Point } from '@armature/geometry';
import {
  InputError,
  MAX_NESTING,
  create,
  portion,
  randomId,
  stepThrough,
  type Edit,
  type NodeRecord,
  type RecordId,
  type Steps,
  type ViewRecord,
} from '@armature/model';
import type { Command } from '../commands/command';
import type { Outcome } from '../commands/stack';
import { NodePart } from '../diagram/node-part';
import { edgeTypes, nodeTypes } from '../diagram/types';
import type { ViewPart } from '../diagram/view-part';
import type { Editor } from '../editor/editor';
import type { Facet } from '../extension/facet';
import { longEdit } from '../timing/long-edits';
import type { Additions, EdgeToAdd, NodeToAdd } from './api';

/** The room that a container of no given size leaves to the right of and below its children. */
const CONTAINER_MARGIN = 20;

type NewNode = { -readonly [Key in keyof NodeRecord as Exclude<Key, 'order'>]: NodeRecord[Key] };

interface Identified<Item> {
  readonly item: Item;
  readonly id: RecordId;
}

export interface AddedIds {
  nodes: RecordId[];
  edges: RecordId[];
}

function reject(reason: string): never {
  throw new InputError(`add: ${reason}`);
}

function requireType(
  { domain }: Editor,
  facet: Facet<{ readonly id: string }>,
  type: string,
): string {
  if (domain.config.find(facet, type)) return type;
  const known = domain.config.distinct(facet).map(({ id }) => id);
  return reject(`there is no type "${type}". The ${facet.name} are: ${known.join(', ')}`);
}

/** Policies can speak only for parts that exist. Advice has its say on everything. */
function requireConsent(command: Command | undefined): void {
  if (command?.refusal !== undefined) reject(command.refusal);
}

/** Turns additions into edits: each node before its contents, and then the edges. */
class Planner {
  readonly edits: Edit[] = [];

  private readonly newIds = new Set<RecordId>();
  /** The new nodes that each new node holds. */
  private readonly contents = new Map<RecordId, Identified<NodeToAdd>[]>();

  constructor(
    private readonly editor: Editor,
    private readonly diagram: RecordId,
  ) {}

  identify({ id = randomId() }: { readonly id?: string }): RecordId {
    const { size } = this.newIds;
    if (this.newIds.add(id).size === size || this.editor.domain.store.get(id)) {
      reject(`the id "${id}" is already in use`);
    }
    return id;
  }

  *addingNodes(nodes: readonly Identified<NodeToAdd>[]): Steps {
    const roots = nodes.filter((entry) => {
      const { parent } = entry.item;
      if (parent === undefined || !this.newIds.has(parent)) return true;
      if (!this.contents.get(parent)?.push(entry)) this.contents.set(parent, [entry]);
      return false;
    });
    yield* stepThrough(roots, ({ item, id }) => this.addRoot(item, id));
    if (this.edits.length < nodes.length) reject('some of the nodes are inside each other');
  }

  addEdge({ type = 'arrow', label, router, source, target }: EdgeToAdd, id: RecordId): void {
    requireType(this.editor, edgeTypes, type);
    const from = this.existingEnd(source);
    const to = this.existingEnd(target);
    label ||= undefined;
    if (from && to) {
      const request = { factory: { type, label, router }, point: to.bounds, source: from };
      requireConsent(from.commandFor({ kind: 'connectionStart', ...request }));
      requireConsent(to.commandFor({ kind: 'connectionEnd', ...request, target: to }));
    }
    const parent = this.diagram;
    this.edits.push(create({ id, kind: 'edge', type, parent, label, router, source, target }));
  }

  private existingEnd(id: RecordId): ViewPart | undefined {
    if (this.newIds.has(id)) return undefined;
    const part = this.editor.canvas.viewPart(id);
    return part ?? reject(`the edge's end "${id}" is not in the open diagram`);
  }

  private addRoot(node: NodeToAdd, id: RecordId): void {
    const { canvas } = this.editor;
    const parent =
      node.parent === undefined ? canvas.contents : canvas.registry.byModel(node.parent);
    if (!(parent instanceof NodePart) && parent !== canvas.contents) {
      reject(`the parent "${node.parent}" is not a node of the open diagram`);
    }
    const { type } = this.place(
      node,
      id,
      parent instanceof NodePart ? parent.restingBounds : ORIGIN,
      1,
    );
    const factory = { type, label: node.label, width: node.width, height: node.height };
    requireConsent(parent?.commandFor({ kind: 'create', factory, point: node, isInquiry: true }));
  }

  private place(node: NodeToAdd, id: RecordId, origin: Point, depth: number): NewNode {
    if (depth > MAX_NESTING) reject(`"${id}" is nested more than ${MAX_NESTING} deep`);
    const inside = this.contents.get(id);
    const type = requireType(
      this.editor,
      nodeTypes,
      node.type ?? (inside ? 'container' : 'rectangle'),
    );
    const record: NewNode = {
      id,
      kind: 'node',
      type,
      parent: node.parent ?? this.diagram,
      label: node.label || undefined,
      x: tidy(node.x - origin.x),
      y: tidy(node.y - origin.y),
      width: node.width,
      height: node.height,
    };
    this.edits.push(create(record));
    if (!inside) return record;

    const { notation } = this.editor.domain;
    const children = inside.map((child) => this.place(child.item, child.id, node, depth + 1));
    const box = unionOfAll(children.map((child) => rectAt(child, notation.sizeOf(child))));
    record.width ??= box && Math.max(box.x + box.width, 0) + CONTAINER_MARGIN;
    record.height ??= box && Math.max(box.y + box.height, 0) + CONTAINER_MARGIN;
    return record;
  }
}

/** The types that additions name, each once. */
export function typesIn({
  nodes = [],
  edges = [],
}: Additions): Pick<ViewRecord, 'kind' | 'type'>[] {
  const namedBy = (items: readonly { type?: string }[]): string[] =>
    [...new Set(items.map(({ type }) => type))].filter((type) => type !== undefined);
  return [
    ...namedBy(nodes).map((type) => ({ kind: 'node', type }) as const),
    ...namedBy(edges).map((type) => ({ kind: 'edge', type }) as const),
  ];
}

/** Adds it all as one undo step, and enters the ids that the additions get into `ids`. */
export function* adding(
  editor: Editor,
  { nodes = [], edges = [] }: Additions,
  ids: AddedIds,
): Steps<Outcome> {
  const { domain } = editor;
  const planner = new Planner(editor, editor.diagramId ?? reject('no diagram is open'));
  const identified = <Item extends { id?: string }>(items: readonly Item[]): Identified<Item>[] =>
    items.map((item) => ({ item, id: planner.identify(item) }));

  const newNodes = identified(nodes);
  yield* portion(planner.addingNodes(newNodes), 0, 0.1);
  const newEdges = identified(edges);
  const addingEdges = stepThrough(newEdges, ({ item, id }) => planner.addEdge(item, id));
  yield* portion(addingEdges, 0.1, 0.15);
  ids.nodes = newNodes.map(({ id }) => id);
  ids.edges = newEdges.map(({ id }) => id);
  return yield* portion(domain.stack.executing(longEdit(domain, 'Add', planner.edits)), 0.15, 1);
}
