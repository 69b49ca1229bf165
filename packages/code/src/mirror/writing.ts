// Gives elements their shapes. Parts that are as they should be are kept, and their views with them.

import {
  derivedId,
  destroy,
  find,
  orderBetween,
  performEdits,
  withFields,
  withoutUndefined,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { newElement, parametersOf } from '@armature/uml/editing';
import { KEYWORD, elementOf, isA, typeIdOf } from '@armature/uml/model';
import { childrenOf, membersOf, packageOf, shapeTypeOf } from './marks';
import { initializerOf, linksFrom, typingOf } from './model-shapes';
import { outsideType } from './outside-types';
import {
  type MemberShape,
  type MethodShape,
  type Slot,
  type TypeKey,
  type TypeShape,
} from './shapes';

type Fields = Partial<
  Pick<ElementRecord, 'name' | 'order' | 'attributes' | 'references' | 'source' | 'target'>
>;

const PARAMETER = typeIdOf('Parameter');

/** What the diagrams may have to catch up with. */
export interface Novelties {
  readonly types: RecordId[];
  readonly relationships: RecordId[];
  /** Those that have become, or ceased to be, the end of an association. */
  readonly fields: RecordId[];
}

/** The id that the seed gives, unless an element that has since been renamed still has that. */
export function freeId(tx: Pick<Transaction, 'get'>, ...seed: (string | number)[]): RecordId {
  let id = derivedId(...seed);
  while (tx.get(id)) id = derivedId(id);
  return id;
}

/** Past all advice, since the source has its own rules. */
export function remove(tx: Transaction, element: ElementRecord): void {
  const ends = [element, ...membersOf(tx, element.id)].filter((one) => isA(one, 'Property'));
  const associations = ends.flatMap((end) => elementOf(tx, end, 'association') ?? []);
  performEdits(
    [...associations, element].map(({ id }) => destroy(id)),
    tx,
    [],
  );
}

function flag(isOn: boolean): true | undefined {
  return isOn || undefined;
}

export class Writer {
  constructor(
    private readonly tx: Transaction,
    private readonly novelties: Novelties,
  ) {}

  type(type: ElementRecord, shape: TypeShape): void {
    const { tx } = this;
    const { name, keyword, traits } = shape;
    for (const member of name === type.name ? [] : membersOf(tx, type.id)) {
      if (isA(member, 'Operation') && member.name === type.name) tx.set(member.id, { name });
    }
    const attributes = {
      [KEYWORD]: keyword,
      visibility: traits.visibility === 'public' ? undefined : traits.visibility,
      isAbstract: flag(traits.isAbstract),
      isFinalSpecialization: flag(traits.isFinal),
    };
    tx.set(type.id, { name, attributes });
    this.template(type, shape);
    const general = shape.metaclass === 'Interface' ? 'Interface' : 'Class';
    this.links(
      type,
      'Generalization',
      shape.extended.map((key) => this.idOf(key, general)),
    );
    this.links(
      type,
      'Realization',
      shape.implemented.map((key) => this.idOf(key, 'Interface')),
    );
  }

  /** It is made, if the model does not have it yet. */
  member(member: ElementRecord, shape: MemberShape, owner: ElementRecord): void {
    const { visibility, isStatic, isAbstract, isFinal } = shape.traits;
    const attributes = {
      visibility,
      isStatic: flag(isStatic),
      isAbstract: flag(isAbstract),
      isReadOnly: flag(isFinal),
    };
    const fields = { name: shape.name || owner.name, attributes };
    if (shape.metaclass === 'Property') {
      this.slot(member, fields, shape);
      return this.association(member, owner, find(this.tx, 'element', shape.typing.type?.id));
    }
    const isNew = this.put(member, fields);
    if (shape.feature === 'method') this.parameters(member, shape, isNew);
  }

  /** Gives whether it had to be made. */
  private put(element: ElementRecord, fields: Fields): boolean {
    const isNew = !this.tx.get(element.id);
    if (isNew) this.tx.create(withFields(element, fields));
    else this.tx.set(element.id, fields);
    return isNew;
  }

  private idOf({ id, name }: TypeKey, outsideMetaclass?: string): RecordId {
    return id !== undefined && this.tx.get(id) ? id : outsideType(this.tx, name, outsideMetaclass);
  }

  /** `property` is the one of the owner that holds it, and `key` tells it from its siblings. */
  private add(
    metaclass: string,
    owner: ElementRecord,
    property: string,
    key: string,
    fields: Fields = {},
  ): ElementRecord {
    const id = freeId(this.tx, owner.id, property, key);
    const record = { ...newElement(metaclass, owner, fields, property), id };
    this.tx.create({ ...record, order: fields.order });
    return record;
  }

  private clear(owner: ElementRecord, ...properties: string[]): void {
    for (const property of properties) {
      const part = elementOf(this.tx, owner, property);
      if (part) remove(this.tx, part);
    }
  }

  private slot(
    element: ElementRecord,
    fields: Fields,
    { typing, initializer }: Omit<Slot, 'name'>,
  ): void {
    const { tx } = this;
    const { type, count, isOrdered, allowsRepeats } = typing;
    const isBare = this.put(element, {
      ...fields,
      attributes: {
        ...fields.attributes,
        isOrdered: flag(isOrdered),
        isUnique: allowsRepeats ? false : undefined,
      },
      references: { type: type && [this.idOf(type)] },
    });
    // Bounds such as 1..* say more than source can, and stay for as long as they fit.
    if (count !== (isBare ? 'one' : typingOf(tx, element).count)) {
      if (!isBare) this.clear(element, 'lowerValue', 'upperValue');
      if (count !== 'one')
        this.add('LiteralInteger', element, 'lowerValue', '', { attributes: { value: 0 } });
      if (count === 'many')
        this.add('LiteralUnlimitedNatural', element, 'upperValue', '', {
          attributes: { value: '*' },
        });
    }
    if (initializer !== (isBare ? undefined : initializerOf(tx, element))) {
      if (!isBare) this.clear(element, 'defaultValue');
      if (initializer)
        this.add('OpaqueExpression', element, 'defaultValue', '', {
          attributes: { body: [initializer] },
        });
    }
  }

  private parameters(
    operation: ElementRecord,
    { parameters, result }: MethodShape,
    isNew: boolean,
  ): void {
    const { tx } = this;
    const [old, oldResult] = isNew ? [[]] : parametersOf(tx, operation);
    const blank = (key: string | number): ElementRecord => ({
      id: freeId(tx, operation.id, key),
      kind: 'element',
      type: PARAMETER,
      parent: operation.id,
      order: '',
    });
    let order: string | undefined;
    parameters.forEach((parameter, index) => {
      order = orderBetween(order);
      this.slot(old[index] ?? blank(index), { name: parameter.name, order }, parameter);
    });
    for (const spare of old.slice(parameters.length)) remove(tx, spare);
    if (!result.type) return oldResult && remove(tx, oldResult);
    const fields = { order: orderBetween(order), attributes: { direction: 'return' } };
    this.slot(oldResult ?? blank('result'), fields, { typing: result, initializer: undefined });
  }

  private association(
    field: ElementRecord,
    owner: ElementRecord,
    type: ElementRecord | undefined,
  ): void {
    const { tx } = this;
    const present = elementOf(tx, field, 'association');
    const across = present && elementOf(tx, elementOf(tx, field, 'opposite'), 'type');
    const joins = (one: ElementRecord): boolean =>
      [present?.source, present?.target].includes(one.id);
    const fits =
      type &&
      across?.id === owner.id &&
      joins(owner) &&
      joins(type) &&
      (present?.source === present?.target) === (owner.id === type.id);
    if (fits || (!present && !type)) return;
    this.novelties.fields.push(field.id);
    if (present) remove(tx, present);
    const home = packageOf(tx, owner);
    if (!type || !home) return;
    const association = this.add('Association', home, 'packagedElement', field.id, {
      source: owner.id,
      target: type.id,
    });
    const end = this.add('Property', association, 'ownedEnd', '', {
      references: { type: [owner.id] },
    });
    tx.set(association.id, { references: { memberEnd: [field.id, end.id] } });
    this.novelties.relationships.push(association.id);
  }

  private links(type: ElementRecord, metaclass: string, targets: readonly RecordId[]): void {
    const { tx } = this;
    const lacking = new Set(targets);
    for (const link of linksFrom(tx, type.id, metaclass)) {
      if (!lacking.delete(link.target ?? '')) remove(tx, link);
    }
    for (const target of lacking) {
      const link = target === type.id ? undefined : this.link(type, metaclass, target);
      if (link) this.novelties.relationships.push(link.id);
    }
  }

  private link(
    type: ElementRecord,
    metaclass: string,
    target: RecordId,
  ): ElementRecord | undefined {
    const ends = { source: type.id, target };
    if (metaclass === 'Generalization') {
      return this.add(metaclass, type, 'generalization', target, {
        ...ends,
        references: { general: [target] },
      });
    }
    const references = { client: [type.id], supplier: [target] };
    if (isA(type, 'Class') && isA(this.tx.get(target), 'Interface')) {
      const fields = { ...ends, references: { ...references, contract: [target] } };
      return this.add('InterfaceRealization', type, 'interfaceRealization', target, fields);
    }
    // UML lets only a class realize in that way, and only an interface be realized.
    const home = packageOf(this.tx, type);
    return (
      home &&
      this.add(metaclass, home, 'packagedElement', type.id + target, { ...ends, references })
    );
  }

  private template(type: ElementRecord, { typeParameters }: TypeShape): void {
    const { tx } = this;
    const present = childrenOf(tx, type.id).find((child) => isA(child, 'TemplateSignature'));
    if (typeParameters.length === 0) return present && remove(tx, present);
    const signature =
      present ?? this.add('RedefinableTemplateSignature', type, 'ownedTemplateSignature', '');
    for (const parameter of childrenOf(tx, signature.id)) remove(tx, parameter);
    const parameters = typeParameters.map(({ name, bound }, index) => {
      const references = withoutUndefined({
        parameteredElement: [outsideType(tx, name)],
        constrainingClassifier: bound && [this.idOf(bound)],
      });
      return this.add('ClassifierTemplateParameter', signature, 'ownedParameter', String(index), {
        references,
      });
    });
    tx.set(signature.id, { references: { parameter: parameters.map(({ id }) => id) } });
  }
}

/** A type that has become another kind of type gets another shape, whose lists are made afresh. */
export function changeMetaclass(tx: Transaction, type: ElementRecord, metaclass: string): void {
  tx.set(type.id, { type: typeIdOf(metaclass) });
  for (const link of linksFrom(tx, type.id, 'Realization')) remove(tx, link);
  for (const view of tx.referrersOf(type.id).filter(({ kind }) => kind === 'node')) {
    performEdits(
      tx.viewsIn(view.id).map(({ id }) => destroy(id)),
      tx,
      [],
    );
    tx.set(view.id, { type: shapeTypeOf(metaclass) });
  }
}
