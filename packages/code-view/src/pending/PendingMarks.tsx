import { useUpdates } from '@armature/canvas';
import { ConnectionPart, NodePart, elementsInSight, type ViewPart } from '@armature/core';
import { pointAlong, type Point } from '@armature/geometry';
import { useIsCanvasBusy } from '@armature/workbench';
import { useEffect, useState, type ReactNode } from 'react';
import type { Project, ProjectProps } from '../project';

/** In milliseconds. Marks are looked for only once the picture has come to rest. */
const REST = 60;
const MOST_MARKS = 300;
/** In screen pixels: far enough from a corner to clear its handle. */
const CLEARANCE = 16;
/** In screen pixels: clear of the sign that a row begins with. */
const ROW_OFFSET = 3;

interface Mark {
  readonly part: ViewPart;
  readonly labels: readonly string[];
}

function marksInSight({ session, workbench }: Project): Mark[] {
  const labels = new Map<string | undefined, string[]>();
  for (const { element, label } of session.pending) {
    labels.set(element, [...(labels.get(element) ?? []), label]);
  }
  if (labels.size === 0) return [];
  return elementsInSight(workbench.editor.canvas)
    .map(([part, ids]) => ({ part, labels: ids.flatMap((id) => labels.get(id) ?? []) }))
    .filter((mark) => mark.labels.length > 0)
    .slice(0, MOST_MARKS);
}

function useMarks(project: Project): Mark[] {
  const [marks, setMarks] = useState<Mark[]>([]);
  useEffect(() => {
    const { canvas, domain } = project.workbench.editor;
    let timer: number | undefined;
    const lookSoon = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(look, REST);
    };
    const look = (): void => {
      if (domain.work.isPaused) return lookSoon();
      const found = marksInSight(project);
      setMarks((shown) => (shown.length + found.length === 0 ? shown : found));
    };
    const { viewport, contentsChanged } = canvas;
    const sources = [project.session.changed, viewport.changed, contentsChanged, domain.store];
    const stops = sources.map((source) => source.subscribe(lookSoon));
    lookSoon();
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [project]);
  return marks;
}

/** Across from where a problem's marker is: on a shape's top edge, before a row, or on a line. */
function placeOf(part: ViewPart): Point {
  const { viewport } = part.canvas;
  if (part instanceof ConnectionPart) return viewport.toScreen(pointAlong(part.points, 0.6).point);
  const box = part instanceof NodePart ? part.outline.bounds : part.bounds;
  const { x, y, height } = viewport.rectToScreen(box);
  return box.height < 2 * CLEARANCE
    ? { x: x - ROW_OFFSET, y: y + height / 2 }
    : { x: x + CLEARANCE, y };
}

function MarkLayer({ project, marks }: ProjectProps & { marks: readonly Mark[] }): ReactNode {
  const { canvas, domain } = project.workbench.editor;
  useUpdates(canvas.viewport.changed, domain.store, domain.directEdit.changed, domain.work.changed);
  if (useIsCanvasBusy() || domain.directEdit.session || domain.work.isPaused) return null;
  return (
    <section className="badges" aria-label="Marks of pending edits">
      {marks
        .filter(({ part }) => part.isActive && !part.isHidden)
        .map(({ part, labels }) => {
          const { x: left, y: top } = placeOf(part);
          const label = `Pending: ${labels.join('; ')}`;
          return (
            <span
              key={part.id}
              className="pending-mark"
              role="img"
              aria-label={label}
              style={{ left, top }}
            />
          );
        })}
    </section>
  );
}

/** They lie over the canvas and are no part of any figure, so no export has them. */
export function PendingMarks({ project }: ProjectProps): ReactNode {
  const marks = useMarks(project);
  return marks.length > 0 && <MarkLayer project={project} marks={marks} />;
}
