// Gives elements their shapes. Parts that are as they should be are kept, and their views with them.

import {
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
import { parametersOf } from '@armature/uml/editing';
import { KEYWORD, elementOf, isA, typeIdOf } from '@armature/uml/model';
import { childrenOf, membersOf, shapeTypeOf } from './marks';
import { initializerOf, linksFrom, typingOf } from './model-shapes';
import { outsideType } from './outside-types';
import { addPart, freeId, remove, type Fields } from './parts';
import { Relater, type Novelties } from './relating';
import {
  type MemberShape,
  type MethodShape,
  type Slot,
  type TypeKey,
  type TypeShape,
} from './shapes';

const PARAMETER = typeIdOf('Parameter');

function flag(isOn: boolean): true | undefined {
  return isOn || undefined;
}

export class Writer {
  private readonly relater: Relater;

  constructor(
    private readonly tx: Transaction,
    novelties: Novelties,
  ) {
    this.relater = new Relater(tx, novelties);
  }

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
    this.relater.links(
      type,
      'Generalization',
      shape.extended.map((key) => this.idOf(key, general)),
    );
    this.relater.links(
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
      return this.relater.association(
        member,
        owner,
        find(this.tx, 'element', shape.typing.type?.id),
      );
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
        addPart(this.tx, 'LiteralInteger', element, 'lowerValue', '', { attributes: { value: 0 } });
      if (count === 'many')
        addPart(this.tx, 'LiteralUnlimitedNatural', element, 'upperValue', '', {
          attributes: { value: '*' },
        });
    }
    if (initializer !== (isBare ? undefined : initializerOf(tx, element))) {
      if (!isBare) this.clear(element, 'defaultValue');
      if (initializer)
        addPart(this.tx, 'OpaqueExpression', element, 'defaultValue', '', {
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

  private template(type: ElementRecord, { typeParameters }: TypeShape): void {
    const { tx } = this;
    const present = childrenOf(tx, type.id).find((child) => isA(child, 'TemplateSignature'));
    if (typeParameters.length === 0) return present && remove(tx, present);
    const signature =
      present ??
      addPart(this.tx, 'RedefinableTemplateSignature', type, 'ownedTemplateSignature', '');
    for (const parameter of childrenOf(tx, signature.id)) remove(tx, parameter);
    const parameters = typeParameters.map(({ name, bound }, index) => {
      const references = withoutUndefined({
        parameteredElement: [outsideType(tx, name)],
        constrainingClassifier: bound && [this.idOf(bound)],
      });
      return addPart(
        this.tx,
        'ClassifierTemplateParameter',
        signature,
        'ownedParameter',
        String(index),
        {
          references,
        },
      );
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
