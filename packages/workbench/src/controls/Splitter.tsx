import { clamp } from '@armature/geometry';
import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { useMove } from 'react-aria/useMove';
import { useWorkbench } from '../context';

/** In CSS pixels, for one press of an arrow. */
const KEY_STEP = 24;

interface Props {
  readonly label: string;
  /** The edge of its parent element that it lies on. That element is what it sizes. */
  readonly edge: 'left' | 'right' | 'top';
  /** In CSS pixels. A style sheet should also keep the panel from crowding out the canvas. */
  readonly least: number;
  readonly most: number;
  /** A double click asks for the usual size, by giving none. */
  readonly onResize: (size: number | undefined) => void;
}

/** The size that the user has given a panel, if any, which is kept among the preferences. */
export function usePanelSize(key: string): [number | undefined, Props['onResize']] {
  const { preferences } = useWorkbench();
  const [size, setSize] = useState(() => Number(preferences.recall(key)) || undefined);
  function resize(wanted: number | undefined): void {
    setSize(wanted);
    preferences.remember(key, String(wanted ?? ''));
  }
  return [size, resize];
}

export function Splitter({ label, edge, least, most, onResize }: Props): ReactElement {
  const handle = useRef<HTMLDivElement>(null);
  const wanted = useRef(0);
  const [size, setSize] = useState(least);
  const dimension = edge === 'top' ? 'offsetHeight' : 'offsetWidth';

  useLayoutEffect(() => {
    const panel = handle.current?.parentElement;
    if (!panel) return undefined;
    const observer = new ResizeObserver(() => setSize(panel[dimension]));
    observer.observe(panel);
    return () => observer.disconnect();
  }, [dimension]);

  const { moveProps } = useMove({
    onMoveStart: () => (wanted.current = handle.current?.parentElement?.[dimension] ?? size),
    onMove({ deltaX, deltaY, pointerType }) {
      const growth = { left: -deltaX, right: deltaX, top: -deltaY }[edge];
      wanted.current += growth * (pointerType === 'keyboard' ? KEY_STEP : 1);
      onResize(Math.round(clamp(wanted.current, least, most)));
    },
  });

  return (
    <div
      ref={handle}
      className="splitter"
      data-edge={edge}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={edge === 'top' ? 'horizontal' : 'vertical'}
      aria-valuenow={clamp(size, least, most)}
      aria-valuemin={least}
      aria-valuemax={most}
      onDoubleClick={() => onResize(undefined)}
      {...moveProps}
    />
  );
}
