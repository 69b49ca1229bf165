import { actionsOf, isActionEnabled, paletteEntries, type Action } from '@armature/core';
import type { Point } from '@armature/geometry';
import { useEffect, useRef, type ReactElement } from 'react';
import { Separator } from 'react-aria-components';
import { flushSync } from 'react-dom';
import { useWorkbench } from '../context';
import { ActionItems, MenuPopover, Submenu } from '../controls/menus';

interface Props {
  /** In client coordinates. */
  readonly at: Point;
  readonly onClose: () => void;
}

export function ContextMenu({ at, onClose }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const anchor = useRef<HTMLSpanElement>(null);
  const isEnabled = (action: Action): boolean => isActionEnabled(editor, action);
  const arranging = actionsOf(editor, 'arrange');
  const toolIds = new Set(editor.domain.config.all(paletteEntries).map(({ id }) => `tool.${id}`));
  const tools = actionsOf(editor).filter(({ id }) => toolIds.has(id));

  /** An open menu holds on to the focus, which an action such as editing a label must take. */
  function closeNow(): void {
    flushSync(onClose);
    surface.focus();
  }

  // A press elsewhere closes the menu and still counts, so one right-click moves it to another shape.
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const closeIfOutside = ({ target }: Event): void => {
      if (target instanceof Element && !target.closest('.popover')) flushSync(onClose);
    };
    window.addEventListener('pointerdown', closeIfOutside, options);
    window.addEventListener('wheel', closeIfOutside, options);
    window.addEventListener('contextmenu', (event) => event.preventDefault(), options);
    return () => listening.abort();
  }, [onClose]);

  return (
    <>
      <span ref={anchor} className="menu-anchor" style={{ left: at.x, top: at.y }} />
      <MenuPopover
        label="Context menu"
        isOpen
        isNonModal
        triggerRef={anchor}
        placement="bottom start"
        onOpenChange={onClose}
      >
        <ActionItems
          beforeAction={closeNow}
          actions={actionsOf(editor, 'context').filter(isEnabled)}
        />
        {tools.length > 0 && <Separator />}
        {arranging.some(isEnabled) && (
          <Submenu label="Arrange" icon="align-left">
            <ActionItems beforeAction={closeNow} actions={arranging} />
          </Submenu>
        )}
        {tools.length > 0 && (
          <Submenu label="Draw" icon="shapes">
            <ActionItems beforeAction={closeNow} actions={tools} />
          </Submenu>
        )}
      </MenuPopover>
    </>
  );
}
