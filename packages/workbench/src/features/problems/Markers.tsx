import { useUpdates } from '@armature/canvas';
import {
  ConnectionPart,
  NodePart,
  markersInSight,
  subjectOf,
  type LiveValidation,
  type Marker,
  type ViewPart,
} from '@armature/core';
import { pointAlong, type Point } from '@armature/geometry';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { Button, Tooltip, TooltipTrigger } from 'react-aria-components';
import { useOverlayClass, useWorkbench } from '../../context';
import { passWheelOn, useIsCanvasBusy } from '../arranging/badge-layer';
import { SeverityIcon } from './SeverityIcon';

/** In milliseconds. Markers are looked for only once the picture has come to rest. */
const REST = 60;
const MOST_MESSAGES = 6;
/** In screen pixels: far enough from a corner to clear its handle. */
const CLEARANCE = 16;

function useMarkers(validation: LiveValidation): Marker[] {
  const { canvas, domain } = useWorkbench().editor;
  const [markers, setMarkers] = useState<Marker[]>([]);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const look = (): void => {
      const found = markersInSight(canvas, validation.problems);
      setMarkers((shown) => (shown.length + found.length === 0 ? shown : found));
    };
    const lookSoon = (): void => {
      clearTimeout(timer);
      if (validation.isAvailable) timer = setTimeout(look, REST);
    };
    const { viewport, contentsChanged } = canvas;
    const sources = [validation.changed, viewport.changed, contentsChanged, domain.store];
    const stops = sources.map((source) => source.subscribe(lookSoon));
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
    };
  }, [canvas, domain, validation]);
  return markers;
}

/** In the canvas's own pixels: on a shape's top edge, at the end of a row, or along a line. */
function placeOf(part: ViewPart): Point {
  const { viewport } = part.canvas;
  if (part instanceof ConnectionPart) return viewport.toScreen(pointAlong(part.points, 0.4).point);
  const box = part instanceof NodePart ? part.outline.bounds : part.bounds;
  const { x, y, width, height } = viewport.rectToScreen(box);
  const isRow = box.height < 2 * CLEARANCE;
  return isRow ? { x: x + width, y: y + height / 2 } : { x: x + width - CLEARANCE, y };
}

/** The list of problems does the same by key, so this is no tab stop. */
function MarkerView({ part, problems, severity }: Marker): ReactElement {
  const { editor } = useWorkbench();
  const tooltipClass = useOverlayClass('tooltip problem-tip');
  const { x: left, y: top } = placeOf(part);
  const name = subjectOf(editor.domain, part.model.element ?? '').title;
  return (
    <TooltipTrigger delay={100} closeDelay={0}>
      <Button
        className="problem-marker"
        style={{ left, top }}
        excludeFromTabOrder
        aria-label={`Problems of ${name}`}
        onPress={() => editor.select([part.model.id])}
      >
        <SeverityIcon severity={severity} />
      </Button>
      <Tooltip className={tooltipClass} offset={4}>
        {problems.slice(0, MOST_MESSAGES).map(({ element, message }, index) => (
          <p key={index}>
            {element !== part.model.element && <b>{subjectOf(editor.domain, element).title}: </b>}
            {message}
          </p>
        ))}
        {problems.length > MOST_MESSAGES && <p>And {problems.length - MOST_MESSAGES} more.</p>}
      </Tooltip>
    </TooltipTrigger>
  );
}

function MarkerLayer({ markers }: { markers: readonly Marker[] }): ReactNode {
  const { canvas, domain } = useWorkbench().editor;
  useUpdates(canvas.viewport.changed, domain.store, domain.directEdit.changed);
  if (useIsCanvasBusy() || domain.directEdit.session || domain.work.isPaused) return null;
  return (
    <section ref={passWheelOn} className="badges" aria-label="Problem markers">
      {markers
        .filter(({ part }) => part.isActive && !part.isHidden)
        .map((marker) => (
          <MarkerView key={marker.part.id} {...marker} />
        ))}
    </section>
  );
}

/** They lie over the canvas and are no part of any figure, so no export has them. */
export function Markers({ validation }: { validation: LiveValidation }): ReactNode {
  const markers = useMarkers(validation);
  return markers.length > 0 && <MarkerLayer markers={markers} />;
}
