import { ViewPart } from '@armature/core';
import { transformPoint } from '@armature/geometry';
import { useLayoutEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { AccessibleMirror, domIdOf } from './AccessibleMirror';
import { Announcer } from './Announcer';
import './canvas.css';
import { CanvasStage } from './CanvasStage';
import { connectInput } from './dom-input';
import { LabelEditor } from './LabelEditor';
import { RefusalHint } from './RefusalHint';
import type { Surface } from './surface';
import type { Theme } from './theme';

interface Props {
  readonly surface: Surface;
  readonly theme: Theme;
  /** Must keep its identity from one render to the next. */
  readonly onContextMenu?: (event: MouseEvent) => void;
}

/** Shows a diagram viewer, and gives it the user's input. It fills its parent and is one tab stop. */
export function DiagramCanvas({ surface, theme, onContextMenu }: Props): ReactElement {
  const { viewer } = surface;
  const { domain } = viewer;
  const element = useRef<HTMLDivElement>(null);
  const focusPart = useSyncExternalStore(
    viewer.selection.changed.subscribe,
    () => viewer.focusPart,
  );

  useLayoutEffect(() => {
    const sheet = element.current;
    if (!sheet) return undefined;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    // The mouse events that follow a tap would take the focus from what the tap has opened.
    sheet.addEventListener(
      'touchend',
      (event) => event.cancelable && event.preventDefault(),
      options,
    );
    const noteArrival = (event: Event): unknown =>
      sheet.toggleAttribute(
        'data-tabbed-to',
        event instanceof KeyboardEvent && event.key === 'Tab',
      );
    for (const name of ['keyup', 'pointerdown', 'blur'])
      sheet.addEventListener(name, noteArrival, options);

    const stops = [
      () => listening.abort(),
      viewer.menuRequested.subscribe((screen) => {
        const { x, y } = transformPoint(surface.placement, screen);
        onContextMenu?.(new MouseEvent('contextmenu', { clientX: x, clientY: y }));
      }),
      surface.mount(sheet),
      connectInput(sheet, viewer, { locate: (event) => surface.track(event), onContextMenu }),
      domain.toolChanged.subscribe(() => (sheet.style.cursor = domain.cursor ?? '')),
    ];
    return () => stops.forEach((stop) => stop());
  }, [surface, viewer, domain, onContextMenu]);

  return (
    <div className="armature-canvas" style={{ background: theme.background }}>
      <div
        ref={element}
        data-armature-canvas=""
        role="listbox"
        aria-label="Canvas"
        aria-roledescription="diagram"
        aria-multiselectable
        aria-activedescendant={focusPart instanceof ViewPart ? domIdOf(focusPart) : undefined}
        tabIndex={0}
      >
        <div aria-hidden>
          <CanvasStage surface={surface} theme={theme} />
        </div>
        <AccessibleMirror surface={surface} />
      </div>
      <LabelEditor surface={surface} theme={theme} />
      <RefusalHint surface={surface} />
      <Announcer viewer={viewer} />
    </div>
  );
}
