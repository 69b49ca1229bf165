import {
  asShown,
  concealmentOf,
  diagramHolding,
  searchedText,
  type Finder,
  type TextMatch,
} from '@armature/core';
import { find } from '@armature/model';
import { EyeOff } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { useWorkbench } from '../../../context';
import { Marked } from '../Marked';
import { excerptOf } from './wording';

/** In CSS pixels. */
const ROW_HEIGHT = 44;
/** Only so many rows exist at a time, beginning a little above the first in view. */
const ROWS_KEPT = 24;
const ROWS_ABOVE = 8;

function RowContents({ match }: { match: TextMatch }): ReactElement {
  const { domain } = useWorkbench().editor;
  const { store } = domain;
  const diagram = find(store, 'diagram', diagramHolding(store, match.id));
  const concealment = concealmentOf(store, match.id);
  return (
    <>
      <span>
        <Marked {...excerptOf(searchedText(asShown(domain, store.get(match.id))), match)} />
      </span>
      <span className="hint">
        {diagram?.id === match.id ? 'Name of a diagram' : diagram?.name} {concealment && <EyeOff />}
        {concealment}
      </span>
    </>
  );
}

/** The option for the match at an index has the id `${id}-${index}`. */
export function MatchList({ id, finder }: { id: string; finder: Finder }): ReactElement {
  const { matches, index: current } = finder;
  const list = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);

  useLayoutEffect(() => {
    if (current === undefined) return;
    list.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [current]);

  const first = Math.max(Math.min(topRow - ROWS_ABOVE, matches.length - ROWS_KEPT), 0);
  const near = matches.slice(first, first + ROWS_KEPT).map((_, offset) => first + offset);
  const rows = [...new Set([...near, current ?? first])].sort((a, b) => a - b);

  return (
    <div
      ref={list}
      id={id}
      className="find-matches"
      role="listbox"
      aria-label="Matches"
      tabIndex={-1}
      hidden={matches.length === 0}
      onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div role="none" style={{ height: matches.length * ROW_HEIGHT }}>
        {rows.map(
          (index) =>
            matches[index] && (
              <div
                key={index}
                id={`${id}-${index}`}
                role="option"
                aria-selected={index === current}
                aria-posinset={index + 1}
                aria-setsize={matches.length}
                style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
                onClick={() => finder.goTo(index)}
              >
                <RowContents match={matches[index]} />
              </div>
            ),
        )}
      </div>
    </div>
  );
}
