import type { Editor } from '@armature/core';
import type { Message } from '../ui-state';

/** What the user is told of a document that has just been read. Nothing if all went well. */
export function warningsOf({ name, warnings, repairs }: Editor): Message | undefined {
  if (warnings.length === 0) return undefined;
  const text =
    repairs.length > 0
      ? `“${name}” is damaged, and has been opened with repairs. The file itself is unchanged.`
      : `“${name}” is open, but not all of it is shown exactly.`;
  return { tone: 'info', text, details: warnings };
}
