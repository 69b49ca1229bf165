import type { ReactElement, ReactNode } from 'react';
import { highlightsOf } from './highlighting';

interface Props {
  readonly text: string;
  /** Is underlined. */
  readonly fault?: { readonly from: number; readonly to: number } | undefined;
}

function coloured(text: string): ReactNode[] {
  let end = 0;
  const pieces = highlightsOf(text).flatMap(({ from, to, className }) => {
    const before = text.slice(end, from);
    end = to;
    return [
      before,
      <span key={from} className={className}>
        {text.slice(from, to)}
      </span>,
    ];
  });
  return [...pieces, text.slice(end)];
}

/** A fault begins and ends between tokens, so each part can be coloured by itself. */
export function Highlighted({ text, fault }: Props): ReactElement {
  if (!fault) return <>{coloured(text)}</>;
  return (
    <>
      {coloured(text.slice(0, fault.from))}
      <span className="ocl-fault">{text.slice(fault.from, fault.to) || '\u00a0'}</span>
      {coloured(text.slice(fault.to))}
    </>
  );
}
