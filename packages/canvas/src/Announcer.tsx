import type { EditDomain, StackOperation } from '@armature/core';
import { useEffect, useState, type ReactElement } from 'react';

const PREFIXES: Partial<Record<StackOperation, string>> = {
  execute: '',
  undo: 'Undone: ',
  redo: 'Redone: ',
};

/** Tells screen readers of each edit. Moves of the focus reach them through the mirror. */
export function Announcer({ domain }: { domain: EditDomain }): ReactElement {
  const [latest, setLatest] = useState({ text: '', count: 0 });
  useEffect(
    () =>
      domain.stack.events.subscribe(({ phase, operation, command }) => {
        const prefix = PREFIXES[operation];
        if (phase !== 'after' || prefix === undefined || !command) return;
        setLatest(({ count }) => ({ text: prefix + command.label, count: count + 1 }));
      }),
    [domain],
  );
  // A new element each time, so that the same edit twice is announced twice.
  return (
    <div className="armature-unseen" role="log" aria-label="Edits">
      <span key={latest.count}>{latest.text}</span>
    </div>
  );
}
