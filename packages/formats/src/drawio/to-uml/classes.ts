// What the text of a drawn box says.

import { annotate, newBox, type Box, type Member } from '../../textual/classes';
import { memberOf } from '../../textual/in/members';
import type { DrawnBox, Row } from './boxes';
import type { Findings } from './findings';

export interface DrawnMember extends Member {
  readonly row: Row;
  /** It has marks that only UML's own parser knows. Until that has read it, all of it is its name. */
  readonly needsParser: boolean;
}

const KEYWORD = /«([^»]*)»|<<(.*?)>>|\{(abstract)\}/g;
const DECLARATION = /^(?:(abstract) )?(?:(?:class|(interface|enum|enumeration)):? )?(?=\S)/;
const LONGEST_NAME = 80;
const UML_MARKS = /^[-+#~]? ?\/|\{.*\}$|[(,] ?(?:in|out|inout) \w/;
const MODIFIER = /\{(static|abstract)\} ?/g;
const WORDS = /^[\p{L}\p{N}_$]+$/u;
/** A name, and a type with parentheses, as in `price decimal(10, 2) NOT NULL`. */
const COLUMN = /^([-+#~]? ?[^:=(]*?[^-+#~:=( ]) ((?:character |bit )?\w+ ?\(([^()]*)\).*)$/;
/** The same with the type first, as in `varchar(40) name`. */
const TYPE_FIRST = /^([-+#~]? ?)(\w+\(([^()]*)\)) ([\p{L}_][\p{L}\p{N}_]*);?$/u;
const SIZE = /^ ?(?:\d+(?: ?, ?\d+)*|max) ?$/i;

/** Nothing if the header is no classifier's. The box has no members yet. */
export function headOf({ node, header }: DrawnBox): Box | undefined {
  const box = newBox(node.id, 'class', '');
  const named = header.flatMap((row) => {
    for (const [, ...spellings] of row.text.matchAll(KEYWORD))
      for (const word of spellings.join('').split(',')) annotate(box, word.trim());
    const text = row.text.replaceAll(KEYWORD, '').trim();
    return text === '' ? [] : [{ ...row, text }];
  });
  const written = named.map(({ text }) => text).join(' ');
  const [declaration = '', modifier = '', kind = ''] = DECLARATION.exec(written) ?? [];
  for (const word of [modifier, kind]) annotate(box, word);
  const [, name = '', generics] =
    /^(.*?)(?: ?<([\w\s,]+)>)?$/.exec(written.slice(declaration.length)) ?? [];
  const isInstance = named[0]?.isUnderlined && name.includes(':');
  if (name === '' || name.length > LONGEST_NAME || isInstance) return undefined;
  if (box.kind === 'class' && named[0]?.isItalic) box.isAbstract = true;
  return Object.assign(box, { name, generics });
}

/** Respells a database's column as `name: type`, so that its type is not taken for an operation. */
function withColon(text: string, hasKey: boolean): string {
  const isType = (listed: string | undefined): boolean =>
    listed !== undefined && (hasKey || SIZE.test(listed));
  const [, name, type, listed] = COLUMN.exec(text) ?? [];
  if (isType(listed)) return `${name}: ${type}`;
  const [, sign, firstType, firstListed, lastName] = TYPE_FIRST.exec(text) ?? [];
  return isType(firstListed) ? `${sign}${lastName}: ${firstType}` : text;
}

function memberIn(row: Row, isAmongOperations: boolean): DrawnMember {
  const modifiers = [...row.text.matchAll(MODIFIER)].map(([, word]) => word);
  const hasKey = row.key !== undefined;
  const text = withColon(row.text.replaceAll(MODIFIER, '').replace(/ ?,?$/, ''), hasKey);
  const read = memberOf(text, (piece) => piece, hasKey);
  const needsParser = UML_MARKS.test(text);
  const member = needsParser ? { sign: '', name: text, parameters: read.parameters && [] } : read;
  const isBareOperation =
    isAmongOperations && !hasKey && !read.type && !read.value && WORDS.test(read.name);
  const parameters = member.parameters ?? (isBareOperation ? [] : undefined);
  // A primary key becomes `{id}`. UML has no word for the others.
  const otherKeys = row.key?.replace(/PK[, ]*/, '');
  return {
    ...member,
    row,
    needsParser,
    parameters,
    name: otherKeys ? `${member.name} (${otherKeys})` : member.name,
    isStatic: read.isStatic || row.isUnderlined || modifiers.includes('static'),
    isAbstract: read.isAbstract || row.isItalic || modifiers.includes('abstract'),
  };
}

/** An enumeration may list several literals on a line. */
function literalsIn(row: Row): Row[] {
  const names = row.text.split(/ ?[,;] ?/).filter(Boolean);
  return names.every((name) => WORDS.test(name)) ? names.map((text) => ({ ...row, text })) : [row];
}

/** `remarks` are its caption, and the rows that say nothing of any member, such as `...`. */
export function contentsOf(
  { caption, sections }: DrawnBox,
  { kind, name }: Box,
  findings: Findings,
): { members: DrawnMember[]; remarks: string[] } {
  const members: DrawnMember[] = [];
  const remarks = caption.map(({ text }) => text);
  for (const text of remarks) findings.add('comment', `"${text}" in ${name}`);
  sections.forEach((section, index) => {
    const isEnumeration = kind === 'enumeration';
    for (const row of isEnumeration ? section.flatMap(literalsIn) : section) {
      const subject = `"${row.text}" in ${name}`;
      if (!/[\p{L}\p{N}]/u.test(row.text) || row.text.replaceAll(KEYWORD, '') === '') {
        remarks.push(row.text);
        findings.add('comment', subject);
        continue;
      }
      const member = memberIn(row, index > 0 && !isEnumeration);
      const { parameters, sign, type, needsParser } = member;
      members.push(member);
      if (isEnumeration && (parameters ?? (sign && type))) findings.add('unseen', subject);
      else if (!needsParser && !row.key && !type && !parameters && !WORDS.test(member.name))
        findings.add('name', subject);
    }
  });
  return { members, remarks };
}
