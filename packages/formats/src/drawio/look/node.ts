import { tidy, type Size } from '@armature/geometry';
import { FACINGS, type Label, type Style } from '@armature/model';
import type { CellStyle } from '../cell-style';
import type { Cell } from '../cells';
import { borderedLookOf, isTable } from './borders';
import { WHITE, brightnessOf, mixed } from './color';
import { colorOf, dashPatternOf, lineOf, surfaceOf } from './paint';
import { paramsOf } from './params';
import { drawingFor, shapeNameOf, standInFor, stencilNameOf, typeFor } from './shape-names';
import { Stencils } from './stencils';
import { PREFIX } from './stock-names';
import { labelStepOf, placementOf, shifted, styledLabelOf } from './text';

export interface NodeLook {
  readonly type: string;
  readonly label: Label | undefined;
  readonly style: Style;
  readonly rotation: number | undefined;
  /** The name of the shape, if it is one that we lack. */
  readonly missingStencil?: string;
}

const STAND_IN_LINE = '#8d96a7';
/** How much of a stand-in's fill is white. */
const STAND_IN_TINT = 0.82;
const PALE = 0.85;

function radiusOf(style: CellStyle, { width, height }: Size): number {
  const shape = shapeNameOf(style);
  const shorter = Math.min(width, height);
  if (!style.flag('rounded')) return 0;
  if (style.flag('absoluteArcSize')) return style.number('arcSize', 20, 0) / 2;
  const share = style.number('arcSize', 15, 0) / 100;
  return shape === 'swimlane' ? style.number('startSize', 40, 0) * share * 3 : shorter * share;
}

/**
 * An icon is mostly empty, so its ink colour would make a heavy block of its stand-in and hide a
 * label. It gets a tint of that colour, unless the label is light and needs it as it is.
 */
function standInStyle(cell: CellStyle, drawn: Style, label: Label | undefined): Style {
  const { fill = WHITE, stroke = 'none', fontColor = 'none' } = drawn;
  const { x, y } = labelStepOf(cell);
  const needsDarkFill = label !== undefined && x === 0 && y === 0 && brightnessOf(fontColor) > 0.6;
  const isDark = brightnessOf(fill) < PALE;
  const ink = isDark ? fill : STAND_IN_LINE;
  return {
    fill: isDark && !needsDarkFill ? mixed(fill, WHITE, STAND_IN_TINT) : fill,
    stroke: brightnessOf(stroke) < PALE ? stroke : ink,
    gradient: 'none',
  };
}

function swimlaneStyle(style: CellStyle, drawn: Style): Style {
  const headerSize = style.number('startSize', 40, 0);
  const bodyFill = colorOf(style, 'swimlaneFillColor', WHITE);
  if (headerSize > 0) return { headerSize, bodyFill };
  if (shapeNameOf(style) === 'table') return { headerSize, bodyFill: drawn.fill };
  return { headerSize, bodyFill, verticalAlign: 'top' };
}

/** What one of draw.io's own shapes reads. Nothing for a stock type. */
function drawingStyle(type: string, { style, geometry }: Cell): Style | undefined {
  const drawing = drawingFor(type);
  if (!drawing) return undefined;
  const corner = style.flag('rounded') ? style.number('arcSize', 20, 0) / 2 : 0;
  return {
    params: paramsOf(style, drawing.params),
    radius: tidy(drawing.roundsAsBox ? radiusOf(style, geometry) : corner),
  };
}

/** The keys that only some types read. */
function styleOfType(type: string, { style, geometry }: Cell, drawn: Style): Style {
  if (type.endsWith('lifeline'))
    return {
      headerSize: style.number('size', 40, 0),
      dashPattern: dashPatternOf(style),
      radius: tidy(radiusOf(style, { ...geometry, height: style.number('size', 40, 0) })),
    };
  switch (type) {
    case 'rectangle':
      return { radius: tidy(radiusOf(style, geometry)) };
    case 'swimlane':
      return { radius: tidy(radiusOf(style, geometry)), ...swimlaneStyle(style, drawn) };
    case `${PREFIX}bpmn.swimlane`:
      return swimlaneStyle(style, drawn);
    case `${PREFIX}umlFrame`:
      return { bodyFill: colorOf(style, 'swimlaneFillColor', WHITE) };
    case 'image':
      return {
        fill: colorOf(style, 'imageBackground', WHITE),
        stroke: colorOf(style, 'imageBorder', 'none'),
        params: style.flag('imageAspect', true) ? {} : { stretches: true },
      };
    default:
      return {};
  }
}

/** A rectangle goes by the name that its author would know it by. */
function kindOfRectangle(cell: CellStyle, { radius = 0 }: Style): string {
  if (cell.isNamed('group')) return 'group';
  if (cell.isNamed('text') || cell.isNamed('edgeLabel')) return 'text';
  return radius > 0 ? 'rounded-rectangle' : 'rectangle';
}

/** Quarter turns clockwise. */
export function directionOf(style: CellStyle): number {
  return FACINGS.indexOf(style.oneOf('direction', FACINGS) ?? 'east');
}

export function rotationOf(style: CellStyle): number {
  return tidy(style.number('rotation', 0) % 360);
}

/** `value` is the cell's label with its placeholders filled. */
export function nodeLookOf(cell: Cell, value: string, stencils = new Stencils()): NodeLook {
  const { style: written, geometry } = cell;
  const { label, style: text } = styledLabelOf(
    value,
    written,
    written.flag('horizontal', true) ? geometry.width : geometry.height,
  );
  // On a vertex that is not relative, the offset is the label's.
  const { x, y } = geometry.isRelative ? { x: 0, y: 0 } : geometry.offset;
  const offsetText = { ...text, padding: shifted(text.padding, x, y) };
  const turns = directionOf(written);
  const drawn: Style = {
    ...offsetText,
    ...placementOf(written, offsetText, geometry),
    ...lineOf(written),
    ...surfaceOf(written),
    facing: FACINGS[turns],
    flipX: written.flag('flipH'),
    flipY: written.flag('flipV'),
  };
  const common = { label, rotation: rotationOf(written) || undefined };

  const bordered = borderedLookOf(cell, turns);
  if (bordered) return { ...common, type: bordered.type, style: { ...drawn, ...bordered.style } };

  const params = stencils.paramsOf(written);
  if (params) return { ...common, type: `${PREFIX}stencil`, style: { ...drawn, params } };

  const known = typeFor(written);
  const type = known ?? standInFor(written);
  const style = { ...drawn, ...drawingStyle(type, cell), ...styleOfType(type, cell, drawn) };
  if (known) {
    return {
      ...common,
      type: type === 'rectangle' ? kindOfRectangle(written, style) : type,
      style,
    };
  }
  return {
    ...common,
    type,
    style: { ...style, ...standInStyle(written, style, label) },
    missingStencil: stencilNameOf(written),
  };
}

/** The address of the picture that a node of this type shows. */
export function imageOf({ style }: Cell, type: string): string | undefined {
  return type === 'image' || type === `${PREFIX}label` ? style.get('image') : undefined;
}

function isLane({ style }: Cell): boolean {
  return ['swimlane', 'bpmn.swimlane'].includes(shapeNameOf(style));
}

/**
 * Whether shapes can be dropped in. Groups, tables and lists of rows are picked up whole instead,
 * unless their rows or cells are lanes.
 */
export function isContainer(cell: Cell): boolean {
  const { style, children, parent } = cell;
  if (style.isNamed('group')) return false;
  if (isTable(cell)) return children.some((row) => row.children.some(isLane));
  if (isTable(parent)) return children.some(isLane);
  if (style.get('childLayout') === 'stackLayout') return children.some(isLane);
  return style.flag('container', isLane(cell));
}
