import { orderBetween, type ElementRecord } from '@armature/model';
import { refuse } from '../commands/command';
import { NodeLook } from '../diagram/node-look';
import { READ_ONLY_REFUSAL } from '../editor/domain';
import type { Editor } from '../editor/editor';
import { planShowing } from '../elements/showing';
import { viewTypeFor } from '../elements/view-types';
import type { Figure } from '../figures/figure';
import type { Pointer, Proposal, ToolSpec } from '../tools/gesture';

function ghostOf(
  { domain, canvas }: Editor,
  element: ElementRecord | undefined,
): Figure | undefined {
  const type = element && viewTypeFor(domain, element, canvas.diagramType)?.type;
  if (!element || type === undefined) return undefined;
  const place = { id: 'ghost', parent: 'ghost', order: orderBetween(), x: 0, y: 0 };
  const record = {
    ...place,
    kind: 'node',
    type,
    element: element.id,
    label: element.name,
  } as const;
  const { notation, store } = domain;
  return new NodeLook(record, notation.sizeOf(record), notation, store).figure();
}

/** For rows that are dragged over the canvas: shows their elements where the button is released. */
export function showingTool(editor: Editor, elements: readonly ElementRecord[]): ToolSpec {
  const plan = editor.domain.isReadOnly ? READ_ONLY_REFUSAL : planShowing(editor.canvas, elements);
  const figure = typeof plan === 'string' ? undefined : ghostOf(editor, plan[0]);
  const ids = elements.map(({ id }) => id);

  function propose({ point }: Pointer): Proposal {
    if (typeof plan === 'string') return { command: refuse(plan), cursor: 'not-allowed' };
    return {
      feedback: figure ? [{ kind: 'ghost', figure, origin: point }] : [],
      done: () => void editor.showElements(ids, { at: point }),
    };
  }
  return {
    name: 'show',
    cursor: 'copy',
    aim: propose,
    press: () => ({ name: 'show', pressed: propose, dragged: propose }),
  };
}
