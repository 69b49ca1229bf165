import type { Warn } from '@armature/core';
import { LIMITS } from '@armature/model';
import { TopicWarnings } from '../../warnings';

const LEADS = {
  diagram: 'The file holds one diagram, so these were left out',
  hidden: 'Hidden shapes and lines were left out',
  line: 'These lines have an end that the format cannot hold, and were left out',
  emptyPackage: 'Packages that show no class were left out',
  asClass: 'These shapes were written as classes',
  asState: 'These shapes were written as plain states',
  asComposite: 'These regions were written as composite states',
  note: 'A note must be about one state, so these were left out',
  plain: 'A sequence holds no plain shapes or lines, so these kinds were left out',
  asFlowchart: 'Mermaid has no such kind of diagram, so this was written as a flowchart',
  asNote: 'These were written as notes',
  life: 'The format cannot create or destroy these at that point, so they simply go on',
  keyword: 'These keywords of participants were left out',
  port: 'Ports are not written, so the lines of these end on their owners',
  shape: 'These kinds of shape were written as rectangles',
  head: 'These arrowheads were written as the nearest that the format has',
  kind: 'These kinds of relationship were written as plainer ones',
  member: 'Only attributes, operations and literals are written, so these were left out',
  word: 'Signs that an attribute cannot hold were replaced in',
  long: 'These lines of the file are too long for Armature to read back',
};

/** What a text cannot hold of a diagram, besides its places and sizes. */
export class Losses extends TopicWarnings<keyof typeof LEADS> {
  constructor() {
    super(LEADS);
  }

  /** Gives the text of the file, and tells of all that it lacks. */
  finish(lines: readonly string[], warn: Warn): string {
    lines.forEach(({ length }, index) => {
      if (length > LIMITS.statementLength) this.add('long', `${index + 1}`);
    });
    for (const warning of this.list()) warn(warning);
    return `${lines.join('\n')}\n`;
  }
}
