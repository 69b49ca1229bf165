import { useState, type PointerEvent as ReactPointerEvent } from 'react';

/** In CSS pixels. */
const THRESHOLD = 5;
const ITEM = '[data-reorderable]';

interface Dragging {
  readonly from: number;
  /** The index that the item would have if it were dropped now. */
  readonly to: number;
}

interface ItemProps {
  readonly 'data-reorderable': '' | 'dragged' | 'drop-before' | 'drop-after';
  readonly onPointerDown: (event: ReactPointerEvent<HTMLElement>) => void;
}

/**
 * Lets sibling elements be dragged into another order. Returns the props for the one at an index.
 * A finger scrolls the list instead, so a list must offer a way by menu as well.
 */
export function useReordering(
  axis: 'x' | 'y',
  onMove: ((from: number, to: number) => void) | undefined,
): (index: number) => ItemProps {
  const [dragging, setDragging] = useState<Dragging>();
  const along = ({ clientX, clientY }: { clientX: number; clientY: number }): number =>
    axis === 'x' ? clientX : clientY;

  function begin(from: number, press: ReactPointerEvent<HTMLElement>): void {
    const isInField = press.target instanceof HTMLInputElement;
    if (!onMove || press.button !== 0 || press.pointerType === 'touch' || isInField) return;
    const item = press.currentTarget;
    const others = [...(item.parentElement?.querySelectorAll(ITEM) ?? [])].filter(
      (e) => e !== item,
    );
    const listening = new AbortController();
    let to: number | undefined;

    function move(event: PointerEvent): void {
      if (to === undefined && Math.abs(along(event) - along(press)) <= THRESHOLD) return;
      to = others
        .map((other) => other.getBoundingClientRect())
        .map((box) => (axis === 'x' ? box.x + box.width / 2 : box.y + box.height / 2))
        .filter((middle) => middle < along(event)).length;
      setDragging({ from, to });
    }

    function end(commits: boolean): void {
      listening.abort();
      setDragging(undefined);
      if (commits && to !== undefined && to !== from) onMove?.(from, to);
    }

    const options = { signal: listening.signal, capture: true };
    window.addEventListener('pointermove', move, options);
    window.addEventListener('pointerup', () => end(true), options);
    window.addEventListener('pointercancel', () => end(false), options);
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
  }

  function stateOf(index: number): ItemProps['data-reorderable'] {
    if (index === dragging?.from) return 'dragged';
    if (index !== dragging?.to) return '';
    return index < dragging.from ? 'drop-before' : 'drop-after';
  }

  return (index) => ({
    'data-reorderable': stateOf(index),
    onPointerDown: (event) => begin(index, event),
  });
}
