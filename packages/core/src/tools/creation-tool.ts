import { clampSize, type Point, type SizeLimits } from '@armature/geometry';
import type { NodeFactory, RequestOf } from '../parts/requests';
import { DEFAULT_LIMITS } from '../policies/resizing';
import type { Drag, Pointer, Proposal, ToolSpec } from './gesture';
import { ifType, validLimits, withOptions, type ToolOptions } from './options';
import { selectCreated } from './select-created';

export interface CreationOptions extends ToolOptions {
  /** For a rectangle that is dragged out. */
  readonly limits?: SizeLimits;
  /** Opens the new node's label for typing. */
  readonly editsLabel?: boolean;
}

function draggedRequest(factory: NodeFactory, drag: Drag, limits: SizeLimits): RequestOf<'create'> {
  const { delta } = drag;
  const size = clampSize({ width: Math.abs(delta.x), height: Math.abs(delta.y) }, limits);
  // The corner at the press stays put, whichever way the drag goes and however it is clamped.
  const point = {
    x: Math.round(drag.origin.x) - (delta.x < 0 ? size.width : 0),
    y: Math.round(drag.origin.y) - (delta.y < 0 ? size.height : 0),
  };
  return { kind: 'create', factory, point, size };
}

export function creationTool(factory: NodeFactory, options: CreationOptions = {}): ToolSpec {
  const limits = { ...DEFAULT_LIMITS, ...validLimits(options.limits) };
  const clickRequest = (point: Point): RequestOf<'create'> => ({ kind: 'create', factory, point });

  function propose({ viewer, findTarget }: Pointer, request: RequestOf<'create'>): Proposal {
    const target = findTarget(request);
    return {
      request,
      target,
      command: target?.commandFor(request),
      done(changes) {
        selectCreated(viewer, changes);
        if (!ifType('boolean', options.editsLabel)) return;
        viewer.selection.primary?.perform({ kind: 'directEdit', field: 'label' });
      },
    };
  }

  const spec: ToolSpec = {
    name: 'create',
    cursor: 'crosshair',
    aim: (pointer) => propose(pointer, clickRequest(pointer.point)),
    press: () => ({
      name: 'create',
      locksTarget: true,
      pressed: (drag) => propose(drag, clickRequest(drag.origin)),
      dragged: (drag) => propose(drag, draggedRequest(factory, drag, limits)),
    }),
  };
  return withOptions(spec, options);
}
