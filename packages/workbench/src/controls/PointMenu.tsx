import type { Point } from '@armature/geometry';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useWorkbench } from '../context';
import { MenuPopover } from './menus';

interface Props {
  readonly label: string;
  /** In client coordinates. */
  readonly at: Point;
  readonly onClose: () => void;
  /** `closeNow` is for items that move the focus, which an open menu would hold on to. */
  readonly children: (closeNow: () => void) => ReactNode;
}

/** A menu that opens at a point, as for a right click. */
export function PointMenu({ label, at, onClose, children }: Props): ReactElement {
  const { surface, territory } = useWorkbench();
  const anchor = useRef<HTMLSpanElement>(null);

  function closeNow(): void {
    flushSync(onClose);
    surface.focus();
  }

  // A press elsewhere closes the menu and still counts, so one right-click moves it to another shape.
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const closeIfOutside = ({ target }: Event): void => {
      if (!territory.closest(target, '.armature.popover')) flushSync(onClose);
    };
    window.addEventListener('pointerdown', closeIfOutside, options);
    window.addEventListener('wheel', closeIfOutside, options);
    window.addEventListener('contextmenu', (event) => event.preventDefault(), options);
    return () => listening.abort();
  }, [onClose, territory]);

  return (
    <>
      <span ref={anchor} className="menu-anchor" style={{ left: at.x, top: at.y }} />
      <MenuPopover
        label={label}
        isOpen
        isNonModal
        triggerRef={anchor}
        placement="bottom start"
        onOpenChange={onClose}
      >
        {children(closeNow)}
      </MenuPopover>
    </>
  );
}
