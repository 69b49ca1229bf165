import type { DiagramViewer, StackOperation } from '@armature/core';
import { useEffect, useState, type ReactElement } from 'react';

const PREFIXES: Partial<Record<StackOperation, string>> = {
  execute: '',
  undo: 'Undone: ',
  redo: 'Redone: ',
};

const HANDLE_NAMES: Readonly<Record<string, string>> = {
  nw: 'top left',
  n: 'top',
  ne: 'top right',
  e: 'right',
  se: 'bottom right',
  s: 'bottom',
  sw: 'bottom left',
  w: 'left',
};

/** Tells screen readers of each edit and handle. The focused part reaches them through the mirror. */
export function Announcer({ viewer }: { viewer: DiagramViewer }): ReactElement {
  const [latest, setLatest] = useState({ text: '', count: 0 });
  useEffect(() => {
    const { domain, handleFocus } = viewer;
    const say = (text: string): void => setLatest(({ count }) => ({ text, count: count + 1 }));
    const stops = [
      domain.stack.events.subscribe(({ phase, operation, command }) => {
        const prefix = PREFIXES[operation];
        if (phase === 'after' && prefix !== undefined && command) say(prefix + command.label);
      }),
      handleFocus.changed.subscribe(() => {
        const name = handleFocus.handle?.name;
        if (name !== undefined) say(`Handle: ${HANDLE_NAMES[name] ?? name}`);
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [viewer]);
  // A new element each time, so that the same edit twice is announced twice.
  return (
    <div className="armature-unseen" role="log" aria-label="Edits">
      <span key={latest.count}>{latest.text}</span>
    </div>
  );
}
