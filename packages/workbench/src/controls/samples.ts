import { NodeLook, lineFigure, type Editor, type Figure, type PaletteEntry } from '@armature/core';
import type { Size } from '@armature/geometry';
import { orderBetween, type RouterName, type Style } from '@armature/model';

/** Corners and headers shrink less than the shape, or they would not be seen. */
const RADIUS_SCALE = 0.5;
const HEADER_SCALE = 0.2;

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
    style: { arrowSize: 7, radius: 3, ...style },
  });
  return lineFigure([start, ...corners, end], router, resolved, notation);
}

/** What a palette entry makes, small enough for a box of the given size. */
export function entrySample(editor: Editor, { sample }: PaletteEntry, room: Size): Figure {
  if (sample.kind === 'edge')
    return lineSample(editor, sample, { ...room, height: room.height - 6 });
  const { notation, store } = editor.domain;
  const type = notation.nodeType(sample.type);
  const fit = Math.min(room.width / type.size.width, room.height / type.size.height);
  const size = {
    width: Math.round(type.size.width * fit),
    height: Math.round(type.size.height * fit),
  };
  const usual = notation.styleOf(sample);
  const style: Style = {
    radius: Math.round(usual.radius * RADIUS_SCALE),
    headerSize: Math.round(usual.headerSize * HEADER_SCALE),
    fontSize: 15,
    wrap: false,
  };
  const label = type.fitsLabel ? 'Aa' : undefined;
  const record = {
    ...sample,
    id: 'sample',
    parent: 'sample',
    order: orderBetween(),
    x: 0,
    y: 0,
    style,
    label,
  };
  return new NodeLook(record, size, notation, store).figure();
}
