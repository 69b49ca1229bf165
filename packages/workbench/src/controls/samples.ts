import {
  NodeLook,
  extentOf,
  group,
  lineFigure,
  specimenOf,
  type Editor,
  type Figure,
  type Specimen,
  type ToolSample,
} from '@armature/core';
import { scaling, type Size } from '@armature/geometry';
import { orderBetween, type NodeRecord, type RouterName, type Style } from '@armature/model';

/** In CSS pixels. A very long shape is shown stouter than it is. */
const THINNEST = 8;
/** In diagram units. */
const ROOMY = 80;

const PLACEMENT = { id: 'sample', parent: 'sample', order: orderBetween(), x: 0, y: 0 };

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

/** Thickens lines and lengthens dashes, so that they can still be seen at a small scale. */
function legibleAt(scale: number, figure: Figure): Figure {
  if (figure.kind === 'group') {
    return { ...figure, children: figure.children.map((child) => legibleAt(scale, child)) };
  }
  if (figure.kind !== 'path' || figure.strokeWidth === 0) return figure;
  const { strokeWidth = 1, dashes } = figure;
  return {
    ...figure,
    strokeWidth: Math.max(strokeWidth, 1 / scale),
    ...(dashes && { dashes: dashes.map((length) => Math.max(length, 2 / scale)) }),
  };
}

/** A language's figure may count on its size, so it is drawn at that and then scaled down. */
function miniatureOf(
  { domain: { notation } }: Editor,
  sample: ToolSample & { kind: 'node' },
  { element, model, label, style }: Specimen,
  room: Size,
): Figure {
  const { size } = notation.nodeType(sample.type);
  const record: NodeRecord = {
    ...sample,
    ...PLACEMENT,
    element: element.id,
    style: { ...style, ...sample.style },
  };
  // A label beside the shape would take the room, and be too small to read.
  const shown = notation.styleOf(record).labelPlacement === 'inside' ? label : undefined;
  const figure = new NodeLook({ ...record, label: shown }, size, notation, model).figure();
  const { width, height } = extentOf(figure) ?? size;
  const scale = Math.min(room.width / width, room.height / height, 1);
  return group([legibleAt(scale, figure)], { matrix: scaling(scale, scale) });
}

/** A picture of a type of node or edge, small enough for a box of the given size. */
export function sampleOf(
  editor: Editor,
  sample: ToolSample & Pick<NodeRecord, 'icon'>,
  room: Size,
): Figure {
  const { notation, store } = editor.domain;
  const specimen = specimenOf(editor.domain, sample);
  if (sample.kind === 'edge') {
    const { type, router = notation.edgeType(type).router ?? 'straight' } = sample;
    const style = { ...specimen?.style, ...sample.style };
    return lineSample(
      editor,
      { type, router, style },
      { ...room, height: Math.round(room.height * 0.7) },
    );
  }
  const type = notation.nodeType(sample.type);
  const usual = notation.styleOf(sample);
  const isInkless = usual.fill === 'none' && usual.stroke === 'none';
  if (specimen && !type.fitsLabel && !isInkless) return miniatureOf(editor, sample, specimen, room);

  const fit = Math.min(room.width / type.size.width, room.height / type.size.height);
  // What has an inside to show, such as a lane or a table, must not be a sliver.
  const leastHeight = type.size.height >= ROOMY ? Math.round(room.height * 0.7) : THINNEST;
  const size = {
    width: Math.max(Math.round(type.size.width * fit), THINNEST),
    height: Math.max(Math.round(type.size.height * fit), leastHeight),
  };
  // A row is nothing but its text, so only its name can tell it from another kind of row.
  const isRow = specimen !== undefined && (isInkless || type.fitsLabel);
  const isBlank = isInkless && !type.fitsLabel && !isRow;
  const style: Style = {
    ...sample.style,
    radius: Math.min(usual.radius, room.height / 4.5),
    headerSize: Math.round(room.width / 5),
    fontSize: Math.max(room.height * 0.7, 10),
    wrap: false,
    ...(isRow && { align: 'center', verticalAlign: 'middle', padding: [0, 0, 0, 0] }),
    ...(isBlank && { stroke: '#aab1bd', dash: 'dotted' }),
  };
  const label = isRow
    ? Array.from(type.name).slice(0, 2).join('')
    : type.fitsLabel
      ? 'Aa'
      : undefined;
  return new NodeLook({ ...sample, ...PLACEMENT, style, label }, size, notation, store).figure();
}
