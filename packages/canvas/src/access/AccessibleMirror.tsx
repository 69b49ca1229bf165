import {
  ConnectionPart,
  ViewPart,
  describePart,
  inPaintOrder,
  type EditPart,
} from '@armature/core';
import { NO_SIZE, inflate, pointAlong, rectAt, type Rect } from '@armature/geometry';
import { memo, useEffect, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Surface } from '../surface';
import { useUpdates } from '../use-updates';

const MOST_MIRRORED_PARTS = 200;
/** The mirror catches up this many milliseconds after the last change, and costs no frame. */
const LAG = 200;

export function domIdOf(part: EditPart): string {
  return `armature-part-${part.accessibilityId}`;
}

/** In screen pixels. A connection stands at the middle of its line, where a click hits it. */
function placeOf(part: ViewPart): Rect {
  const { viewport } = part.canvas;
  if (!(part instanceof ConnectionPart)) return viewport.rectToScreen(part.bounds);
  const middle = viewport.toScreen(pointAlong(part.points, 0.5).point);
  return inflate(rectAt(middle, NO_SIZE), 2);
}

function usePartsInView({ viewer, laggards }: Surface): readonly ViewPart[] {
  const [parts, setParts] = useState<readonly ViewPart[]>([]);
  useEffect(() => {
    let timer: number | undefined;
    const catchUp = (): void => {
      clearTimeout(timer);
      timer = undefined;
      if (viewer.scene.backlog > 0) return postpone();
      const inView = viewer.scene.someResting(viewer.viewport.visible, MOST_MIRRORED_PARTS);
      setParts(inPaintOrder(inView).map(({ part }) => part));
    };
    const postpone = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(catchUp, LAG);
    };
    const laggard = (): boolean => {
      if (timer !== undefined) flushSync(catchUp);
      return timer === undefined;
    };
    const stops = [
      viewer.domain.store.subscribe(postpone),
      viewer.contentsChanged.subscribe(postpone),
      viewer.viewport.changed.subscribe(postpone),
      () => laggards.delete(laggard),
    ];
    laggards.add(laggard);
    postpone();
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [viewer, laggards]);
  return parts;
}

interface MirroredProps {
  readonly part: ViewPart;
  readonly isSelected: boolean;
  readonly hasFocus: boolean;
  /** A new one has the part described afresh. */
  readonly sighting: unknown;
}

/** The name is the part's label alone, so that a locator can ask for it exactly. */
const Mirrored = memo(function Mirrored({ part, isSelected }: MirroredProps): ReactElement {
  const { notation, store } = part.domain;
  const { x, y, width, height } = placeOf(part);
  return (
    <div
      id={domIdOf(part)}
      className="armature-mirrored"
      role="option"
      aria-label={notation.nameOf(part.model, store)}
      aria-roledescription={notation.typeNameOf(part.model)}
      aria-description={describePart(part) || undefined}
      aria-selected={isSelected}
      style={{ left: x, top: y, width, height }}
    />
  );
});

/** Unseen elements for the parts in view and in focus, for screen readers and role locators. */
export function AccessibleMirror({ surface }: { surface: Surface }): ReactElement {
  const { selection, focusPart } = surface.viewer;
  useUpdates(selection.changed);
  const inView = usePartsInView(surface);
  const parts = new Set(inView);
  if (focusPart instanceof ViewPart) parts.add(focusPart);

  return (
    <>
      {[...parts]
        .filter((part) => part.isActive)
        .map((part) => (
          <Mirrored
            key={part.accessibilityId}
            part={part}
            isSelected={selection.has(part)}
            hasFocus={part === focusPart}
            sighting={inView}
          />
        ))}
    </>
  );
}
