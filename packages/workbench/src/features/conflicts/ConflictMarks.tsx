import { conflictMarks, type PlacedMark } from '@armature/core/comparing';
import { useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { Marks } from '../comparing/Marks';
import './conflicts.css';

/** In milliseconds. The marks are placed again once the document and the view have been still for so long. */
const PAUSE = 60;

function Sign({ style }: { style: CSSProperties }): ReactElement {
  return (
    <span className="difference-sign conflict-sign" data-difference="changed" style={style}>
      <b>!</b>
    </span>
  );
}

export function ConflictMarks(): ReactElement {
  const { canvas, domain } = useWorkbench().editor;
  const [marks, setMarks] = useState<readonly PlacedMark[]>([]);
  useEffect(() => {
    let cancel: (() => void) | undefined;
    function placeSoon(): void {
      cancel?.();
      cancel = domain.clock.after(PAUSE, () => {
        if (domain.work.isPaused) return placeSoon();
        canvas.scene.settle();
        setMarks(conflictMarks(canvas));
      });
    }
    const sources = [domain.store, canvas.contentsChanged, canvas.viewport.changed];
    const stops = [
      ...sources.map((source) => source.subscribe(placeSoon)),
      canvas.contentsChanged.subscribe(() => setMarks([])),
      () => cancel?.(),
    ];
    placeSoon();
    return () => stops.forEach((stop) => stop());
  }, [canvas, domain]);
  return <Marks marks={marks} Sign={Sign} />;
}
