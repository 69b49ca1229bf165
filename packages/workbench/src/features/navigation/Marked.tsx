import type { Span } from '@armature/core';
import { Fragment, type ReactElement } from 'react';

/** A text with some stretches marked. They are in order, and do not overlap. */
export function Marked({ text, spans }: { text: string; spans: readonly Span[] }): ReactElement {
  return (
    <>
      {spans.map(({ start, end }, index) => (
        <Fragment key={start}>
          {text.slice(spans[index - 1]?.end ?? 0, start)}
          <mark>{text.slice(start, end)}</mark>
        </Fragment>
      ))}
      {text.slice(spans.at(-1)?.end ?? 0)}
    </>
  );
}
