// A diagram as classes. UML's views give what their elements say, and others what they look like.

import type { ElementRecord, ModelReader } from '@armature/model';
import {
  boundsOf,
  boundsText,
  isNavigable,
  parametersOf,
  templateText,
  valueText,
} from '@armature/uml/editing';
import {
  KEYWORD,
  elementOf,
  flagOf,
  isA,
  memberEndsOf,
  metaclassOf,
  stereotypesOn,
  textOf,
} from '@armature/uml/model';
import { stockTypeOf } from '../../drawio/look/stock-names';
import {
  VISIBILITIES,
  annotate,
  newBox,
  plainEnd,
  type Box,
  type End,
  type Head,
  type Member,
  type Relation,
  type Variable,
} from '../classes';
import { urlOf } from './graph-of';
import type { SeenLine, SeenShape, Survey } from './survey';

const HEADS = new Map<string, Head>([
  ['none', 'none'],
  ['arrow', 'arrow'],
  ['open', 'arrow'],
  ['hollow-triangle', 'triangle'],
  ['diamond', 'diamond'],
  ['hollow-diamond', 'hollow-diamond'],
]);
const DIAMONDS: Readonly<Record<string, Head>> = { composite: 'diamond', shared: 'hollow-diamond' };
const EXACT = [
  'Association',
  'Generalization',
  'Realization',
  'InterfaceRealization',
  'Dependency',
];

export function showsUml({ shapes }: Survey): boolean {
  return shapes.some(({ element }) => isA(element, 'Element'));
}

function variableOf(model: ModelReader, element: ElementRecord): Variable {
  const type = elementOf(model, element, 'type')?.name;
  const bounds = boundsText(boundsOf(model, element));
  return {
    name: element.name ?? '',
    type: type && bounds && bounds !== '1' ? `${type}[${bounds}]` : type,
    value: valueText(model, elementOf(model, element, 'defaultValue')),
  };
}

function memberOf(model: ModelReader, element: ElementRecord): Member | undefined {
  if (isA(element, 'EnumerationLiteral')) return { sign: '', name: element.name ?? '' };
  if (!isA(element, 'Feature')) return undefined;
  const visibility = element.attributes?.['visibility'];
  const [sign = ''] = Object.entries(VISIBILITIES).find(([, word]) => word === visibility) ?? [];
  const marks = { sign, isStatic: flagOf(model, element, 'isStatic') };
  if (isA(element, 'Property')) return { ...marks, ...variableOf(model, element) };
  const [parameters, result] = parametersOf(model, element);
  return {
    ...marks,
    isAbstract: flagOf(model, element, 'isAbstract'),
    name: element.name ?? '',
    type: result && variableOf(model, result).type,
    parameters: parameters.map((one) => variableOf(model, one)),
  };
}

function classifierOf(
  { key, parent, members }: SeenShape,
  element: ElementRecord,
  survey: Survey,
): Box {
  const model = survey.domain.store;
  const box = newBox(key, 'class', element.name ?? '', parent);
  const { name: metaclass = '' } = metaclassOf(element) ?? {};
  const own = element.attributes?.[KEYWORD];
  const keywords = [
    ...(metaclass === 'Class' ? [] : [metaclass.replace(/^./, (first) => first.toLowerCase())]),
    ...(typeof own === 'string' ? own.split(', ') : []),
    ...stereotypesOn(model, element).map(({ name = '' }) => name),
  ];
  for (const keyword of keywords) annotate(box, keyword);
  box.isAbstract = flagOf(model, element, 'isAbstract');
  box.generics = templateText(model, elementOf(model, element, 'ownedTemplateSignature'));
  for (const one of members) {
    const member = memberOf(model, one);
    if (member) box.members.push(member);
    else survey.losses.add('member', `${one.name ?? metaclassOf(one)?.name} in ${box.name}`);
  }
  return box;
}

function boxOf(shape: SeenShape, isHolder: boolean, survey: Survey): Box {
  const { key, parent, view, element, label, cells } = shape;
  if (element && isA(element, 'Classifier')) return classifierOf(shape, element, survey);
  if (isHolder || isA(element, 'Package') || view.type === 'container')
    return newBox(key, 'package', element?.name ?? label, parent);
  if (['note', 'text', 'uml.comment', 'uml.constraint'].includes(stockTypeOf(view.type)))
    return newBox(key, 'note', label, parent);
  survey.losses.add('asClass', survey.nameOf(view));
  const members = cells.map((row) => ({ sign: '', name: row.filter(Boolean).join(' ') }));
  return { ...newBox(key, 'class', label, parent), members: members.filter(({ name }) => name) };
}

export function boxesOf(survey: Survey): Box[] {
  const holders = new Set(survey.shapes.map(({ parent }) => parent));
  return survey.shapes.map((shape) => ({
    ...boxOf(shape, holders.has(shape.key), survey),
    style: shape.view.style,
    url: urlOf(shape),
  }));
}

function endOf(line: SeenLine, side: 'source' | 'target', { domain, losses }: Survey): End {
  const model = domain.store;
  const { element, style } = line;
  const { key } = line[side];
  const ends = element && isA(element, 'Association') ? memberEndsOf(model, element) : undefined;
  if (!element || !ends) {
    const drawn = side === 'source' ? style.startArrow : style.endArrow;
    if (!HEADS.has(drawn)) losses.add('head', drawn);
    return plainEnd(key, HEADS.get(drawn) ?? 'arrow');
  }
  const [end, across] = [ends[side], ends[side === 'source' ? 'target' : 'source']];
  const diamond = DIAMONDS[textOf(model, across, 'aggregation') ?? ''];
  const text = [boundsText(boundsOf(model, end)), end.name].filter(Boolean).join(' ');
  return { key, text, head: diamond ?? (isNavigable(end, element) ? 'arrow' : 'none') };
}

export function relationsOf(survey: Survey): Relation[] {
  return survey.lines.map((line) => {
    const kind = metaclassOf(line.element)?.name;
    if (kind && !EXACT.includes(kind)) survey.losses.add('kind', kind);
    const [from, to] = [endOf(line, 'source', survey), endOf(line, 'target', survey)];
    return { from, to, isDashed: line.style.dash !== 'solid', label: line.label };
  });
}
