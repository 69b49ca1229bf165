import type { Pointer, ToolSpec } from '../tools/gesture';
import { marqueeGesture } from '../tools/marquee';
import { selectGesture } from '../tools/select-gesture';

function pressAsIfWithShift(pointer: Pointer): ReturnType<ToolSpec['press']> {
  const modifiers = { ...pointer.modifiers, shift: true };
  const adding = { ...pointer, modifiers };
  const part = pointer.findTarget({ kind: 'select', point: pointer.point, modifiers });
  if (part) return selectGesture(part, adding);
  return marqueeGesture(adding, { behaviour: 'nodesTouchedAndRelated' });
}

/** For those who cannot hold Shift: a tap adds or drops a part, and a band adds all that it touches. */
export const SELECT_SEVERAL_TOOL: ToolSpec = {
  name: 'selectSeveral',
  unloadWhenFinished: false,
  press: pressAsIfWithShift,
  // The menu opens for the selection as it stands.
  contextMenu: () => undefined,
};
