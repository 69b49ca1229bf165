// Use case, component, composite structure and deployment diagrams, which are one kind to PlantUML.

import { isA } from '@armature/uml/model';
import { childrenAmong } from '../textual/nesting';
import { indented } from '../textual/out/spelling';
import { structureOf, type StructureLine } from '../textual/out/structures-of';
import type { SeenShape, Survey } from '../textual/out/survey';
import { quoted, safe } from './spelling';

type IdOf = (key: string) => string;

/** By metaclass, the first that fits. Any other shape is a rectangle. */
const WORDS: readonly (readonly [metaclass: string, word: string])[] = [
  ['Actor', 'actor'],
  ['UseCase', 'usecase'],
  ['CollaborationUse', 'usecase'],
  ['Component', 'component'],
  ['Node', 'node'],
  ['Artifact', 'artifact'],
  ['Package', 'package'],
  ['Comment', 'note'],
  ['Constraint', 'note'],
];
const HEADS = { none: '', arrow: '>', triangle: '|>', socket: '(' };

function wordFor({ element, view }: SeenShape): string {
  if (view.type.startsWith('uml.subject')) return 'rectangle';
  if (view.type === 'uml.interfaceBall') return 'interface';
  if (view.type === 'note') return 'note';
  return WORDS.find(([metaclass]) => isA(element, metaclass))?.[1] ?? 'rectangle';
}

function shapeLines(shape: SeenShape, inner: readonly string[], idOf: IdOf): string[] {
  const [word, fill = ''] = [wordFor(shape), shape.view.style?.fill];
  // The figure says that much.
  const label = shape.label.replace(`«${word}»\n`, '');
  const head = `${word} ${quoted(label)} as ${idOf(shape.key)}${/^#[\da-f]{6}$/i.test(fill) ? ` ${fill}` : ''}`;
  return inner.length > 0 || word === 'package' ? [`${head} {`, ...indented(inner), '}'] : [head];
}

function lineText(
  { source, target, label, head, isDashed, ports }: StructureLine,
  idOf: IdOf,
): string {
  const [from, to] = ports.map((name) => name && quoted(name));
  const parts = [idOf(source), from, (isDashed ? '..' : '--') + HEADS[head], to, idOf(target)];
  return parts.filter(Boolean).join(' ') + (label && ` : ${safe(label)}`);
}

export function structureLines(survey: Survey, idOf: IdOf): string[] {
  const { shapes, lines } = structureOf(survey);
  const children = childrenAmong(shapes);
  const linesIn = (parent?: string): string[] =>
    (children.get(parent) ?? []).flatMap((shape) => shapeLines(shape, linesIn(shape.key), idOf));
  const isSideways =
    survey.diagram.type === 'useCase' || ['left', 'right'].includes(survey.direction);
  return [
    ...(isSideways ? ['left to right direction'] : []),
    ...linesIn(),
    ...lines.map((line) => lineText(line, idOf)),
  ];
}
