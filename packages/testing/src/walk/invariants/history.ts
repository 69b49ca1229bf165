import type { Command } from '@armature/core';
import type { HeadlessEditor } from '../../headless';

export function changedLine(found: string, wanted: string): string {
  const [lines, others] = [found.split('\n'), wanted.split('\n')];
  const extra = lines.find((line) => !others.includes(line));
  const missing = others.find((line) => !lines.includes(line));
  return `it has ${extra ?? 'nothing more'} and lacks ${missing ?? 'nothing'}`;
}

/** With one writer, each place in the undo history has one text, however it is come to. */
export class History {
  private readonly texts = new Map<Command | undefined, string>();

  constructor(private readonly user: HeadlessEditor) {}

  *check(text: string): Iterable<string> {
    const { undoCommand } = this.user.domain.stack;
    const known = this.texts.get(undoCommand) ?? text;
    this.texts.set(undoCommand, known);
    const place = undoCommand ? `after “${undoCommand.label}”` : 'at the start';
    if (text !== known) yield `the file is not as it was ${place}: ${changedLine(text, known)}`;
  }
}
