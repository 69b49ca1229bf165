// What typing a member means. Only what the text has changed is written.

import {
  destroy,
  orderBetween,
  set,
  type Edit,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { add, newElement, rename, setData, setReferences } from '../editing/writing';
import { elementOf, elementsOf, holdsCode, lineageOf, metaclassOf, ownerOf } from '../model';
import {
  ATTRIBUTE_MODIFIERS,
  COLLECTION_MODIFIERS,
  OPERATION_MODIFIERS,
  REFERRING_MODIFIERS,
  parametersOf,
  type Modifiers,
} from './members';
import {
  SyntaxFault,
  isSignature,
  orReason,
  parseBounds,
  parseCodeDeclaration,
  parseDeclaration,
  parseName,
  parseSignature,
  type Declaration,
  type Signature,
} from './syntax';
import { TypeFinder, isMerelyImplied } from './type-names';
import { boundsEdits, boundsOf, defaultValueEdits } from './values';

/** Edits, or why the text is refused. */
export type Answer = readonly Edit[] | string;

function flagEdits(element: ElementRecord, known: Modifiers, given: readonly string[]): Edit[] {
  return Object.entries(known)
    .filter(([, [flag]]) => metaclassOf(element)?.properties.has(flag))
    .flatMap(([word, [flag, value]]) => setData(element, flag, given.includes(word) === value));
}

/** Writes the parts of one typed text, and minds the types that come and go with them. */
class MemberWriter {
  private readonly types: TypeFinder;
  /** The typed elements that have been given another type or destroyed, with the types they had. */
  private readonly released = new Map<string, ElementRecord | undefined>();
  private readonly used = new Set<string | undefined>();

  constructor(
    private readonly model: ModelReader,
    member: ElementRecord,
  ) {
    this.types = new TypeFinder(model, member);
  }

  /** The edits, after those that make implied types and before those that clear disused ones away. */
  complete(edits: readonly Edit[]): Edit[] {
    const { model, released, used } = this;
    const disused = [...new Set(released.values())]
      .filter((type) => type !== undefined)
      .filter((type) => !used.has(type.id) && isMerelyImplied(model, type))
      .filter((type) => model.referrersOf(type.id).every(({ id }) => released.has(id)));
    return [...this.types.edits, ...edits, ...disused.map(({ id }) => destroy(id))];
  }

  typed(
    element: ElementRecord,
    declared: Pick<Declaration, 'type' | 'bounds'>,
    value?: Pick<Declaration, 'value'>,
  ): Edit[] {
    const { model } = this;
    const present = elementOf(model, element, 'type');
    // A type with no name was not in the text, so its absence there says nothing.
    const unnamed = present?.name ? undefined : present;
    const type = declared.type === undefined ? unnamed : this.types.find(declared.type, present);
    this.used.add(type?.id);
    if (type?.id !== present?.id) this.released.set(element.id, present);
    return [
      ...setReferences(model, element, 'type', type ? [type] : []),
      ...boundsEdits(model, element, declared.bounds),
      ...(value ? defaultValueEdits(model, element, value.value, type) : []),
    ];
  }

  /** Each old parameter is kept if its name is, or else if it has the place of a new one. */
  parameters(operation: ElementRecord, signature: Signature): Edit[] {
    const [old, oldResult] = parametersOf(this.model, operation);
    const spare = new Set(old);
    const take = (one: ElementRecord | undefined): ElementRecord | undefined =>
      one && spare.delete(one) ? one : undefined;
    const kept = signature.parameters
      .map(({ name }) => take([...spare].find((one) => (one.name ?? '') === name)))
      .map((one, index) => one ?? take(old[index]));
    const isInOrder = kept.every((one, index) => one === old[index]);

    let order: string | undefined = isInOrder
      ? undefined
      : this.model.ownedBy(operation.id).at(-1)?.order;
    const edits = signature.parameters.flatMap((declared, index) => {
      const parameter = kept[index] ?? newElement('Parameter', operation);
      if (!isInOrder) order = orderBetween(order);
      const placing = order === undefined ? [] : [set(parameter.id, { order })];
      return [
        ...(kept[index] ? placing : [add({ ...parameter, order: order ?? '' })]),
        ...rename(parameter, declared.name),
        ...setData(parameter, 'direction', declared.direction),
        ...this.typed(parameter, declared, declared),
        ...flagEdits(parameter, COLLECTION_MODIFIERS, declared.modifiers),
      ];
    });
    return [
      ...edits,
      ...this.result(operation, oldResult, signature),
      ...[...spare].map(({ id }) => destroy(id)),
    ];
  }

  private result(
    operation: ElementRecord,
    old: ElementRecord | undefined,
    signature: Signature,
  ): Edit[] {
    const oldType = elementOf(this.model, old, 'type');
    if (signature.type === undefined || (signature.type === 'void' && oldType?.name !== 'void')) {
      return old && oldType?.name ? [destroy(old.id)] : [];
    }
    const result =
      old ?? newElement('Parameter', operation, { attributes: { direction: 'return' } });
    return [
      ...(old ? [] : [add(result)]),
      ...this.typed(result, signature),
      ...flagEdits(result, COLLECTION_MODIFIERS, signature.modifiers),
    ];
  }
}

function markEdits(member: ElementRecord, declared: Declaration, known: Modifiers): Edit[] {
  return [
    ...rename(member, declared.name),
    ...setData(member, 'visibility', declared.visibility),
    ...(metaclassOf(member)?.properties.has('isDerived')
      ? setData(member, 'isDerived', declared.isDerived)
      : []),
    ...flagEdits(member, known, declared.modifiers),
  ];
}

const PROPERTY_WORDS = Object.keys({ ...ATTRIBUTE_MODIFIERS, ...REFERRING_MODIFIERS });

/** The attributes that a property's class has or inherits, and the far ends of its associations. */
function propertiesBeside(model: ModelReader, property: ElementRecord): ElementRecord[] {
  const holder =
    elementOf(model, elementOf(model, property, 'opposite'), 'type') ?? ownerOf(model, property);
  const farEndsOf = ({ id }: ElementRecord): ElementRecord[] =>
    model
      .referrersOf(id)
      .flatMap((one) => (one.kind === 'element' && elementOf(model, one, 'opposite')) || []);
  return (holder ? lineageOf(model, holder) : [])
    .flatMap((one) => [...elementsOf(model, one, 'attribute'), ...farEndsOf(one)])
    .filter(({ id }) => id !== property.id);
}

function referringEdits(
  model: ModelReader,
  property: ElementRecord,
  { modifiers }: Declaration,
): Edit[] {
  return Object.entries(REFERRING_MODIFIERS).flatMap(([word, reference]) => {
    const present = elementsOf(model, property, reference);
    const spare = new Set(present);
    const named = modifiers
      .filter((one) => one.startsWith(word))
      .map((one) => parseName(one.slice(word.length).trim()))
      .map((name) => {
        const isMeant = (one: ElementRecord): boolean => one.name === name;
        const found = [...spare].find(isMeant) ?? propertiesBeside(model, property).find(isMeant);
        if (!found) throw new SyntaxFault(`Its class has no “${name}” that it ${word}.`);
        spare.delete(found);
        return found;
      });
    // One with no name was not in the text, and stays.
    const kept = present.filter((one) => !one.name || named.includes(one));
    return setReferences(model, property, reference, [...new Set([...kept, ...named])]);
  });
}

export function operationEdits(text: string, operation: ElementRecord, model: ModelReader): Answer {
  return orReason(() => {
    const signature = parseSignature(
      text,
      Object.keys({ ...OPERATION_MODIFIERS, ...COLLECTION_MODIFIERS }),
      Object.keys(COLLECTION_MODIFIERS),
    );
    if (signature.name === '') throw new SyntaxFault('An operation needs a name.');
    const writer = new MemberWriter(model, operation);
    return writer.complete([
      ...markEdits(operation, signature, OPERATION_MODIFIERS),
      ...writer.parameters(operation, signature),
    ]);
  });
}

/** A blank row in which an operation is typed becomes one. */
function conversionEdits(text: string, attribute: ElementRecord, model: ModelReader): Answer {
  if (attribute.name) return 'An attribute has no parameters. Add an operation for that.';
  const operation = newElement('Operation', ownerOf(model, attribute));
  const edits = operationEdits(text, operation, model);
  return typeof edits === 'string' ? edits : [add(operation), ...edits, destroy(attribute.id)];
}

export function attributeEdits(text: string, attribute: ElementRecord, model: ModelReader): Answer {
  return orReason(() => {
    if (isSignature(text)) return conversionEdits(text, attribute, model);
    const parse = holdsCode(model, attribute) ? parseCodeDeclaration : parseDeclaration;
    const declared = parse(text, PROPERTY_WORDS);
    if (declared.name === '' && !declared.type) throw new SyntaxFault('An attribute needs a name.');
    const writer = new MemberWriter(model, attribute);
    return writer.complete([
      ...markEdits(attribute, declared, ATTRIBUTE_MODIFIERS),
      ...writer.typed(attribute, declared, declared),
      ...referringEdits(model, attribute, declared),
    ]);
  });
}

/** Changes the type alone. No text takes it away. */
export function typeEdits(text: string, element: ElementRecord, model: ModelReader): Edit[] {
  const writer = new MemberWriter(model, element);
  return writer.complete(
    writer.typed(element, { type: text.trim() || undefined, bounds: boundsOf(model, element) }),
  );
}

export function multiplicityEdits(
  text: string,
  element: ElementRecord,
  model: ModelReader,
): Answer {
  const bare = text.trim().replace(/^\[(.*)\]$/, '$1');
  return orReason(() => boundsEdits(model, element, bare === '' ? undefined : parseBounds(bare)));
}

/** A multiplicity may follow the role, as in `items [0..*]`. */
export function roleEdits(text: string, end: ElementRecord, model: ModelReader): Answer {
  return orReason(() => {
    const declared = parseDeclaration(text, PROPERTY_WORDS);
    if (declared.type ?? declared.value)
      throw new SyntaxFault('A role has only a name. Its type is what the line touches.');
    return [
      ...markEdits(end, declared, ATTRIBUTE_MODIFIERS),
      ...referringEdits(model, end, declared),
      ...(declared.bounds ? boundsEdits(model, end, declared.bounds) : []),
    ];
  });
}
