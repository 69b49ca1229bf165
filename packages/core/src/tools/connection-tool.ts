import { withDefaultLine } from '../arranging/default-style';
import { farEndOpener } from '../assistants/menus';
import { fineSoFar } from '../commands/command';
import { EditLabel } from '../commands/labels';
import { connectByKey } from '../keyboard/connecting';
import type { EditPart } from '../parts/edit-part';
import type { EdgeFactory, RequestOf } from '../parts/requests';
import type { Drag, Gesture, Pointer, Proposal, ToolSpec, VirtualPointer } from './gesture';
import type { KeyInput } from './input';
import { ifType, withOptions, type ToolOptions } from './options';
import { selectDrawn } from './select-created';

export interface ConnectionOptions extends ToolOptions {
  /** Asked once both ends are chosen. The connection is made only if it answers true. */
  readonly confirm?: (request: RequestOf<'connectionEnd'>) => Promise<boolean>;
}

const drawnByPointer = new WeakSet<EditPart>();

/** Enter labels the line that a pointer has just drawn. Once keys steer, it picks an end. */
function isForLabel({ key }: KeyInput, { canvas, spot }: VirtualPointer): boolean {
  const { selection, focusPart, domain } = canvas;
  if (key !== 'Enter' || spot || domain.tool.report.state !== 'initial') return false;
  const line = selection.primary;
  return line !== undefined && line === focusPart && drawnByPointer.has(line);
}

/** Connects by dragging from source to target, or by clicking one and then the other. */
export function connectionTool(plain: EdgeFactory, options: ConnectionOptions = {}): ToolSpec {
  const confirm = ifType('function', options.confirm);

  function aim({ viewer, point, findTarget }: Pointer): Proposal {
    const factory = withDefaultLine(viewer.domain, plain);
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
    const dragged = ({ viewer, point, findTarget, isKeyboard }: Drag): Proposal => {
      const search: RequestOf<'connectionEnd'> = {
        kind: 'connectionEnd',
        factory: withDefaultLine(viewer.domain, plain),
        point,
        source,
        sourcePoint: pointer.point,
        startCommand,
      };
      const target = findTarget(search);
      const request = { ...search, target };
      const openMenu = target ? undefined : farEndOpener(source, plain, point);
      if (openMenu) {
        const command = fineSoFar(EditLabel.connect);
        return { request, sources: [source], command, exact: () => ({ done: openMenu }) };
      }
      return {
        request,
        sources: [source],
        target,
        command: target?.commandFor(request),
        confirm: confirm && (() => confirm(request)),
        done(changes) {
          selectDrawn(viewer, changes);
          const line = viewer.selection.primary;
          if (line && !isKeyboard) drawnByPointer.add(line);
        },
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
      keyDown: (input, pointer) => !isForLabel(input, pointer) && connectByKey(input, pointer),
    },
    options,
  );
}
