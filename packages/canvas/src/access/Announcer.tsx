import { narrate, type DiagramViewer } from '@armature/core';
import { useEffect, useState, type ReactElement } from 'react';

/** Tells screen readers what happens. The focused part reaches them through the mirror. */
export function Announcer({ viewer }: { viewer: DiagramViewer }): ReactElement {
  const [latest, setLatest] = useState({ text: '', count: 0 });
  useEffect(
    () => narrate(viewer, (text) => setLatest(({ count }) => ({ text, count: count + 1 }))),
    [viewer],
  );
  // A new element each time, so that the same edit twice is announced twice.
  return (
    <div className="armature-unseen" role="log" aria-live="polite" aria-label="Edits">
      <span key={latest.count}>{latest.text}</span>
    </div>
  );
}
