import type {
  Input,
  KeyInput,
  Modifiers,
  PointerButton,
  PointerInput,
  Viewer,
} from '@armature/core';
import { scale, type Point } from '@armature/geometry';
import type { Unsubscribe } from '@armature/model';

export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** By `MouseEvent.button`: the button's name, and its bit in `MouseEvent.buttons`. */
const BUTTONS: readonly (readonly [PointerButton, number])[] = [
  ['primary', 1],
  ['middle', 4],
  ['secondary', 2],
];
/** By `WheelEvent.deltaMode`: pixels, lines, pages. */
const PIXELS_PER_WHEEL_UNIT = [1, 16, 400];
const IME_KEY_CODE = 229;

type ModifierKeys = Pick<MouseEvent, 'shiftKey' | 'altKey' | 'metaKey' | 'ctrlKey'>;

export function modifiersOf({ shiftKey, altKey, metaKey, ctrlKey }: ModifierKeys): Modifiers {
  return { shift: shiftKey, alt: altKey, mod: IS_APPLE ? metaKey : ctrlKey, ctrl: ctrlKey };
}

export function keyInputOf(event: KeyboardEvent): KeyInput {
  // Only the legacy code tells which letter a key has, when Option has made it type another.
  const { key, code, repeat, keyCode } = event;
  const legacy = String.fromCharCode(keyCode);
  return {
    type: event.type === 'keydown' ? 'keyDown' : 'keyUp',
    key,
    code,
    letter: /^[A-Z]$/.test(legacy) ? legacy : undefined,
    modifiers: modifiersOf(event),
    isRepeat: repeat,
    // Firefox on a Mac calls the Option key AltGraph.
    isAltGraph: !IS_APPLE && event.getModifierState('AltGraph'),
    // The keys that begin and end a composition have only the legacy code to show for it.
    isComposing: event.isComposing || keyCode === IME_KEY_CODE,
  };
}

function deviceOf({
  pointerType,
  pointerId,
}: PointerEvent): Pick<PointerInput, 'isTouch' | 'isPen' | 'pointerId'> {
  return { isTouch: pointerType === 'touch', isPen: pointerType === 'pen', pointerId };
}

function pointerInputOf(event: PointerEvent, screen: Point): PointerInput {
  const common = {
    screen,
    modifiers: modifiersOf(event),
    isPressed: event.buttons !== 0,
    ...deviceOf(event),
    isFirstTouch: event.isPrimary,
    time: event.timeStamp,
  };
  const [name, bit] = BUTTONS[event.button] ?? [];
  // A second button going down or up while one is held comes as a `pointermove`.
  if (name === undefined || bit === undefined) return { ...common, type: 'pointerMove' };
  const isDown =
    event.type === 'pointerdown' || (event.type === 'pointermove' && (event.buttons & bit) !== 0);
  const button = IS_APPLE && isDown && event.ctrlKey ? 'secondary' : name;
  return { ...common, type: isDown ? 'pointerDown' : 'pointerUp', button };
}

export interface InputOptions {
  /** From a mouse event to the viewer's own pixels. */
  readonly locate: (event: MouseEvent) => Point;
  /** Called when the tool allows a context menu here. */
  readonly onContextMenu?: ((event: MouseEvent) => void) | undefined;
}

/** Reports an element's pointer, wheel and key events to a viewer's edit domain. */
export function connectInput(
  element: HTMLElement,
  viewer: Viewer,
  options: InputOptions,
): Unsubscribe {
  const listening = new AbortController();
  const send = (input: Input): boolean => viewer.domain.dispatch(viewer, input);
  const at = (event: MouseEvent): { screen: Point; modifiers: Modifiers } => ({
    screen: options.locate(event),
    modifiers: modifiersOf(event),
  });
  function on<Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void {
    element.addEventListener(name, listener, { signal: listening.signal, passive: false });
  }

  on('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    element.focus({ preventScroll: true });
    send(pointerInputOf(event, options.locate(event)));
  });
  for (const name of ['pointermove', 'pointerup'] as const) {
    on(name, (event) => send(pointerInputOf(event, options.locate(event))));
  }
  on('pointerleave', (event) => send({ type: 'pointerLeave', ...deviceOf(event) }));
  on('pointercancel', (event) => send({ type: 'pointerCancel', ...deviceOf(event) }));
  on('blur', () => send({ type: 'blur' }));
  // The middle button would start the browser's own scrolling.
  on('mousedown', (event) => event.button === 1 && event.preventDefault());
  on('dblclick', (event) => send({ type: 'doubleClick', ...at(event) }));
  on('contextmenu', (event) => {
    event.preventDefault();
    if (send({ type: 'contextMenu', ...at(event) })) options.onContextMenu?.(event);
  });
  on('wheel', (event) => {
    const delta = scale(
      { x: event.deltaX, y: event.deltaY },
      PIXELS_PER_WHEEL_UNIT[event.deltaMode] ?? 1,
    );
    if (send({ type: 'wheel', delta, ...at(event) })) event.preventDefault();
  });
  for (const name of ['keydown', 'keyup'] as const) {
    on(name, (event) => {
      if (event.defaultPrevented) return;
      // Alt on its own would move the focus to the browser's menu, in the midst of a clone.
      if (send(keyInputOf(event)) || event.key === 'Alt') event.preventDefault();
    });
  }
  return () => listening.abort();
}
