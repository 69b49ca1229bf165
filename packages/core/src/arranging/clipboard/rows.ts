import { ORIGIN, type Point } from '@armature/geometry';
import { combine, refuse } from '../../commands/command';
import type { DiagramViewer } from '../../diagram/diagram-viewer';
import { NodePart } from '../../diagram/node-part';
import { nodeTypes } from '../../diagram/types';
import { wholeOf } from '../../structure/compartments';
import type { Proposal } from '../../tools/gesture';
import { selectCreated } from '../../tools/select-created';
import { insertionEdits, rootsOf, type Fragment } from '../fragment';

/**
 * Rows of lists go into the shape at the point, or else the selected one, each to the list of its
 * kind. Nothing unless the fragment has such rows.
 */
export function proposeRowPaste(
  canvas: DiagramViewer,
  fragment: Fragment,
  point: Point | undefined,
): Pick<Proposal, 'command' | 'done'> | undefined {
  const { domain, selection } = canvas;
  const roots = rootsOf(fragment);
  const rowTypes = new Set(domain.config.all(nodeTypes).map(({ rowType }) => rowType));
  const kinds = [...new Set(roots.map(({ type }) => type))];
  if (!kinds.some((type) => rowTypes.has(type))) return undefined;
  if (!kinds.every((type) => rowTypes.has(type)))
    return { command: refuse('Rows and shapes cannot be pasted together.') };

  const aimed = [point && canvas.partAt(point), selection.primary].find(
    (one) => one instanceof NodePart,
  );
  const whole = aimed && (wholeOf(aimed) ?? aimed);
  const commands = kinds.map((type) => {
    const list = whole?.childNodes.find((one) => one.type.rowType === type && !one.isHidden);
    if (!list)
      return refuse(`Select a shape that can hold “${domain.notation.nodeType(type).name}” first.`);
    const views = roots.filter((row) => row.type === type).map((row) => ({ ...row, ...ORIGIN }));
    return domain.edit(
      'Paste',
      insertionEdits({ ...fragment, views }, { parent: list.id, shift: ORIGIN }, domain),
    );
  });
  return { command: combine(commands, 'Paste'), done: (changes) => selectCreated(canvas, changes) };
}
