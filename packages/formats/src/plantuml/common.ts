// The statements that all kinds of diagram have: the title, and what is skipped.

import type { Line, LineReader, Remarks, Rule } from '../textual/in/source';
import { decoded } from './text';

const LOOK =
  /^(?:skinparam|skinparamlocked|skin|hide|show|remove|restore|scale|allow_?mixing|page|newpage|sprite|mainframe|set)\b/i;

export class CommonStatements {
  title: string | undefined;

  constructor(
    private readonly reader: LineReader,
    private readonly remarks: Remarks,
  ) {}

  get rules(): Rule[] {
    return [
      [
        /^title(?:[ :] ?(.+))?$/i,
        ([text], line) => {
          const whole = text === undefined ? this.textUntil(/^end ?title$/i, line) : decoded(text);
          this.title = whole.replaceAll('\n', ' ');
        },
      ],
      [
        /^legend(?: (?:top|bottom|left|right|center))*$/i,
        (_, line) => this.skip(line, /^end ?legend$/i),
      ],
      [
        /^(?:(?:left|right|center) )?(?:header|footer)$/i,
        (_, line) => this.skip(line, /^end ?(?:header|footer)$/i),
      ],
      [
        /^(?:(?:left|right|center) )?(?:header|footer|caption|legend|url)\b/i,
        (_, line) => this.skip(line),
      ],
      [
        /^<style>/i,
        (_, line) => {
          this.remarks.about('look', line);
          if (!/<\/style>/i.test(line.text)) this.reader.until(/<\/style>/i, line);
        },
      ],
      [
        LOOK,
        (_, line) => {
          this.remarks.about('look', line);
          if (line.text.endsWith('{') || this.reader.skip('{')) this.passBlock(line);
        },
      ],
    ];
  }

  private passBlock(opener: Line): void {
    for (let depth = 1; depth > 0; depth--)
      depth += this.reader.until(/^\}$/, opener).filter(({ text }) => text.endsWith('{')).length;
  }

  skip(line: Line, closer?: RegExp): void {
    this.remarks.about('skipped', line);
    if (closer) this.reader.until(closer, line);
  }

  textUntil(closer: RegExp, opener: Line): string {
    return this.reader
      .until(closer, opener)
      .map(({ text }) => decoded(text))
      .join('\n');
  }
}
