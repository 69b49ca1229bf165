import {
  edgeTypes,
  group,
  namedExtension,
  nodeTypes,
  paintOf,
  paletteProviders,
  pathFigure,
  pathOutline,
  rectPath,
  boxOutline,
  type Extension,
  type Figure,
  type NodeType,
  type PaletteEntry,
  type Path,
  type Rect,
  type ResolvedStyle,
} from '@armature/api';
import { cylinder, diamond, ellipse, rectangle, roundedRectangle } from './basic';
import { closed } from './define';
import { furtherType } from './further-types';
import { line } from './lines';
import { shapeTool, under } from './tools';

/** In diagram units, for a shape that is large enough. */
const SHADOW = 5;
const DEPTH = 10;

function offsetIn({ width, height }: Rect, usual: number): number {
  return Math.min(usual, width / 6, height / 6);
}

/** A veil in the colour of the line, so that it suits any fill and either theme. */
function shade(path: Path, style: ResolvedStyle, opacity: number): Figure {
  const fill = style.stroke === 'none' ? '#000000' : style.stroke;
  return group([pathFigure(path, { fill })], { opacity });
}

function casterIn(box: Rect): Rect {
  const offset = offsetIn(box, SHADOW);
  return { ...box, width: box.width - offset, height: box.height - offset };
}

const shadowRectangle: NodeType = {
  id: 'shadow-rectangle',
  name: 'Shadow rectangle',
  size: rectangle.size,
  figure({ box, style }) {
    const { width: w, height: h } = box;
    const face = casterIn(box);
    const offset = w - face.width;
    // Only what sticks out, so that none shows through a shape with no fill.
    const shadow = closed(
      [face.width, offset],
      [w, offset],
      [w, h],
      [offset, h],
      [offset, face.height],
      [face.width, face.height],
    );
    return group([shade(shadow, style, 0.35), pathFigure(rectPath(face), paintOf(style))]);
  },
  outline: ({ box }) => boxOutline(casterIn(box)),
  labelBox: ({ box }) => casterIn(box),
};

function frontIn(box: Rect): Rect {
  const depth = offsetIn(box, DEPTH);
  return { x: 0, y: depth, width: box.width - depth, height: box.height - depth };
}

const solidRectangle: NodeType = {
  id: '3d-rectangle',
  name: '3D rectangle',
  size: { width: 120, height: 70 },
  figure({ box, style }) {
    const { width: w, height: h } = box;
    const depth = offsetIn(box, DEPTH);
    const top = closed([0, depth], [depth, 0], [w, 0], [w - depth, depth]);
    const side = closed([w - depth, depth], [w, 0], [w, h - depth], [w - depth, h]);
    const faces = [top, side, rectPath(frontIn(box))].map((face) =>
      pathFigure(face, paintOf(style)),
    );
    return group([...faces, shade(top, style, 0.1), shade(side, style, 0.25)]);
  },
  outline({ box }) {
    const { width: w, height: h } = box;
    const depth = offsetIn(box, DEPTH);
    return pathOutline(
      closed([0, depth], [depth, 0], [w, 0], [w, h - depth], [w - depth, h], [0, h]),
    );
  },
  labelBox: ({ box }) => frontIn(box),
};

const RECTANGLES = [rectangle, shadowRectangle, solidRectangle, roundedRectangle];
const POLYGONS = [
  furtherType('triangle'),
  diamond,
  ...['pentagon', 'hexagon', 'octagon'].map(furtherType),
];

function toolFor(type: NodeType): PaletteEntry {
  return shapeTool(type, { id: `geo-${type.id}` });
}

/** Defines the drawer `geoshapes`, which stays hidden until a palette provider refers to it. */
export const geoshapes: Extension = namedExtension('Geoshapes', [
  nodeTypes.of(ellipse, cylinder, ...RECTANGLES, ...POLYGONS),
  edgeTypes.of(line),
  paletteProviders.of({
    id: 'geoshapes',
    priority: 'lowest',
    entries: [
      { kind: 'drawer', id: 'geoshapes', label: 'Geoshapes', defineOnly: true },
      ...under('geoshapes', [
        shapeTool(ellipse, { id: 'geo-oval', label: 'Oval' }),
        toolFor(cylinder),
        { kind: 'stack', id: 'geo-rectangles', label: 'Rectangles' },
        { kind: 'stack', id: 'geo-polygons', label: 'Polygons' },
        { kind: 'tool', id: 'geo-line', edge: line.id },
      ]),
      ...under('geoshapes/geo-rectangles', RECTANGLES.map(toolFor)),
      ...under('geoshapes/geo-polygons', POLYGONS.map(toolFor)),
    ],
  }),
]);
