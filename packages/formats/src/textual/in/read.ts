import type { ReadResult, Surroundings } from '@armature/core';
import { Studio } from '@armature/drafting';
import {
  DRAWING_LIMITS,
  InputError,
  checkLimit,
  derivedId,
  ordersAt,
  type DocumentRecord,
} from '@armature/model';
import type { ClassModel } from '../classes';
import type { Graph } from '../graph';
import type { StateChart } from '../state-chart';
import { drawClasses } from './class-drawing';
import { drawGraph } from './graph-drawing';
import type { Job } from './job';
import { OtherKindError, Remarks, type Line } from './source';
import { drawInteraction } from './sequence-drawing';
import { drawStates } from './state-drawing';
import type { SequenceChart } from './storyboard';

export interface Parsed {
  readonly title: string | undefined;
  readonly content: Graph | ClassModel | StateChart | SequenceChart;
}

export interface Language {
  readonly id: string;
  /** The lines of each diagram in a text. */
  blocksOf(text: string): Line[][];
  parse(block: readonly Line[], remarks: Remarks): Parsed;
}

const NAMES = {
  flowchart: 'Flowchart',
  state: 'State diagram',
  er: 'ER diagram',
  class: 'Class diagram',
  sequence: 'Sequence diagram',
};

/** A diagram of another kind is an error only if there is nothing else to read. */
function parseAll(language: Language, text: string, remarks: Remarks): Parsed[] {
  const others: OtherKindError[] = [];
  const parsed = language.blocksOf(text).flatMap((block) => {
    try {
      return language.parse(block, remarks);
    } catch (error) {
      if (!(error instanceof OtherKindError)) throw error;
      others.push(error);
      remarks.about('otherKind', { ...error.line, text: error.kind });
      return [];
    }
  });
  if (parsed.length === 0) throw others[0] ?? new InputError('it holds no diagram');
  return parsed;
}

function countsOf(content: Parsed['content']): { drawn: number; members: number } {
  // A sequence needs no layout.
  if (content.kind === 'sequence')
    return { drawn: 0, members: content.lifelines.length + content.rows.length };
  const [shapes, lines] =
    content.kind === 'class' ? [content.boxes, content.relations] : [content.nodes, content.edges];
  let members = 0;
  for (const shape of shapes.values())
    if ('lines' in shape) members += shape.lines.length;
    else members += ('members' in shape ? shape.members : (shape.fields ?? [])).length;
  return { drawn: shapes.size + lines.length, members };
}

/** Reads each diagram of a text, and lays it out. */
export async function readText(
  language: Language,
  text: string,
  { measurer, layOut }: Surroundings = {},
): Promise<ReadResult> {
  const remarks = new Remarks();
  const parsed = parseAll(language, text, remarks);
  const orders = ordersAt([], 0, parsed.length);
  // Two texts that are pasted into one document must not share their elements.
  const seed = derivedId(language.id, text.replaceAll(/\s/g, ''));
  // By id, since diagrams share UML's primitive types.
  const records = new Map<string, DocumentRecord>();
  const uses = new Map<string, number>();
  for (const [index, { title, content }] of parsed.entries()) {
    const stem = title || NAMES[content.kind];
    const use = (uses.get(stem) ?? 0) + 1;
    uses.set(stem, use);
    const name = use > 1 ? `${stem} (${use})` : stem;
    const { drawn, members } = countsOf(content);
    checkLimit('textItems', drawn + members);
    const isTooLarge = drawn > DRAWING_LIMITS.laidOutItems;
    if (isTooLarge) remarks.add('notLaidOut', name);
    const job: Job = {
      id: derivedId(seed, index),
      name,
      order: orders[index] ?? '',
      format: language.id,
      studio: new Studio(measurer),
      layOut: isTooLarge ? undefined : layOut,
      remarks,
    };
    if (content.kind === 'sequence') await drawInteraction(content, job);
    else if (content.kind === 'state') await drawStates(content, job);
    else await (content.kind === 'class' ? drawClasses(content, job) : drawGraph(content, job));
    for (const record of job.studio.model.records()) records.set(record.id, record);
    checkLimit('records', records.size);
  }
  return { data: { records: [...records.values()] }, warnings: remarks.list() };
}
