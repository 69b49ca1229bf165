import { translation } from '@armature/geometry';
import { group, hasStroke, isVisibleColor, pathFigure, type Figure } from './figure';

const SHADE = '#00000040';
const OFFSET = translation({ x: 2, y: 3 });

function shadowOf(figure: Figure): Figure | undefined {
  if (figure.kind === 'group')
    return group(figure.children.map(shadowOf), { matrix: figure.matrix, clip: figure.clip });
  if (figure.kind !== 'path') return undefined;
  if (isVisibleColor(figure.fill))
    return pathFigure(figure.path, { fill: SHADE, fillRule: figure.fillRule });
  return hasStroke(figure) ? { ...figure, stroke: SHADE } : undefined;
}

/** A figure above the shadow of its paths. */
export function withShadow(figure: Figure): Figure {
  return group([group([shadowOf(figure)], { matrix: OFFSET }), figure]);
}
