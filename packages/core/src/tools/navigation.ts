import { clamp, scale, subtract, type Point } from '@armature/geometry';
import type { Viewport } from '../diagram/viewport';
import type { Input, KeyInput, PointerButton, WheelInput } from './input';

/** A pinch reports many small deltas and a wheel few large ones, so one event is capped. */
const ZOOM_PER_PIXEL = 0.01;
const LARGEST_ZOOM_DELTA = 20;

/** Pans and zooms. It sees input before the tool does, and so works in the midst of any gesture. */
export class Navigation {
  private isSpaceHeld = false;
  /** Whether Space is down, and has so far neither panned nor repeated. */
  private mayBeTap = false;
  private pan: { readonly button: PointerButton; readonly last: Point } | undefined;

  constructor(private readonly onSpaceTap: (input: KeyInput) => void) {}

  get cursor(): string | undefined {
    if (this.pan) return 'grabbing';
    return this.isSpaceHeld ? 'grab' : undefined;
  }

  /** Returns whether it used the input. */
  handle(viewport: Viewport, input: Input): boolean {
    switch (input.type) {
      case 'wheel':
        turnWheel(viewport, input);
        return true;
      case 'keyDown':
      case 'keyUp':
        if (input.key !== ' ') return false;
        if (input.type === 'keyUp' && this.mayBeTap) this.onSpaceTap({ ...input, type: 'keyDown' });
        this.isSpaceHeld = input.type === 'keyDown';
        this.mayBeTap = this.isSpaceHeld && !input.isRepeat;
        return true;
      case 'pointerDown': {
        const { button, screen } = input;
        this.mayBeTap = false;
        if (button !== 'middle' && !(button === 'primary' && this.isSpaceHeld)) return false;
        this.pan = { button, last: screen };
        return true;
      }
      case 'pointerMove':
        if (!input.isPressed) this.pan = undefined;
        if (!this.pan) return false;
        viewport.panBy(subtract(input.screen, this.pan.last));
        this.pan = { ...this.pan, last: input.screen };
        return true;
      case 'pointerUp':
        if (!this.pan || this.pan.button !== input.button) return false;
        this.pan = undefined;
        return true;
      case 'blur':
      case 'pointerCancel':
        this.isSpaceHeld = false;
        this.mayBeTap = false;
        this.pan = undefined;
        return false;
      default:
        return false;
    }
  }
}

function turnWheel(viewport: Viewport, { delta, screen, modifiers }: WheelInput): void {
  // Browsers report a pinch as the wheel with Ctrl held, on every platform.
  if (modifiers.mod || modifiers.ctrl) {
    const pixels = clamp(delta.y, -LARGEST_ZOOM_DELTA, LARGEST_ZOOM_DELTA);
    viewport.zoomTo(viewport.zoom * Math.exp(-pixels * ZOOM_PER_PIXEL), screen);
  } else {
    const isSideways = modifiers.shift && delta.x === 0;
    viewport.panBy(scale(isSideways ? { x: delta.y, y: 0 } : delta, -1));
  }
}
