// The lines of UML's other relationships.

import {
  create,
  find,
  type EdgeType,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type Style,
} from '@armature/api';
import { LINK } from '../editing/specializations';
import { rename } from '../editing/writing';
import { flagOf, metaclassOf, textOf, typeIdOf, type Reader } from '../model';
import { instanceText } from '../text/instances';
import { orReason } from '../text/syntax';
import { bindingEdits, bindingText } from '../text/templates';
import { completeType } from '../text/type-names';
import { oneLine } from '../text/values';
import { lineLabel } from './labels';
import { INK } from './shapes';

const KEYWORDS: Readonly<Record<string, string>> = {
  Abstraction: 'abstraction',
  Deployment: 'deploy',
  Extend: 'extend',
  Include: 'include',
  InformationFlow: 'flow',
  Manifestation: 'manifest',
  PackageMerge: 'merge',
  ProfileApplication: 'apply',
  Substitution: 'substitute',
  Usage: 'use',
};

function keywordOf(model: Reader, element: ElementRecord): string | undefined {
  const { name = '' } = metaclassOf(element) ?? {};
  if (!name.endsWith('Import')) return KEYWORDS[name];
  return textOf(model, element, 'visibility') === 'public' ? 'import' : 'access';
}

export const DASHED: Style = { dash: 'dashed', endArrow: 'open' };
export const TRIANGLE: Style = { endArrow: 'hollow-triangle', arrowSize: 13 };

export function line(id: string, name: string, metaclass: string, style: Style): EdgeType {
  return {
    id,
    name,
    element: typeIdOf(metaclass),
    router: 'avoiding',
    // What a triangle points at is the more general, and so belongs above.
    leadsBack: style.endArrow?.endsWith('triangle') ?? false,
    style: { stroke: INK, arrowSize: 10, fontSize: 11, ...style },
    present: (element, { model }) => ({
      label: lineLabel(model, element, oneLine(element.name ?? ''), keywordOf(model, element)),
      text: element.name ?? '',
    }),
    parseLabel: (text, element) =>
      metaclassOf(element)?.properties.has('name')
        ? rename(element, text.trim())
        : 'This kind of relationship has no name.',
  };
}

const binding: EdgeType = {
  ...line('uml.binding', 'Template binding', 'TemplateBinding', DASHED),
  present(element, { model }) {
    const text = bindingText(model, element);
    return { label: lineLabel(model, element, text && `<${text}>`, 'bind'), text };
  },
  parseLabel: (text, element, model) => orReason(() => bindingEdits(text, element, model)),
  complete: (text, caret, element, model) => completeType(text, caret, element, model, /->\s*$/),
};

const extension: EdgeType = {
  ...line('uml.extension', 'Extension', 'Extension', { endArrow: 'triangle', arrowSize: 12 }),
  present: (element, { model }) => ({
    label: flagOf(model, element, 'isRequired') ? '{required}' : undefined,
    text: element.name ?? '',
  }),
};

const link: EdgeType = {
  ...line('uml.link', 'Link', 'InstanceSpecification', {}),
  element: LINK,
  present(element, { model }) {
    const shown = instanceText(model, element, 'shown');
    return {
      label: shown ? [{ text: shown, underline: true }] : undefined,
      text: element.name ?? '',
    };
  },
};

/** From an owner to what it owns. It shows no element, and only files bring it. */
export const containment: EdgeType = {
  id: 'uml.containment',
  name: 'Containment',
  style: { stroke: INK, startArrow: 'uml.circlePlus', arrowSize: 12 },
};

export const RELATIONSHIP_TYPES: readonly EdgeType[] = [
  line('uml.generalization', 'Generalization', 'Generalization', TRIANGLE),
  line('uml.interfaceRealization', 'Interface realization', 'InterfaceRealization', {
    ...DASHED,
    ...TRIANGLE,
  }),
  line('uml.substitution', 'Substitution', 'Substitution', DASHED),
  line('uml.realization', 'Realization', 'Realization', { ...DASHED, ...TRIANGLE }),
  line('uml.usage', 'Usage', 'Usage', DASHED),
  line('uml.dependency', 'Dependency', 'Dependency', DASHED),
  line('uml.packageImport', 'Package import', 'PackageImport', DASHED),
  line('uml.packageMerge', 'Package merge', 'PackageMerge', DASHED),
  line('uml.relationship', 'Relationship', 'DirectedRelationship', DASHED),
  binding,
  extension,
  link,
  containment,
];

/** There can be only one of these between two elements. */
const SOLE = [
  'Generalization',
  'InterfaceRealization',
  'Extension',
  'PackageImport',
  'PackageMerge',
  'Include',
  'Deployment',
  'Manifestation',
].map(typeIdOf);

/** Drawing such a relationship again, where the diagram does not show it, shows the one that there is. */
export function asShownAgain(edit: Edit, model: ModelReader): Edit[] | undefined {
  const edge = edit.kind === 'create' && edit.record.kind === 'edge' ? edit.record : undefined;
  const type = edge?.elementType ?? RELATIONSHIP_TYPES.find(({ id }) => id === edge?.type)?.element;
  if (!edge || edge.element || !SOLE.includes(type ?? '')) return undefined;
  const [source, target] = [edge.source, edge.target].map((id) => find(model, 'node', id)?.element);
  const known = model
    .referrersOf(source ?? '')
    .find(
      (one) =>
        one.kind === 'element' &&
        one.type === type &&
        one.source === source &&
        one.target === target,
    );
  const isShown = (id: string): boolean =>
    model.referrersOf(id).some((view) => view.kind === 'edge' && view.source === edge.source);
  return known && !isShown(known.id) ? [create({ ...edge, element: known.id })] : undefined;
}
