import type { FileChange } from '@armature/code/service';
import { ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { PathLabel } from '../PathLabel';
import { hunksBetween, type DiffLine } from './diff-lines';

const SIGNS = { same: ' ', added: '+', removed: '−' };

function Line({ kind, number, pieces }: DiffLine): ReactElement {
  return (
    <div className="diff-line" data-kind={kind}>
      <span>{number}</span>
      <span>{SIGNS[kind]}</span>
      <code>
        {pieces.map(({ text, differs }, index) =>
          differs ? <mark key={index}>{text}</mark> : text,
        )}
      </code>
    </div>
  );
}

function Hunks({ before, after }: Pick<FileChange, 'before' | 'after'>): ReactElement[] {
  const hunks = useMemo(() => hunksBetween(before, after), [before, after]);
  return hunks.map((lines, place) => (
    <div key={place} className="diff-hunk">
      {lines.map((line, index) => (
        <Line key={index} {...line} />
      ))}
    </div>
  ));
}

function fateOf({ renamedFrom, before, after }: FileChange): string | undefined {
  if (renamedFrom !== undefined) return 'Renamed';
  if (before === undefined) return 'New';
  return after === undefined ? 'Deleted' : undefined;
}

/** A closed one is not compared until it is opened. */
export function FileDiff({
  change,
  startsOpen,
}: {
  change: FileChange;
  startsOpen: boolean;
}): ReactElement {
  const [isOpen, setOpen] = useState(startsOpen);
  const fate = fateOf(change);
  return (
    <details
      className="diff-file"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <ChevronRight />
        <PathLabel path={change.path} /> {fate && <span className="diff-fate">{fate}</span>}
      </summary>
      {change.renamedFrom !== undefined && <p className="hint">From {change.renamedFrom}</p>}
      {isOpen && <Hunks before={change.before} after={change.after} />}
    </details>
  );
}
