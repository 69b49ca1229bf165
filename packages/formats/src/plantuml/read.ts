import type { ReadResult, Surroundings } from '@armature/core';
import { readText, type Parsed } from '../textual/in/read';
import { OtherKindError, linesOf, type Line, type Remarks } from '../textual/in/source';
import { otherKind } from './kinds';
import { ClassParser } from './parser';
import { preprocessed, type Preprocessed } from './preprocessor';
import { isSequence, parseSequence } from './sequences';

const START = /^\s*@start([a-z]+)/;
const OPENING_FENCE = /^\s*(?:```|~~~) ?(?:plantuml|puml)\s*$/;
const END = /^\s*(?:@end[a-z]+|```\s*$)/;

/** Each starts with the line that opens it. In a fence, `@startuml` may be left out. */
function blocksOf(text: string): Line[][] {
  const blocks: Line[][] = [];
  const lines = linesOf(text);
  const opener = lines.some((line) => START.test(line.text)) ? START : OPENING_FENCE;
  let block: Line[] | undefined;
  for (const line of lines) {
    if (opener.test(line.text)) blocks.push((block = [line]));
    else if (END.test(line.text) || (opener !== START && line.text.trim() === '~~~'))
      block = undefined;
    else block?.push(line);
  }
  return blocks;
}

/** A sequence with a mistake is told by its statements, and then read for the mistake's line. */
function parseUml(source: Preprocessed, remarks: Remarks): Parsed {
  try {
    if (!isSequence(source)) return new ClassParser(source, remarks).parse();
  } catch (error) {
    if (!(error instanceof OtherKindError) || !error.kind.endsWith('sequence')) throw error;
  }
  const content = parseSequence(source, remarks);
  return { title: content.title, content };
}

function parse(
  [start = { number: 1, text: '' }, ...body]: readonly Line[],
  remarks: Remarks,
): Parsed {
  const [written = start.text, kind = 'uml'] = START.exec(start.text) ?? [];
  if (kind !== 'uml') throw otherKind(start, kind);
  const { title, content } = parseUml(preprocessed(body, remarks), remarks);
  const name = /^ +"?([^"]+)/.exec(start.text.slice(written.length))?.[1]?.trim();
  return { title: title ?? name, content };
}

export function readPlantUml(text: string, surroundings?: Surroundings): Promise<ReadResult> {
  return readText({ id: 'plantuml', blocksOf, parse }, text, surroundings);
}
