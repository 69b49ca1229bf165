import type { Box, Member, Relation } from '../../textual/classes';
import { childrenAmong } from '../../textual/nesting';
import type { Losses } from '../../textual/out/losses';
import { PLAIN_TYPE, indented, memberText } from '../../textual/out/spelling';
import { CLASS_HEADS } from '../vocabulary';
import { linkLines, quoted, safe, signsFor, spell, styleLines } from './text';

type IdOf = (key: string) => string;

const plainType = (type: string): string | undefined =>
  PLAIN_TYPE.test(type) ? type.replaceAll(/[<>]/g, '~') : undefined;

function memberLine(member: Member): string {
  const mark = member.isStatic ? '$' : member.isAbstract ? '*' : '';
  return memberText(member, { spell, plainType, beforeResult: ' ' }) + mark;
}

function classLines(box: Box, head: string): string[] {
  const { kind, isAbstract, keywords, members } = box;
  const words = [
    ...(kind === 'class' ? [] : [kind]),
    ...(isAbstract ? ['abstract'] : []),
    ...keywords,
  ];
  const body = [...words.map((word) => `<<${safe(word)}>>`), ...members.map(memberLine)];
  return body.length > 0 ? [`class ${head} {`, ...indented(body), '}'] : [`class ${head}`];
}

/** Mermaid puts the left class above the right one, so the more general goes on the left. */
function relationLine({ from, to, isDashed, label }: Relation, idOf: IdOf): string {
  const [left, right] = to.head === 'triangle' ? [to, from] : [from, to];
  const line =
    signsFor(CLASS_HEADS, left.head)[0] +
    (isDashed ? '..' : '--') +
    signsFor(CLASS_HEADS, right.head)[1];
  const [leftText, rightText] = [left, right].map(
    ({ text }) =>
      text && (/^[\w .*]+$/.test(text) && !/direction/.test(text) ? `"${text}"` : quoted(text)),
  );
  return [idOf(left.key), leftText, line, rightText, idOf(right.key), label && `: ${safe(label)}`]
    .filter(Boolean)
    .join(' ');
}

export function classDiagramLines(
  boxes: readonly Box[],
  relations: readonly Relation[],
  idOf: IdOf,
  losses: Losses,
): string[] {
  const byKey = new Map(boxes.map((box) => [box.key, box]));
  const isClass = (key: string): boolean =>
    !['note', 'package'].includes(byKey.get(key)?.kind ?? '');
  const children = childrenAmong(boxes);

  function linesOf(box: Box): string[] {
    const { key, kind, name, generics } = box;
    const [id, label] = [idOf(key), idOf(key) === name ? '' : `[${quoted(name)}]`];
    if (kind === 'note') return [];
    if (kind !== 'package')
      return classLines(box, id + (generics ? `~${safe(generics)}~` : '') + label);
    const inner = (children.get(key) ?? []).flatMap(linesOf);
    if (inner.length > 0) return [`namespace ${id}${label} {`, ...indented(inner), '}'];
    losses.add('emptyPackage', name);
    return [];
  }

  // A note is about one class at most, and no line ends at a namespace.
  const subjects = new Map<string, string>();
  const lines = relations.flatMap((relation) => {
    const ends = [relation.from.key, relation.to.key];
    if (ends.every(isClass)) return [relationLine(relation, idOf)];
    const [note, subject] = [
      ends.find((key) => byKey.get(key)?.kind === 'note'),
      ends.find(isClass),
    ];
    if (note && subject && !subjects.has(note)) subjects.set(note, `for ${idOf(subject)} `);
    else losses.add('line', ends.map((key) => byKey.get(key)?.name.split('\n')[0]).join(' to '));
    return [];
  });
  const notes = boxes
    .filter(({ kind }) => kind === 'note')
    .map(({ key, name }) => `note ${subjects.get(key) ?? ''}${quoted(name)}`);
  const looks = boxes
    .filter(({ key }) => isClass(key))
    .flatMap(({ key, style, url }) => [
      ...styleLines(idOf(key), style),
      ...linkLines(idOf(key), url),
    ]);
  const declarations = (children.get(undefined) ?? []).flatMap(linesOf);
  return [
    'classDiagram',
    ...indented(['direction TB', ...declarations, ...lines, ...notes, ...looks]),
  ];
}
