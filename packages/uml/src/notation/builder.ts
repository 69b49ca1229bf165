import {
  derivedId,
  find,
  isView,
  orderBetween,
  type ChildView,
  type DiagramRecord,
  type DocumentRecord,
  type EdgeRecord,
  type EdgeType,
  type ElementRecord,
  type LabelPosition,
  type LabelRecord,
  type ModelReader,
  type NodeRecord,
  type NodeType,
  type Point,
  type RecordId,
  type ViewType,
} from '@armature/api';
import { behaviorTypeOf } from '../behaviors/specializations';
import { LINK, METACLASS, NARY_ASSOCIATION } from '../editing/specializations';
import {
  METAMODEL,
  elementOf,
  elementsOf,
  isA,
  metaclassOf,
  ownedElementsOf,
  ownerOf,
  typeIdOf,
  type Reader,
} from '../model';
import { PORT_LINES } from '../structures/interfaces';
import { naryEnd, tie } from './associations';
import { associationClassBox, templateView } from './classifiers';
import { anchor, isNote } from './notes';
import { containment } from './relationships';
import { LISTS } from './rows';
import { LINE_TYPES, SHAPE_TYPES } from './view-types';

export interface NodeOptions extends Pick<
  NodeRecord,
  | 'x'
  | 'y'
  | 'width'
  | 'height'
  | 'onBorder'
  | 'style'
  | 'brief'
  | 'qualified'
  | 'link'
  | 'imported'
> {
  /** A node type, in place of the one that stands for the element on this type of diagram. */
  readonly type?: string | undefined;
  /** The node that it lies in, whose top left corner `x` and `y` are then measured from. */
  readonly parent?: RecordId | undefined;
  /** The ids of the members to show. By default, all but the ends of associations. */
  readonly members?: readonly RecordId[] | undefined;
  readonly hiddenLists?: readonly (keyof typeof LISTS)[] | undefined;
  /** For a node with no element, which is a plain note. */
  readonly text?: string | undefined;
}

const END_LABEL_NAMES = [
  'sourceRole',
  'sourceMultiplicity',
  'targetRole',
  'targetMultiplicity',
] as const;

export type LabelName = 'name' | (typeof END_LABEL_NAMES)[number];

/** All is as seen from the given source, and points are in the diagram's coordinates. */
export interface EdgeOptions extends Pick<
  EdgeRecord,
  'bendpoints' | 'sourcePort' | 'targetPort' | 'router' | 'style' | 'brief' | 'imported'
> {
  /** An edge type, in place of the one that stands for the element. */
  readonly type?: string | undefined;
  /** A label that is not listed goes where its type has it, which is clear of the line and the shape. */
  readonly labels?: Readonly<Partial<Record<LabelName, LabelPosition | 'hidden'>>> | undefined;
}

function specializationOf(model: Reader, element: ElementRecord): string | undefined {
  if (element.parent === METAMODEL.root) return METACLASS;
  if (isA(element, 'Association') && elementsOf(model, element, 'memberEnd').length > 2)
    return NARY_ASSOCIATION;
  return behaviorTypeOf(model, element);
}

/** The view type that stands for the most specific of an element's types. */
function typeAmong<Type extends ViewType>(
  types: readonly Type[],
  element: ElementRecord,
  diagram: string,
  first?: string,
): Type | undefined {
  const lineage = [...(metaclassOf(element)?.lineage ?? [])].reverse().map(typeIdOf);
  const serving = [
    ...types.filter(({ diagrams }) => diagrams?.includes(diagram)),
    ...types.filter(({ diagrams }) => !diagrams),
  ];
  return [first, ...lineage]
    .map((id) => id && serving.find((type) => type.element === id))
    .find((type) => typeof type === 'object');
}

function rowIn(
  list: NodeType | undefined,
  child: ElementRecord,
  model: ModelReader,
): ChildView | undefined {
  return list?.layout && typeof list.canonical === 'function'
    ? list.canonical(child, model)
    : undefined;
}

function turned(position: LabelPosition | 'hidden' | undefined): typeof position {
  if (typeof position !== 'object') return position;
  return {
    ...position,
    along: 1 - position.along,
    ...(position.across && { across: -position.across }),
  };
}

function reversed({
  bendpoints,
  sourcePort,
  targetPort,
  labels = {},
  ...rest
}: EdgeOptions): EdgeOptions {
  return {
    ...rest,
    bendpoints: bendpoints?.toReversed(),
    sourcePort: targetPort,
    targetPort: sourcePort,
    labels: {
      name: turned(labels.name),
      sourceRole: turned(labels.targetRole),
      sourceMultiplicity: turned(labels.targetMultiplicity),
      targetRole: turned(labels.sourceRole),
      targetMultiplicity: turned(labels.sourceMultiplicity),
    },
  };
}

function defined<Value extends object>(value: Value): Value {
  return Object.fromEntries(
    Object.entries(value).filter(([, field]) => field !== undefined),
  ) as Value;
}

/**
 * Makes the records of one diagram, for a reader of files, which has no editor. It cannot measure
 * text, so sizes are only the least: `Editor.open` grows each node round what it shows.
 */
export class DiagramBuilder {
  private readonly views = new Map<RecordId, DocumentRecord>();
  private readonly lastOrders = new Map<RecordId, string>();

  constructor(
    private readonly model: ModelReader,
    private readonly diagram: Omit<DiagramRecord, 'kind'>,
  ) {}

  /** The diagram's own comes first. */
  get records(): DocumentRecord[] {
    return [defined({ ...this.diagram, kind: 'diagram' } as const), ...this.views.values()];
  }

  has(view: RecordId): boolean {
    return this.views.has(view);
  }

  /** Returns false, and adds nothing, for an element that has no shape. */
  node(id: RecordId, elementId: RecordId | undefined, options: NodeOptions): boolean {
    const { x, y, width, height = 0, style, imported, parent = this.diagram.id, text } = options;
    const element = find(this.model, 'element', elementId);
    const type =
      SHAPE_TYPES.find((one) => one.id === options.type) ?? (element && this.shapeFor(element));
    if (this.has(id) || (!type && (element || text === undefined))) return false;
    const placed = {
      id,
      kind: 'node',
      parent,
      x,
      y,
      width,
      leastHeight: height,
      imported,
    } as const;
    if (!type) {
      this.add({
        ...placed,
        type: 'note',
        label: text || undefined,
        style: { grow: true, fontSize: 12, ...style },
      });
      return true;
    }
    const { brief, qualified, link, onBorder } = options;
    const look = { style, brief, qualified, link, onBorder };
    this.add({ ...placed, type: type.id, element: element?.id, ...look });
    if (element) this.furnish(id, type, element, options);
    return true;
  }

  /**
   * Joins two views that have been added, whichever way round they are given. With no element it
   * is a note's anchor, the tie of an association class, or containment, as its ends suggest.
   * Returns false, and adds nothing, if there is no such line.
   */
  edge(
    id: RecordId,
    elementId: RecordId | undefined,
    source: RecordId,
    target: RecordId,
    options: EdgeOptions = {},
  ): boolean {
    if (this.has(id) || !this.has(source) || !this.has(target)) return false;
    const element = find(this.model, 'element', elementId);
    return this.isBackward(element, this.shownBy(source), this.shownBy(target))
      ? this.line(id, element, target, source, reversed(options))
      : this.line(id, element, source, target, options);
  }

  private isBackward(
    element: ElementRecord | undefined,
    from: ElementRecord | undefined,
    to: ElementRecord | undefined,
  ): boolean {
    if (!from || !to || from === to) return false;
    if (specializationOf(this.model, to) === NARY_ASSOCIATION) return true;
    if (isA(to, 'Port') && isA(from, 'Interface') && !element) return true;
    if (!element) return from.parent === to.id && !isNote(from);
    return element.source === to.id && element.target === from.id;
  }

  private line(
    id: RecordId,
    given: ElementRecord | undefined,
    source: RecordId,
    target: RecordId,
    options: EdgeOptions,
  ): boolean {
    const { type: wanted, labels = {}, bendpoints, router = 'straight', ...rest } = options;
    const chosen = LINE_TYPES.find((one) => one.id === wanted);
    const [type, element] = chosen
      ? [chosen, given]
      : this.lineFor(given, this.shownBy(source), this.shownBy(target));
    if (!type) return false;
    const parent =
      this.chainOf(source).find((one) => this.chainOf(target).includes(one)) ?? this.diagram.id;
    const origin = this.originOf(parent);
    const local = bendpoints?.map(({ x, y }) => ({ x: x - origin.x, y: y - origin.y }));
    this.add({
      ...rest,
      id,
      kind: 'edge',
      type: type.id,
      parent,
      element: element?.id,
      source,
      target,
      router,
      bendpoints: local?.length ? local : undefined,
      ...(labels.name === 'hidden' ? { label: [] } : { labelPosition: labels.name }),
    });
    for (const name of END_LABEL_NAMES.filter((one) => type.labels?.includes(`uml.${one}`))) {
      const position = labels[name];
      const place = position === 'hidden' ? { hidden: true } : { labelPosition: position };
      this.add({
        id: derivedId(id, name),
        kind: 'label',
        type: `uml.${name}`,
        parent: id,
        ...place,
      });
    }
    return true;
  }

  private shapeFor(element: ElementRecord): NodeType | undefined {
    const specialization = specializationOf(this.model, element);
    if (isA(element, 'AssociationClass')) return associationClassBox;
    if (isA(element, 'Association') && !specialization) return undefined;
    return typeAmong(SHAPE_TYPES, element, this.diagram.type, specialization);
  }

  private lineFor(
    element: ElementRecord | undefined,
    from: ElementRecord | undefined,
    to: ElementRecord | undefined,
  ): [EdgeType?, ElementRecord?] {
    const { model } = this;
    if (from && specializationOf(model, from) === NARY_ASSOCIATION && !isNote(to)) {
      const isDrawn = (end: ElementRecord): boolean =>
        [...this.views.values()].some((view) => view.kind === 'edge' && view.element === end.id);
      const end = elementsOf(model, from, 'memberEnd').find(
        (one) => elementOf(model, one, 'type')?.id === to?.id && !isDrawn(one),
      );
      return end ? [naryEnd, end] : [];
    }
    if (from && from === to && isA(from, 'AssociationClass')) return [tie];
    if (element && !isNote(element)) {
      return [
        typeAmong(
          LINE_TYPES,
          element,
          this.diagram.type,
          isA(element, 'InstanceSpecification') ? LINK : undefined,
        ),
        element,
      ];
    }
    if (from && isA(from, 'Port') && isA(to, 'Interface')) {
      const isRequired = elementsOf(model, from, 'required').some(({ id }) => id === to?.id);
      return [PORT_LINES[isRequired ? 'required' : 'provided']];
    }
    const isOwning = to && !isNote(to) && ownerOf(model, to)?.id === from?.id;
    return [isOwning ? containment : anchor];
  }

  private furnish(
    id: RecordId,
    type: NodeType,
    element: ElementRecord,
    { members, hiddenLists = [] }: NodeOptions,
  ): void {
    const children = ownedElementsOf(this.model, element);
    const shown = members && new Set(members);
    const at = { kind: 'node', x: 0, y: 0 } as const;
    for (const listId of type.compartments ?? []) {
      const [name, list = SHAPE_TYPES.find((one) => one.id === listId)] =
        Object.entries(LISTS).find(([, one]) => one.id === listId) ?? [];
      const parent = derivedId(id, listId);
      this.add({
        ...at,
        id: parent,
        type: listId,
        parent: id,
        hidden: hiddenLists.some((one) => one === name) || undefined,
      });
      for (const child of children) {
        const row = rowIn(list, child, this.model);
        const hidden = shown ? !shown.has(child.id) || undefined : row?.hidden;
        if (row)
          this.add(
            { ...at, ...row, id: derivedId(id, child.id), parent, element: child.id, hidden },
            child.order,
          );
      }
    }
    for (const child of type.compartments ? children : []) {
      const view = templateView(child);
      if (view)
        this.add({ ...at, ...view, id: derivedId(id, child.id), parent: id, element: child.id });
    }
  }

  private add(
    view: Omit<NodeRecord, 'order'> | Omit<EdgeRecord, 'order'> | Omit<LabelRecord, 'order'>,
    given?: string,
  ): void {
    const order = given ?? orderBetween(this.lastOrders.get(view.parent));
    this.lastOrders.set(view.parent, order);
    this.views.set(view.id, defined({ ...view, order }));
  }

  private shownBy(id: RecordId): ElementRecord | undefined {
    const view = this.views.get(id);
    return isView(view) ? find(this.model, 'element', view.element) : undefined;
  }

  /** The nodes round a view, innermost first. */
  private chainOf(id: RecordId): RecordId[] {
    const { parent = '' } = this.views.get(id) ?? {};
    return this.has(parent) ? [parent, ...this.chainOf(parent)] : [];
  }

  private originOf(id: RecordId): Point {
    const node = this.views.get(id);
    if (node?.kind !== 'node') return { x: 0, y: 0 };
    const outer = this.originOf(node.parent);
    return { x: outer.x + node.x, y: outer.y + node.y };
  }
}
