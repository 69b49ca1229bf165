import { connectByKey } from '../keyboard/connecting';
import type { EdgeFactory, RequestOf } from '../parts/requests';
import type { Drag, Gesture, Pointer, Proposal, ToolSpec } from './gesture';
import { ifType, withOptions, type ToolOptions } from './options';
import { selectCreated } from './select-created';

export interface ConnectionOptions extends ToolOptions {
  /** Asked once both ends are chosen. The connection is made only if it answers true. */
  readonly confirm?: (request: RequestOf<'connectionEnd'>) => Promise<boolean>;
}

/** Connects by dragging from source to target, or by clicking one and then the other. */
export function connectionTool(factory: EdgeFactory, options: ConnectionOptions = {}): ToolSpec {
  const confirm = ifType('function', options.confirm);

  function aim({ point, findTarget }: Pointer): Proposal {
    const search: RequestOf<'connectionStart'> = { kind: 'connectionStart', factory, point };
    const source = findTarget(search);
    const request = { ...search, source };
    return { request, target: source, command: source?.commandFor(request) };
  }

  function press(pointer: Pointer): Gesture | undefined {
    const { target: source, command: startCommand } = aim(pointer);
    if (!source || !startCommand || startCommand.refusal !== undefined) {
      pointer.viewer.domain.announceRefusal(startCommand?.refusal);
      return undefined;
    }
    const dragged = ({ viewer, point, findTarget }: Drag): Proposal => {
      const search: RequestOf<'connectionEnd'> = {
        kind: 'connectionEnd',
        factory,
        point,
        source,
        sourcePoint: pointer.point,
        startCommand,
      };
      const target = findTarget(search);
      const request = { ...search, target };
      return {
        request,
        sources: [source],
        target,
        command: target?.commandFor(request),
        confirm: confirm && (() => confirm(request)),
        done: (changes) => selectCreated(viewer, changes),
      };
    };
    return {
      name: 'connect',
      awaitsSecondClick: true,
      pressed: () => ({ ...aim(pointer), sources: [source] }),
      dragged,
    };
  }

  return withOptions(
    {
      name: 'connect',
      cursor: 'crosshair',
      unloadWhenFinished: false,
      aim,
      press,
      keyDown: connectByKey,
    },
    options,
  );
}
