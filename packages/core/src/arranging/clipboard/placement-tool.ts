import { translation } from '@armature/geometry';
import { DiagramViewer, withDiagram } from '../../diagram/diagram-viewer';
import type { EditDomain } from '../../editor/domain';
import { scratchDomain } from '../../editor/scratch';
import { group, type Figure } from '../../figures/figure';
import type { Pointer, Proposal, ToolSpec } from '../../tools/gesture';
import { FRAGMENT_ROOT, type Fragment } from '../fragment';
import { fragmentRecords } from './fragment-text';
import { deltaTo, proposePaste } from './pasting';

/** A picture of a fragment, in its own coordinates, as the domain's types would draw it. */
export function fragmentFigure(domain: EditDomain, fragment: Fragment): Figure {
  const scratch = scratchDomain(domain, fragmentRecords(fragment));
  return withDiagram(scratch, FRAGMENT_ROOT, ({ scene }) =>
    group(
      scene.resting().map(({ figure, origin }) => group([figure], { matrix: translation(origin) })),
    ),
  );
}

/** Shows a fragment's figure at the pointer, and places a copy where the button is released. */
export function placementTool(fragment: Fragment, figure: Figure): ToolSpec {
  function propose({ viewer, point }: Pointer): Proposal | undefined {
    if (!(viewer instanceof DiagramViewer)) return undefined;
    const origin = deltaTo(viewer, fragment, point);
    return {
      ...proposePaste(viewer, fragment, origin),
      feedback: [{ kind: 'ghost', figure, origin }],
    };
  }
  return {
    name: 'place',
    cursor: 'crosshair',
    aim: propose,
    press: () => ({ name: 'place', pressed: propose, dragged: propose }),
  };
}
