// Values are kept by the names of attributes and literals, so they follow when a profile renames one.

import {
  destroy,
  resourceOf,
  set,
  type AttributeValue,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import {
  APPLICATION,
  STEREOTYPE,
  elementOf,
  isA,
  ownerOf,
  stereotypeOf,
  tagsOf,
  typeIdOf,
} from '../model';

export interface Renaming {
  /** With its old name. */
  readonly element: ElementRecord;
  readonly name: string;
}

function isConsequential(model: ModelReader, { element }: Renaming): boolean {
  return (
    isA(element, 'EnumerationLiteral') ||
    (isA(element, 'Property') && isA(ownerOf(model, element), 'Stereotype'))
  );
}

function followed(
  model: ModelReader,
  application: ElementRecord,
  renamings: readonly Renaming[],
): Edit[] {
  const stereotype = stereotypeOf(model, application);
  const { attributes = {}, references = {} } = application;
  const [cleared, values, referred]: [
    Record<string, undefined>,
    Record<string, AttributeValue>,
    Record<string, readonly string[]>,
  ] = [{}, {}, {}];
  for (const tag of stereotype ? tagsOf(model, stereotype) : []) {
    const from = tag.name ?? '';
    const to = renamings.find(({ element }) => element.id === tag.id)?.name ?? from;
    const literals = renamings.filter(
      ({ element }) => element.parent === elementOf(model, tag, 'type')?.id,
    );
    if (from === to && literals.length === 0) continue;
    const literalFor = <Value>(value: Value): Value | string =>
      literals.find(({ element }) => element.name === value)?.name ?? value;
    const [value, ids] = [
      Object.hasOwn(attributes, from) ? attributes[from] : undefined,
      Object.hasOwn(references, from) ? references[from] : undefined,
    ];
    cleared[from] = undefined;
    if (value !== undefined)
      values[to] = typeof value === 'object' ? value.map(literalFor) : literalFor(value);
    if (ids) referred[to] = ids;
  }
  if (Object.keys({ ...values, ...referred }).length === 0) return [];
  return [
    set(application.id, {
      attributes: { ...cleared, ...values },
      references: { ...cleared, ...referred },
    }),
  ];
}

/** The edits of the document's own stereotype applications. They go before the renamings themselves. */
export function renamingEdits(model: ModelReader, all: readonly Renaming[]): Edit[] {
  const renamings = all.filter((one) => isConsequential(model, one));
  if (renamings.length === 0) return [];
  return model
    .elementsOfType(APPLICATION)
    .filter(({ id }) => !resourceOf(model, id))
    .flatMap((application) => followed(model, application, renamings));
}

/** The end of an extension is named after its stereotype. */
function endEdits(model: ModelReader, { element, name }: Renaming): Edit[] {
  return (isA(element, 'Stereotype') ? model.referrersOf(element.id) : [])
    .filter(
      (end) =>
        isA(end, 'ExtensionEnd') && 'name' in end && end.name === `extension_${element.name}`,
    )
    .map(({ id }) => set(id, { name: `extension_${name}` }));
}

export const PROFILE_ADVICE: readonly ElementAdvice[] = [
  {
    id: 'uml.renaming',
    type: typeIdOf('NamedElement'),
    isInheritable: true,
    before(request, model) {
      const name = request.kind === 'set' ? request.fields.name : undefined;
      const renaming = name && { element: request.element, name };
      return renaming
        ? [...renamingEdits(model, [renaming]), ...endEdits(model, renaming)]
        : undefined;
    },
  },
  {
    id: 'uml.applications',
    type: APPLICATION,
    after: ({ kind, element }) =>
      kind === 'destroyReference' && !element.references?.[STEREOTYPE]
        ? [destroy(element.id)]
        : undefined,
  },
];
