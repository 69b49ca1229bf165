import { ViewPart, shownErrorOf } from '@armature/core';
import { add, type Point } from '@armature/geometry';
import { useEffect, useRef, useState, useSyncExternalStore, type ReactElement } from 'react';
import type { Surface } from './surface';
import { useUpdates } from './use-updates';

/** In milliseconds. */
const LINGER = 2500;
const REPEAT_GAP = 600;
/** From the pointer, in screen pixels. */
const GAP = 16;

/** Says why an edit is refused: at the pointer, or beneath the label that is being typed. */
export function RefusalHint({ surface }: { surface: Surface }): ReactElement | null {
  const { domain, viewport } = surface.viewer;
  const [lingering, setLingering] = useState<{
    readonly message: string;
    readonly count: number;
  }>();
  const lastAt = useRef(-Infinity);
  const live = useSyncExternalStore(
    domain.toolChanged.subscribe,
    () => domain.tool.report.command?.refusal,
  );
  const pointer = (): Point => domain.tool.report.virtualPoint ?? surface.pointer;
  // Only a live refusal follows the pointer, so that other moves cost no render.
  useSyncExternalStore(domain.toolChanged.subscribe, () => live && pointer());
  useUpdates(domain.directEdit.changed);

  useEffect(
    () =>
      domain.notices.subscribe(({ tone, message }) => {
        if (tone !== 'refusal') return;
        // The same refusal again is a new alert, unless it comes as fast as a held key's repeats.
        const isRepeat = performance.now() - lastAt.current < REPEAT_GAP;
        lastAt.current = performance.now();
        setLingering((last) => ({ message, count: (last?.count ?? 0) + Number(!isRepeat) }));
      }),
    [domain],
  );
  useEffect(() => {
    const timer = setTimeout(() => setLingering(undefined), LINGER);
    return () => clearTimeout(timer);
  }, [lingering]);

  const { session } = domain.directEdit;
  const message = (session && shownErrorOf(session)) ?? live ?? lingering?.message;
  if (message === undefined) return null;
  const typedIn =
    session?.part instanceof ViewPart ? viewport.rectToScreen(session.part.bounds) : undefined;
  const { virtualPoint } = domain.tool.report;
  const { x, y } = typedIn
    ? { x: typedIn.x, y: typedIn.y + typedIn.height + GAP / 2 }
    : add(virtualPoint ? viewport.toScreen(virtualPoint) : surface.pointer, { x: GAP, y: GAP });
  return (
    <div
      key={lingering?.count}
      className="armature-refusal"
      role="alert"
      style={{ left: `clamp(8px, ${x}px, 100% - 248px)`, top: `clamp(8px, ${y}px, 100% - 56px)` }}
    >
      {message}
    </div>
  );
}
