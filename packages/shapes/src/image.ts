import {
  centerOf,
  ellipsePath,
  find,
  group,
  paintOf,
  pathFigure,
  pointIn,
  polygonPath,
  rectPath,
  type Figure,
  type NodeType,
  type Rect,
} from '@armature/api';
import { pointsIn } from './define';

/** A picture of a picture: hills and a sun. */
function placeholder(box: Rect): Figure {
  const side = Math.min(box.width, box.height) * 0.6;
  const center = centerOf(box);
  const icon = { x: center.x - side / 2, y: center.y - side / 2, width: side, height: side };
  const sun = { ...pointIn(icon, { x: 0.1, y: 0.1 }), width: side / 4, height: side / 4 };
  const hills = pointsIn(icon, [0, 0.9], [0.3, 0.5], [0.45, 0.68], [0.68, 0.3], [1, 0.9]);
  return group([
    pathFigure(rectPath(box, 3), { fill: '#f1f3f6', stroke: '#aab1bd' }),
    pathFigure([...ellipsePath(sun), ...polygonPath(hills)], { fill: '#aab1bd' }),
  ]);
}

export const image: NodeType = {
  id: 'image',
  name: 'Image',
  size: { width: 100, height: 80 },
  style: { fill: 'none', stroke: 'none', labelPlacement: 'below', wrap: false },
  figure({ box, style, record, model }) {
    const url = find(model, 'asset', record.asset)?.url;
    // Only what the document itself holds is shown: the page calls no outside address.
    const picture: Figure = url?.startsWith('data:image/')
      ? { kind: 'image', url, bounds: box, stretches: style.params.stretches === true }
      : placeholder(box);
    return group([pathFigure(rectPath(box), paintOf(style)), picture]);
  },
};
