import { NodeLook, lineFigure, type Editor, type Figure, type ToolSample } from '@armature/core';
import type { Size } from '@armature/geometry';
import { orderBetween, type NodeRecord, type RouterName, type Style } from '@armature/model';

/** In CSS pixels. A very long shape is shown stouter than it is. */
const THINNEST = 8;
/** In diagram units. */
const ROOMY = 80;

/** A connection's look, across a box of the given size. */
export function lineSample(
  { domain: { notation } }: Editor,
  {
    type = 'line',
    router = 'straight',
    style,
  }: { type?: string; router?: RouterName; style?: Style },
  { width, height }: Size,
): Figure {
  const [start, end] = [
    { x: 0, y: height },
    { x: width, y: 0 },
  ];
  const middle = Math.round(width * 0.4);
  const corners =
    router === 'straight'
      ? []
      : [
          { x: middle, y: height },
          { x: middle, y: 0 },
        ];
  const resolved = notation.styleOf({
    kind: 'edge',
    type,
    style: { arrowSize: Math.min(width / 3, 7), radius: 3, ...style },
  });
  return lineFigure([start, ...corners, end], router, resolved, notation);
}

/** A picture of a type of node or edge, small enough for a box of the given size. */
export function sampleOf(
  editor: Editor,
  sample: ToolSample & Pick<NodeRecord, 'icon'>,
  room: Size,
): Figure {
  if (sample.kind === 'edge') {
    return lineSample(editor, sample, { ...room, height: Math.round(room.height * 0.7) });
  }
  const { notation, store } = editor.domain;
  const type = notation.nodeType(sample.type);
  const fit = Math.min(room.width / type.size.width, room.height / type.size.height);
  // What has an inside to show, such as a lane or a table, must not be a sliver.
  const leastHeight = type.size.height >= ROOMY ? Math.round(room.height * 0.7) : THINNEST;
  const size = {
    width: Math.max(Math.round(type.size.width * fit), THINNEST),
    height: Math.max(Math.round(type.size.height * fit), leastHeight),
  };
  const usual = notation.styleOf(sample);
  const isBlank = !type.fitsLabel && usual.fill === 'none' && usual.stroke === 'none';
  const style: Style = {
    radius: Math.min(usual.radius, room.height / 4.5),
    headerSize: Math.round(room.width / 5),
    fontSize: Math.max(room.height * 0.7, 10),
    wrap: false,
    ...(isBlank && { stroke: '#aab1bd', dash: 'dotted' }),
  };
  const label = type.fitsLabel ? 'Aa' : undefined;
  const placement = { id: 'sample', parent: 'sample', order: orderBetween(), x: 0, y: 0 };
  return new NodeLook({ ...sample, ...placement, style, label }, size, notation, store).figure();
}
