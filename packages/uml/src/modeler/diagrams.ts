import {
  find,
  type DiagramRecord,
  type EdgeRecord,
  type ElementRecord,
  type NodeRecord,
  type Point,
  type RecordId,
  type ViewRecord,
} from '@armature/api';
import type { ModelerHost } from './host';
import { idOf, resolve, type ElementRef } from './references';

/** A diagram, or its id. */
export type DiagramRef = RecordId | { readonly id: RecordId };

/** Each change is one undo step, and opens its diagram. An element is never shown twice on one. */
export interface DiagramHelper {
  /** `type` is `class`, `package`, `object`, `profile` or `freeform`. */
  create(type: string, owner: ElementRef, name?: string): Promise<DiagramRecord>;
  /** `at` is its top left corner. Its relationships to what the diagram shows come along. */
  createNode(diagram: DiagramRef, element: ElementRef, at?: Point): NodeRecord;
  /** An end that the diagram lacks gets a node. */
  createEdge(diagram: DiagramRef, relationship: ElementRef): EdgeRecord;
  /** The diagrams that show an element or, with none given, all of them. */
  showing(element?: ElementRef): DiagramRecord[];
}

export function diagramHelper(host: ModelerHost): DiagramHelper {
  const { handle } = host;
  const { model } = handle;

  function diagramOf(ref: DiagramRef | undefined): DiagramRecord {
    const diagram = find(model, 'diagram', ref && idOf(ref));
    if (!diagram)
      throw new Error(`The open document has no diagram with the id "${ref && idOf(ref)}".`);
    return diagram;
  }

  function diagramAround(id: RecordId | undefined): RecordId | undefined {
    const record = model.get(id ?? '');
    return record?.kind === 'diagram' ? id : record && diagramAround(record.parent);
  }

  function show<Kind extends ViewRecord['kind']>(
    kind: Kind,
    diagram: DiagramRef,
    element: ElementRecord,
    at?: Point,
  ): Extract<ViewRecord, { kind: Kind }> | undefined {
    handle.showDiagram(diagramOf(diagram).id);
    const [id] = host.insist(() => handle.showElements([element.id], { at }));
    return find(model, kind, id);
  }

  return {
    async create(type, ref, name) {
      const owner = resolve(model, ref).id;
      return diagramOf(await host.insist(() => handle.addDiagram(type, { owner, name })));
    },
    createNode(diagram, ref, at) {
      const element = resolve(model, ref);
      const node = element.source === undefined ? show('node', diagram, element, at) : undefined;
      if (!node) throw new Error(`“${element.name ?? element.id}” is not drawn as a node.`);
      return node;
    },
    createEdge(diagram, ref) {
      const element = resolve(model, ref);
      const edge = element.source === undefined ? undefined : show('edge', diagram, element);
      if (!edge) throw new Error(`“${element.name ?? element.id}” is not drawn as an edge.`);
      return edge;
    },
    showing(ref) {
      if (ref === undefined) return [...model.diagrams()];
      const views = model
        .referrersOf(resolve(model, ref).id)
        .filter(({ kind }) => kind !== 'element');
      const ids = new Set(views.map(({ id }) => diagramAround(id)));
      return model.diagrams().filter(({ id }) => ids.has(id));
    },
  };
}
