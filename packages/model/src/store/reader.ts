import type {
  DiagramRecord,
  DocumentRecord,
  EdgeRecord,
  ElementRecord,
  RecordId,
  RecordKind,
  RecordOf,
  ViewRecord,
} from '../records';

/** Read access to a document. A list that it returns is good only until the next change. */
export interface ModelReader {
  get(id: RecordId): DocumentRecord | undefined;
  /** The views directly inside a diagram, node or edge, back to front. */
  viewsIn(parent: RecordId): readonly ViewRecord[];
  /** The children that are not views, in order. With no parent, the document's top level. */
  ownedBy(parent?: RecordId): readonly DocumentRecord[];
  /** All the diagrams, whoever owns them, sorted by their order keys. */
  diagrams(): readonly DiagramRecord[];
  /** The elements that are stored as exactly this type, from an index. Those of resources count. */
  elementsOfType(type: string): readonly ElementRecord[];
  /** The records that refer to this one other than as their parent. */
  referrersOf(id: RecordId): readonly DocumentRecord[];
}

function isOfKind<Kind extends RecordKind>(
  record: DocumentRecord | undefined,
  kind: Kind,
): record is RecordOf<Kind> {
  return record?.kind === kind;
}

export function find<Kind extends RecordKind>(
  model: Pick<ModelReader, 'get'>,
  kind: Kind,
  id: RecordId | undefined,
): RecordOf<Kind> | undefined {
  const record = id === undefined ? undefined : model.get(id);
  return isOfKind(record, kind) ? record : undefined;
}

export function diagramsOf(model: ModelReader): DiagramRecord[] {
  return [...model.diagrams()];
}

/** The edges that start or end on a view. */
export function edgesAt(model: ModelReader, id: RecordId): EdgeRecord[] {
  return model.referrersOf(id).filter((record) => record.kind === 'edge');
}

/** From the parent up to the top. */
export function ancestorsOf(model: Pick<ModelReader, 'get'>, id: RecordId): RecordId[] {
  const ancestors: RecordId[] = [];
  for (let at = model.get(id)?.parent; at !== undefined; at = model.get(at)?.parent) {
    ancestors.push(at);
  }
  return ancestors;
}

/** The deepest first. Those that lie equally deep keep their order. */
export function innermostFirst(
  model: Pick<ModelReader, 'get'>,
  ids: readonly RecordId[],
): RecordId[] {
  return ids
    .map((id) => ({ id, depth: ancestorsOf(model, id).length }))
    .sort((a, b) => b.depth - a.depth)
    .map(({ id }) => id);
}

/** These records and all that lie round them, each once. */
export function withAncestors(
  model: Pick<ModelReader, 'get'>,
  ids: Iterable<RecordId>,
): RecordId[] {
  return [...new Set([...ids].flatMap((id) => [id, ...ancestorsOf(model, id)]))];
}

/** Every view inside a diagram or view, at any depth, in painting order. */
export function* viewsWithin(model: ModelReader, id: RecordId): Generator<ViewRecord> {
  for (const view of model.viewsIn(id)) {
    yield view;
    yield* viewsWithin(model, view.id);
  }
}
