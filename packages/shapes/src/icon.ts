import {
  centerOf,
  ellipsePath,
  group,
  mapPath,
  parseIconPath,
  pathFigure,
  rectPath,
  type Icon,
  type NodeType,
  type Path,
} from '@armature/api';

/** The side of the square that an icon is drawn in. */
const SIDE = 24;
/** In that square's units, at a line width of one. */
const LINE_WIDTH = 1.25;
const PLACEHOLDER = ellipsePath({ x: 2, y: 2, width: SIDE - 4, height: SIDE - 4 });

const parsed = new WeakMap<Icon, Path>();

function pathOf(icon: Icon | undefined): Path {
  if (!icon) return PLACEHOLDER;
  const path = parsed.get(icon) ?? parseIconPath(icon.path);
  parsed.set(icon, path);
  return path;
}

/** Shows its record's icon in the line's colour, as large as the box allows. */
export const icon: NodeType = {
  id: 'icon',
  name: 'Icon',
  size: { width: 48, height: 48 },
  style: { fill: 'none', labelPlacement: 'below', wrap: false, radius: 6 },
  figure({ box, style, record }) {
    const scale = Math.min(box.width, box.height) / SIDE;
    const center = centerOf(box);
    const path = mapPath(pathOf(record.icon), ({ x, y }) => ({
      x: center.x + (x - SIDE / 2) * scale,
      y: center.y + (y - SIDE / 2) * scale,
    }));
    const { stroke, strokeWidth } = style;
    const fillRule = record.icon?.fillRule;
    return group([
      pathFigure(rectPath(box, style.radius), { fill: style.fill }),
      fillRule
        ? pathFigure(path, { fill: stroke, fillRule })
        : pathFigure(path, { stroke, strokeWidth: LINE_WIDTH * scale * strokeWidth, cap: 'round' }),
    ]);
  },
};
