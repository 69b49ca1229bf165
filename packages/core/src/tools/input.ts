import type { Point } from '@armature/geometry';

export interface Modifiers {
  readonly shift: boolean;
  readonly alt: boolean;
  /** Cmd on Apple platforms, else Ctrl. */
  readonly mod: boolean;
  readonly ctrl: boolean;
}

export const NO_MODIFIERS: Modifiers = { shift: false, alt: false, mod: false, ctrl: false };

export type PointerButton = 'primary' | 'middle' | 'secondary';

interface AtPoint {
  /** In the viewer's own pixels. */
  readonly screen: Point;
  readonly modifiers: Modifiers;
}

export interface PointerInput extends AtPoint {
  readonly type: 'pointerDown' | 'pointerMove' | 'pointerUp';
  /** The button that went down or up. */
  readonly button?: PointerButton;
  /** Whether any button is down after this event. */
  readonly isPressed: boolean;
  /** Touch and pen act as the primary button. A finger has a wider drag threshold. */
  readonly isTouch?: boolean;
  readonly isPen?: boolean;
  /** No other finger is on the screen. */
  readonly isFirstTouch?: boolean;
  /** When it happened, by the clock. A busy page hears of it later. */
  readonly time?: number;
  /** Tells one finger from another. */
  readonly pointerId?: number;
}

export interface ClickInput extends AtPoint {
  readonly type: 'doubleClick' | 'contextMenu';
}

export interface WheelInput extends AtPoint {
  readonly type: 'wheel';
  /** In pixels. */
  readonly delta: Point;
}

export interface KeyInput {
  readonly type: 'keyDown' | 'keyUp';
  /** As in `KeyboardEvent`. */
  readonly key: string;
  readonly code?: string;
  readonly modifiers: Modifiers;
  readonly isRepeat?: boolean;
  /** The Latin capital that the layout gives this key, whatever it has just typed. */
  readonly letter?: string | undefined;
  readonly isAltGraph?: boolean;
  /** The key belongs to an input method, and is no command. */
  readonly isComposing?: boolean;
}

export interface LossInput {
  readonly type: 'pointerLeave' | 'pointerCancel' | 'blur';
  readonly isTouch?: boolean;
  readonly pointerId?: number;
}

/** What a viewer's host reports, free of any DOM type. */
export type Input = PointerInput | ClickInput | WheelInput | KeyInput | LossInput;
