import { useUpdates } from '@armature/canvas';
import type { PlacedMark } from '@armature/core/comparing';
import { inflate, type Point } from '@armature/geometry';
import type { RecordId } from '@armature/model';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { useWorkbench } from '../../context';
import { useIsCanvasBusy } from '../arranging/badge-layer';
import './comparing.css';

/** In screen pixels: between a shape and the frame round it. */
const GAP = 5;

function Outline({ mark, isRevealed }: { mark: PlacedMark; isRevealed: boolean }): ReactElement {
  const { viewport } = useWorkbench().editor.canvas;
  const { kind, box, line, isRow, formerBox } = mark;
  const spell = (points: readonly Point[]): string =>
    points
      .map((point) => viewport.toScreen(point))
      .map(({ x, y }) => `${x},${y}`)
      .join(' ');
  const frame = inflate(viewport.rectToScreen(box), isRow ? -0.5 : GAP);
  return (
    <g data-difference={kind} data-revealed={isRevealed || undefined}>
      {formerBox && <rect className="former" {...viewport.rectToScreen(formerBox)} rx={3} />}
      {mark.journey && <polyline className="former" points={spell(mark.journey)} />}
      {line ? (
        <polyline className="along" points={spell(line)} />
      ) : (
        <rect className={isRow ? 'row' : undefined} {...frame} rx={isRow ? 2 : 6} />
      )}
    </g>
  );
}

interface MarksProps {
  readonly marks: readonly PlacedMark[];
  /** The view whose mark stands out. */
  readonly revealed?: RecordId | undefined;
  readonly Sign: (props: { kind: PlacedMark['kind']; style: CSSProperties }) => ReactElement;
}

/** They lie over the canvas and are no part of any figure. A list says in words all that they show. */
export function Marks({ marks, revealed, Sign }: MarksProps): ReactNode {
  const { canvas, domain } = useWorkbench().editor;
  const { viewport } = canvas;
  useUpdates(viewport.changed, domain.directEdit.changed);
  if (useIsCanvasBusy() || domain.directEdit.session) return null;

  function signPlaceOf({ anchor, line, isRow }: PlacedMark): { left: number; top: number } {
    const { x, y } = viewport.toScreen(anchor);
    if (line) return { left: x, top: y };
    return isRow ? { left: x - 2 * GAP, top: y } : { left: x - GAP, top: y - GAP };
  }

  return (
    <div className="badges differences" aria-hidden>
      <svg>
        {marks.map((mark) => (
          <Outline key={mark.view} mark={mark} isRevealed={mark.view === revealed} />
        ))}
      </svg>
      {marks.map((mark) => (
        <Sign key={mark.view} kind={mark.kind} style={signPlaceOf(mark)} />
      ))}
    </div>
  );
}
