import type { ReadResult, Surroundings } from '@armature/core';
import { readText, type Parsed } from '../textual/in/read';
import {
  OtherKindError,
  excerptOf,
  faultAt,
  linesOf,
  neverClosed,
  unquoted,
  type Line,
  type Remarks,
} from '../textual/in/source';
import { parseClasses } from './parsing/classes';
import { parseEntities } from './parsing/entities';
import { parseFlowchart } from './parsing/flowchart';
import { parseSequence } from './parsing/sequences';
import { parseStates } from './parsing/states';

const OPENING_FENCE = /^\s*(?:```|~~~|:::)[`~ ]*\{?mermaid\b/i;
const FENCE = /^\s*(?:```+|~~~+|:::)\w*\s*$/;
const READABLE = 'flowcharts and class, sequence, state and ER diagrams';

const PARSERS = new Map<string, (lines: Line[], remarks: Remarks) => Parsed['content']>([
  ['graph', parseFlowchart],
  ['flowchart', parseFlowchart],
  ['classDiagram', parseClasses],
  ['stateDiagram', parseStates],
  ['erDiagram', parseEntities],
  ['sequenceDiagram', parseSequence],
]);

function blocksOf(text: string): Line[][] {
  const blocks: Line[][] = [];
  const lines = linesOf(text);
  const isNamed = lines.some((line) => OPENING_FENCE.test(line.text));
  const opener = isNamed ? OPENING_FENCE : FENCE;
  if (!isNamed && !text.trimStart().startsWith('```')) return [lines];
  let block: Line[] | undefined;
  for (const line of lines) {
    if (block && FENCE.test(line.text)) block = undefined;
    else if (block) block.push(line);
    else if (opener.test(line.text)) blocks.push((block = []));
  }
  return blocks;
}

/** Blanks comments and directives, so that the other lines keep their numbers. */
function withoutComments(lines: readonly Line[], remarks: Remarks): Line[] {
  let directive: Line | undefined;
  const kept = lines.map((line) => {
    const text = line.text.trim();
    if (!directive && /^%%\{ ?['"]?\w*['"]? ?(?::|$)/.test(text)) {
      remarks.about('look', line);
      directive = line;
    }
    if (!directive) return text.startsWith('%%') ? { ...line, text: '' } : line;
    const end = text.indexOf('}%%');
    if (end >= 0) directive = undefined;
    return { ...line, text: end < 0 ? '' : text.slice(end + 3) };
  });
  if (directive) throw neverClosed(directive);
  return kept;
}

function fromFirstText(lines: readonly Line[]): Line[] {
  const start = lines.findIndex(({ text }) => text.trim() !== '');
  return start < 0 ? [] : lines.slice(start);
}

function titleIn(yaml: string): string {
  try {
    return yaml.startsWith('"') ? String(JSON.parse(yaml)) : yaml.replace(/^'(.*)'$/, '$1');
  } catch {
    return unquoted(yaml);
  }
}

/** The title, and the lines after the front matter. */
function cutFrontMatter(lines: Line[], remarks: Remarks): [string | undefined, Line[]] {
  const isRule = ({ text }: Line): boolean => text.trim() === '---';
  const [first] = lines;
  if (!first || !isRule(first)) return [undefined, lines];
  const end = lines.findIndex((line) => line !== first && isRule(line));
  if (end < 0) throw neverClosed(first);
  let title: string | undefined;
  const depth = first.text.indexOf('-');
  for (const line of lines.slice(1, end)) {
    const text = line.text.slice(depth);
    if (text.startsWith('title:')) title = titleIn(text.slice('title:'.length).trim());
    else if (/^\w/.test(text)) remarks.about('look', line);
  }
  return [title, lines.slice(end + 1)];
}

function parse(block: readonly Line[], remarks: Remarks): Parsed {
  const [title, body] = cutFrontMatter(fromFirstText(withoutComments(block, remarks)), remarks);
  const [header, ...rest] = fromFirstText(body);
  if (!header) throw faultAt(block[0] ?? { number: 1 }, 'the diagram is empty');
  const [written = '', kind = ''] = /^\s*(\w*)(?:-v2|-elk|-beta)?;?/.exec(header.text) ?? [];
  const parser = PARSERS.get(kind);
  if (!parser) {
    const name = excerptOf(kind.replace(/Diagram$/, '') || header.text);
    throw new OtherKindError(header, `Mermaid ${name}`, READABLE);
  }
  const first = { ...header, text: header.text.slice(written.length) };
  const content = parser([first, ...rest], remarks);
  return { title: title ?? (content.kind === 'sequence' ? content.title : undefined), content };
}

export function readMermaid(text: string, surroundings?: Surroundings): Promise<ReadResult> {
  return readText({ id: 'mermaid', blocksOf, parse }, text, surroundings);
}
