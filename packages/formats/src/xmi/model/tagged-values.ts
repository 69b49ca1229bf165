import { derivedId } from '@armature/model';
import { metaclassNamed } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { hrefOf } from '../files/xmi-file';
import { looseNameOf } from '../markup';
import { Draft } from './draft';
import type { ModelFiles } from './model-files';
import type { Unit } from './unit';
import { primitiveOf, type Scalar } from './values';

/** An attribute's text, or a child. */
export type Written = string | XmlElement;

interface Applying {
  readonly application: Draft;
  readonly stereotype: Draft;
  readonly unit: Unit;
  readonly files: ModelFiles;
}

/** UML's primitive type for those of Ecore, Java and the vendors' libraries. */
const PRIMITIVES: readonly (readonly [string, RegExp])[] = [
  ['Boolean', /^E?Bool(?:ean)?(?:Object)?$/i],
  ['Integer', /^E?(?:Int(?:eger)?|Long|Short)(?:Object)?$/i],
  ['Real', /^E?(?:Real|Double|Float)(?:Object)?$/i],
  ['UnlimitedNatural', /^UnlimitedNatural$/],
];

const attributesByStereotype = new WeakMap<Draft, Draft[]>();

/** Its own first, and then those that it inherits. */
function attributesOf(stereotype: Draft): Draft[] {
  let attributes = attributesByStereotype.get(stereotype);
  if (attributes) return attributes;
  const lineage = new Set([stereotype]);
  for (const one of lineage) {
    const generals = one.owned('generalization').flatMap((line) => line.referred('general'));
    for (const general of generals) lineage.add(general);
  }
  attributes = [...lineage].flatMap((one) => one.owned('ownedAttribute'));
  attributesByStereotype.set(stereotype, attributes);
  return attributes;
}

function named(drafts: readonly Draft[], written: string): Draft | undefined {
  const exact = drafts.find(({ name }) => name === written);
  return exact ?? drafts.find(({ name = '' }) => looseNameOf(name) === looseNameOf(written));
}

function isMany(attribute: Draft): boolean {
  const upper = attribute.owned('upperValue')[0]?.values?.get('value');
  return upper === '*' || Number(upper) > 1;
}

function textOf(written: Written): string {
  return typeof written === 'string' ? written : written.text;
}

function isReference(written: Written): boolean {
  return typeof written !== 'string' && hrefOf(written) !== undefined;
}

/** Text that is no value of the type stays text. */
function typedValueOf(text: string, type: Draft | undefined): Scalar {
  if (type?.isA('Enumeration')) {
    const literals = type.owned('ownedLiteral');
    return (
      (named(literals, text) ?? literals.find(({ sourceId }) => sourceId === text))?.name ?? text
    );
  }
  const [primitive = 'String'] = PRIMITIVES.find(([, names]) => names.test(type?.name ?? '')) ?? [];
  return primitiveOf(text, primitive) ?? text;
}

function holdsElements(values: readonly Written[], type: Draft | undefined, unit: Unit): boolean {
  if (values.some(isReference)) return true;
  if (type?.isA('DataType') || !values.every((one) => typeof one === 'string')) return false;
  const ids = values.flatMap((text) => text.trim().split(/\s+/));
  // With no profile at hand, only the ids themselves can tell.
  return ids.every((id) => unit.byId.has(id));
}

/** A stand-in stereotype gets an attribute for each value, so that the value can be shown. */
function describeOnStandIn({ stereotype, files }: Applying, name: string, count: number): void {
  const attribute = files.standIns.memberOf(stereotype, 'ownedAttribute', 'Property', name);
  const unlimited = metaclassNamed('LiteralUnlimitedNatural');
  if (count < 2 || isMany(attribute) || !unlimited) return;
  attribute
    .adopt(new Draft(derivedId(attribute.id, '*'), unlimited), 'upperValue')
    .set('value', '*');
}

function readTaggedValue(applying: Applying, written: string, values: readonly Written[]): void {
  const { application, stereotype, unit, files } = applying;
  const attribute = stereotype.source && named(attributesOf(stereotype), written);
  const name = attribute?.name ?? written;
  const [type] = attribute?.referred('type') ?? [];
  const isList = attribute ? isMany(attribute) : false;

  if (holdsElements(values, type, unit)) {
    const targets = values
      .flatMap((one) => files.referencesIn(unit, one))
      .map((one) => files.follow(one, unit));
    if (!stereotype.source) describeOnStandIn(applying, name, targets.length);
    if (!type?.isA('Enumeration'))
      return targets.forEach((target) => application.refer(name, target));
    const literals = targets.map((target) => target.name ?? target.sourceId ?? '');
    return application.set(name, isList ? literals : (literals[0] ?? ''));
  }

  const [first] = values;
  const whole = values.map((one) => typedValueOf(textOf(one), type));
  // A list of anything but text may be written as one attribute.
  const words = isList && typeof first === 'string' ? first.trim().split(/\s+/) : [];
  const parts = words.map((word) => typedValueOf(word, type));
  const isSplit =
    words.length > 1 &&
    parts.every(
      (part, index) =>
        part !== words[index] || named(type?.owned('ownedLiteral') ?? [], String(part)),
    );
  const typed = isSplit ? parts : whole;
  // An element, and not an attribute, is how EMF writes a list of one.
  const isWrittenAsList = !attribute && typeof first !== 'string';
  if (!stereotype.source)
    describeOnStandIn(applying, name, isWrittenAsList ? Infinity : typed.length);
  application.set(name, isList || isWrittenAsList || typed.length > 1 ? typed : (typed[0] ?? ''));
}

export function readTaggedValues(
  applying: Applying,
  features: ReadonlyMap<string, Written[]>,
): void {
  for (const [name, values] of features) readTaggedValue(applying, name, values);
}
