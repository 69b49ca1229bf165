import type { Feature } from '@armature/features';
import { textsOf } from '../rewriting/members';
import type { FeatureValues, ParameterValue } from '../service/edits';
import type { MemberOutline, ParameterOutline } from '../syntax/outline';

/** A declaration's properties. Unlike an edit's, its `kind` may be that of any outline. */
export type Values = Omit<FeatureValues, 'kind'> & { readonly kind?: MemberOutline['kind'] };

/** Where a new or moved feature is to go. `after` is a sibling's id, or `''` for the start. */
export interface Placing {
  readonly owner: Feature;
  readonly after?: string | undefined;
}

/** All but the body, which is managed. */
const PROPERTIES = [
  'name',
  'kind',
  'modifiers',
  'type',
  'initializer',
  'isOptional',
  'returnType',
  'parameters',
  'superclass',
  'interfaces',
  'typeParameters',
] as const;

function parameterValue(parameter: ParameterOutline): ParameterValue {
  const { name, type, initializer, isOptional, isRest } = parameter;
  return {
    name: name.text,
    type: type?.text,
    ...(initializer && { initializer: initializer.text }),
    ...(isOptional && { isOptional }),
    ...(isRest && { isRest }),
  };
}

export function valuesIn(member: MemberOutline): Values {
  const shared = {
    name: member.name.text,
    kind: member.kind,
    modifiers: textsOf(member.modifiers),
  };
  switch (member.feature) {
    case 'field':
      return {
        ...shared,
        type: member.type?.text ?? '',
        initializer: member.initializer?.text ?? '',
        isOptional: member.isOptional ?? false,
      };
    case 'method':
      return {
        ...shared,
        returnType: member.returnType?.text ?? '',
        parameters: member.parameters.map(parameterValue),
      };
    case 'class': {
      const isInterface = member.kind === 'interface';
      return {
        ...shared,
        superclass: isInterface ? '' : (member.extended[0]?.text ?? ''),
        interfaces: textsOf(isInterface ? member.extended : member.implemented),
      };
    }
  }
}

/** With its edits. */
export function valuesOf(feature: Feature): Values {
  const entries = PROPERTIES.map((property) => [property, feature.get(property)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Those that a commit has to write: all of a new feature's, and the edited ones of another. */
export function pendingValuesOf(feature: Feature): FeatureValues {
  const entries = [...PROPERTIES, 'body']
    .filter((property) => feature.isNew || feature.isEdited(property))
    .map((property) => [property, feature.get(property)] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export const placingOf = (feature: Feature): Placing | undefined =>
  feature.get('place') as Placing | undefined;

/** The types that its pending values name, as an edit gives them. */
export const needsOf = (feature: Feature): readonly string[] =>
  (feature.get('needs') as readonly string[] | undefined) ?? [];

/** Its URL, or the key that a new one was given. */
export function idOf(feature: Feature): string {
  const key = feature.isNew ? feature.get('key') : undefined;
  return typeof key === 'string' ? key : feature.url;
}

/** The feature that will hold it after the commit. */
export const ownerOf = (feature: Feature): Feature | undefined =>
  (feature.isModified || feature.isNew ? placingOf(feature)?.owner : undefined) ?? feature.parent;

/** Itself and the features that will hold it. It ends even if moves form a ring. */
export function lineageOf(feature: Feature): Feature[] {
  const lineage = new Set<Feature>();
  for (let each: Feature | undefined = feature; each && !lineage.has(each); each = ownerOf(each)) {
    lineage.add(each);
  }
  return [...lineage];
}
