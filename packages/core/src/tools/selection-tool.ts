import { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import { selectionKeys } from '../keyboard/dragging';
import type { EditPart } from '../parts/edit-part';
import type { Handle } from '../parts/policy';
import type { RequestOf } from '../parts/requests';
import { guideUnder, rulerUnder } from '../snapping/rulers';
import type { Gesture, Pointer, ToolSpec } from './gesture';
import { marqueeGesture } from './marquee';
import { withOptions, type ToolOptions } from './options';
import { selectGesture } from './select-gesture';

/** In screen pixels. */
const BORDER_REACH = 6;

function selectRequest({ point, modifiers }: Pointer): RequestOf<'select'> {
  return { kind: 'select', point, modifiers };
}

/** A ruler, a handle, or a guide where it runs over nothing but the background or a container. */
function handleUnder(pointer: Pointer): Pick<Handle, 'cursor' | 'track'> | undefined {
  const { viewer, point } = pointer;
  if (!(viewer instanceof DiagramViewer)) return undefined;
  const handle = rulerUnder(pointer) ?? viewer.handleAt(point);
  const guide = guideUnder(pointer);
  if (handle || !guide) return handle;
  const part = pointer.findTarget(selectRequest(pointer));
  return !part || (part instanceof NodePart && part.isContainer) ? guide : undefined;
}

/** An unfilled container, such as a lane, is dragged by its title or its border, and not here. */
function isAmongContents(part: EditPart, { point }: Pointer): boolean {
  if (!(part instanceof NodePart) || !part.isContainer || part.children.length === 0) return false;
  return part.hit(point, BORDER_REACH / part.canvas.viewport.zoom) === 'hollow';
}

function trackerOf(part: EditPart, pointer: Pointer): Gesture {
  for (const { policy } of part.policies) {
    const gesture = policy.track?.(pointer, part);
    if (gesture) return gesture;
  }
  const marquee = isAmongContents(part, pointer) && marqueeGesture(pointer);
  if (!marquee) return selectGesture(part, pointer);
  return { ...marquee, clicked: (click) => selectGesture(part, pointer).clicked?.(click) };
}

/** The default tool. It hands each press to the tracker of a handle, of a part, or of a marquee. */
export function selectionTool(options: ToolOptions = {}): ToolSpec {
  const spec: ToolSpec = {
    name: 'select',
    unloadWhenFinished: false,
    aim(pointer) {
      const handle = handleUnder(pointer);
      if (handle) return { cursor: handle.cursor };
      const request = selectRequest(pointer);
      return { request, target: pointer.findTarget(request) };
    },
    hoverRequest: (pointer) => ({ ...selectRequest(pointer), kind: 'selectHover' }),
    keyDown: selectionKeys(),
    press(pointer) {
      if (pointer.viewer instanceof DiagramViewer) pointer.viewer.handleFocus.clear();
      const handle = handleUnder(pointer);
      if (handle) return handle.track(pointer);
      const part = pointer.findTarget(selectRequest(pointer));
      if (part) return trackerOf(part, pointer);
      return (
        marqueeGesture(pointer) ?? {
          name: 'deselect',
          clicked: () => pointer.viewer.selection.clear(),
        }
      );
    },
    doubleClick({ viewer, point, modifiers }) {
      const handle = viewer instanceof DiagramViewer ? viewer.handleAt(point) : undefined;
      if (handle?.doubleClick?.()) return;
      const part = viewer.partAt(point);
      if (part?.isSelectable && !viewer.selection.has(part)) viewer.selection.set([part]);
      part?.perform({ kind: 'open', point, modifiers });
    },
    contextMenu(pointer) {
      const { selection } = pointer.viewer;
      const part = pointer.findTarget(selectRequest(pointer));
      if (part && !selection.has(part)) selection.set([part]);
    },
  };
  return withOptions(spec, options);
}
