// Makes the elements that a drawing stands for.

import type { EditDomain, NodePart } from '@armature/core';
import {
  EDGE_ENDS,
  find,
  randomId,
  resourceOf,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { attributeEdits, operationEdits, roleEdits } from '@armature/uml/editing';
import { isA, memberEndsOf, rootPackageOf, stockRecordsFor, typeIdOf } from '@armature/uml/model';
import { addBox, addContents } from '../../textual/in/classifiers';
import { Elements } from '../../textual/in/elements';
import { addRelationship, directed } from '../../textual/in/relationships';
import { contentsOf, type DrawnMember } from './classes';
import type { Findings } from './findings';
import type { ReadLine } from './lines';
import { isMarked, type DrawnClass } from './survey';

const TYPE_KINDS = ['Class', 'Interface', 'Enumeration', 'DataType', 'PrimitiveType'];

export interface Modelled {
  readonly element: ElementRecord;
  /** Nothing if it only shows a classifier that is drawn in full elsewhere. */
  readonly members?: ReadonlyMap<RecordId, DrawnMember>;
}

export interface Joined {
  readonly element: ElementRecord;
  /** Whether the element runs against the line as it was drawn. */
  readonly isReversed: boolean;
}

/** The elements of one conversion. They go into the package that owns the diagram, or the root. */
export class Modelling {
  readonly classes = new Map<NodePart, Modelled>();
  readonly lines = new Map<ReadLine, Joined>();

  private readonly elements = new Elements(randomId(), 'Model');
  private readonly known: ElementRecord[];
  private readonly drawn = new Map<ElementRecord, DrawnClass>();

  constructor(
    private readonly domain: EditDomain,
    private readonly findings: Findings,
  ) {
    const { store } = domain;
    this.known = TYPE_KINDS.flatMap((kind) => store.elementsOfType(typeIdOf(kind))).filter(
      ({ id, parent = '' }) => !resourceOf(store, id) && isA(store.get(parent), 'Namespace'),
    );
  }

  /** A box with nothing but a name shows the classifier of that name, if there is one. */
  addClasses(classes: readonly DrawnClass[]): void {
    const { elements } = this;
    const byName = new Map(
      this.known.filter((one) => !isA(one, 'DataType')).map((one) => [one.name, one]),
    );
    for (const one of classes.toSorted((a, b) => Number(isMarked(b)) - Number(isMarked(a)))) {
      const namesake = isMarked(one) ? undefined : byName.get(one.head.name);
      const element = namesake ?? addBox(elements, one.head, elements.root);
      this.classes.set(one.node, { element });
      if (namesake) continue;
      byName.set(element.name, element);
      this.drawn.set(element, one);
    }
    for (const type of this.known) elements.offerAsType(type);
    for (const [element, one] of this.drawn) this.addMembers(element, one);
  }

  addLine(line: ReadLine): void {
    const relation = directed(line.relation);
    const isReversed = relation !== line.relation;
    const ends = EDGE_ENDS.map((end) => this.elementShownBy(line.ends[end]));
    const [source, target] = isReversed ? ends.toReversed() : ends;
    if (!source || !target) return;
    const { elements } = this;
    const element = addRelationship(elements, { ...relation, source, target, home: elements.root });
    this.lines.set(line, { element, isReversed });
  }

  /** Gives the package that has them. */
  create(tx: Transaction, diagramOwner: RecordId | undefined): RecordId {
    const { root, records } = this.elements;
    const owner = find(tx, 'element', diagramOwner);
    const home = owner && isA(owner, 'Package') ? owner : rootPackageOf(tx);
    for (const record of records) {
      if (tx.get(record.id) || (home && record.id === root.id)) continue;
      const parent = record.parent === root.id ? (home ?? root).id : record.parent;
      // All else goes after what its owner has already.
      const isStock = stockRecordsFor(record.id).length > 0;
      tx.create({ ...record, parent, order: isStock ? record.order : undefined });
    }
    for (const { members = [] } of this.classes.values())
      for (const [id, member] of members) this.finishMember(tx, id, member);
    for (const [line, joined] of this.lines) this.nameEnds(tx, line, joined);
    return (home ?? root).id;
  }

  private elementShownBy(node: NodePart): ElementRecord | undefined {
    return (
      this.classes.get(node)?.element ?? find(this.domain.store, 'element', node.model.element)
    );
  }

  private addMembers(element: ElementRecord, drawn: DrawnClass): void {
    const { members, remarks } = contentsOf(drawn, drawn.head, this.findings);
    const made = addContents(this.elements, { ...drawn.head, members }, element);
    const byId = new Map(members.map((member, index) => [made[index]?.id ?? '', member]));
    this.classes.set(drawn.node, { element, members: byId });
    if (remarks.length === 0) return;
    const references = { annotatedElement: [element.id] };
    this.elements.add('Comment', element, { attributes: { body: remarks.join('\n') }, references });
  }

  /** As if it were typed. Returns false, and changes nothing, if that would be refused. */
  private parse(
    tx: Transaction,
    parser: typeof roleEdits,
    text: string,
    element: ElementRecord,
  ): boolean {
    const edits = parser(text, element, tx);
    const command = typeof edits === 'string' ? undefined : this.domain.edit('', edits);
    if (!command || command.refusal !== undefined) return false;
    command.execute(tx);
    return true;
  }

  private finishMember(tx: Transaction, id: RecordId, member: DrawnMember): void {
    const element = find(tx, 'element', id);
    if (!element || isA(element, 'EnumerationLiteral')) return;
    const { needsParser, row, name, parameters, isStatic, isAbstract } = member;
    if (needsParser && !this.parse(tx, parameters ? operationEdits : attributeEdits, name, element))
      this.findings.add('name', `"${row.text}"`);
    // The parser clears the flags that the text does not have.
    const flags = {
      isStatic,
      isAbstract: parameters && isAbstract,
      isID: !parameters && row.key?.includes('PK'),
    };
    const raised = Object.entries(flags).filter(([, isRaised]) => isRaised);
    if (raised.length > 0) tx.set(id, { attributes: Object.fromEntries(raised) });
  }

  private nameEnds(tx: Transaction, { roles }: ReadLine, { element, isReversed }: Joined): void {
    const association = find(tx, 'element', element.id);
    const ends = association && isA(association, 'Association') && memberEndsOf(tx, association);
    if (!ends) return;
    const drawn = isReversed ? { source: ends.target, target: ends.source } : ends;
    for (const end of EDGE_ENDS) {
      const role = roles[end];
      if (role && !this.parse(tx, roleEdits, role, drawn[end]))
        tx.set(drawn[end].id, { name: role });
    }
  }
}
