// What the user is told when the edits of an imported file have gone into another.

import { formatWriters, type Editor } from '@armature/core';
import type { Message } from '../../ui-state';
import { downloadAs } from '../exporting';

/** The format in which the document can go back to the tool that made the file, if there is one. */
function formatOfImport({ domain }: Editor, path: string): string | undefined {
  const extension = path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  const writer = domain.config.find(formatWriters, extension);
  return writer?.isPicture ? `drawio.${extension}` : writer?.id;
}

export function savedBeside(editor: Editor, imported: string, saved: string): Message {
  const text = `Your edits are in ${saved}. ${imported} is unchanged.`;
  const format = formatOfImport(editor, imported);
  if (!format) return { tone: 'info', text };
  const choices = [{ label: `Export as .${format}`, run: () => downloadAs(editor, format) }];
  return { tone: 'info', text, choices };
}
