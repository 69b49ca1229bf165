import { ViewPart } from '@armature/core';
import { transformPoint } from '@armature/geometry';
import { useLayoutEffect, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { AccessibleMirror, domIdOf } from './access/AccessibleMirror';
import { Announcer } from './access/Announcer';
import './canvas.css';
import { CanvasStage } from './CanvasStage';
import { IS_APPLE, connectInput } from './dom-input';
import { LabelEditor } from './label-editing/LabelEditor';
import { RefusalHint } from './RefusalHint';
import type { Surface } from './surface';
import type { Theme } from './theme';

const KEYS_FOR_READING =
  `${IS_APPLE ? 'Command' : 'Control'} with an arrow goes from shape to shape, ` +
  'Alt with Down goes into one, and slash goes through its connections. Space selects.';
const KEYS_FOR_EDITING =
  'Arrows move the selection, and Enter edits its label. R then Enter adds a rectangle, ' +
  'C connects, and Shift F10 opens the menu.';

const ARRIVAL_KEYS = ['Tab', 'F6', 'Escape'];

interface Props {
  readonly surface: Surface;
  readonly theme: Theme;
  /** Must keep its identity from one render to the next. */
  readonly onContextMenu?: (event: MouseEvent) => void;
}

/** A key that is released on the canvas, but was pressed elsewhere, has brought the focus here. */
function markKeyboardArrival(sheet: HTMLElement, signal: AbortSignal): void {
  const mark = (isOn: boolean): unknown => sheet.toggleAttribute('data-keyed-to', isOn);
  let pressedHere: string | undefined;
  function onKey({ type, key }: KeyboardEvent): void {
    if (type === 'keydown') pressedHere = key;
    if (!ARRIVAL_KEYS.includes(key)) return;
    mark(pressedHere !== key);
  }
  function forget(): void {
    pressedHere = undefined;
    mark(false);
  }
  sheet.addEventListener('keydown', onKey, { signal });
  sheet.addEventListener('keyup', onKey, { signal });
  sheet.addEventListener('pointerdown', () => mark(false), { signal });
  sheet.addEventListener('blur', forget, { signal });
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
    markKeyboardArrival(sheet, listening.signal);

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
        aria-description={`${KEYS_FOR_READING} ${domain.isReadOnly ? 'Read-only.' : KEYS_FOR_EDITING}`}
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
