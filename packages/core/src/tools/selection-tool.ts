import { DiagramViewer } from '../diagram/diagram-viewer';
import type { EditPart } from '../parts/edit-part';
import type { Handle } from '../parts/policy';
import type { RequestOf } from '../parts/requests';
import type { Gesture, Pointer, ToolSpec } from './gesture';
import { marqueeGesture } from './marquee';
import { withOptions, type ToolOptions } from './options';
import { selectGesture } from './select-gesture';

function selectRequest({ point, modifiers }: Pointer): RequestOf<'select'> {
  return { kind: 'select', point, modifiers };
}

function handleUnder({ viewer, point }: Pointer): Handle | undefined {
  return viewer instanceof DiagramViewer ? viewer.handleAt(point) : undefined;
}

function trackerOf(part: EditPart, pointer: Pointer): Gesture {
  for (const { policy } of part.policies) {
    const gesture = policy.track?.(pointer, part);
    if (gesture) return gesture;
  }
  return selectGesture(part, pointer);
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
    press(pointer) {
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
