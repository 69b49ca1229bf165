// How large a shape must be for its text.

import { TABLE_TYPES, labelSize, type LayerDirection, type Notation } from '@armature/core';
import type { Size } from '@armature/geometry';
import type { Style } from '@armature/model';
import type { Field, GraphNode } from '../graph';

const LEAST = { width: 88, height: 44 };
/** Longer lines wrap. */
const WIDEST_TEXT = 260;
const WIDEST_IN_DIAMOND = 150;
const MARGIN = { x: 16, y: 10 };
const BAR = { length: 90, thickness: 8 };
export const ROW_HEIGHT = 28;
const LEAST_ENTITY_WIDTH = 140;

/** The shares of a shape's width and height that its text may take. Others may be filled. */
const TEXT_SHARES: Readonly<Record<string, readonly [number, number]>> = {
  ellipse: [0.9, 0.8],
  'double-ellipse': [0.85, 0.8],
  diamond: [0.66, 0.5],
  hexagon: [0.72, 1],
  parallelogram: [0.78, 1],
  trapezoid: [0.78, 1],
  subprocess: [0.85, 1],
  step: [0.75, 1],
  cylinder: [1, 0.6],
  document: [1, 0.8],
  triangle: [0.5, 0.42],
  cloud: [0.68, 0.5],
  burst: [0.6, 0.45],
  tape: [1, 0.65],
  'manual-input': [1, 0.65],
  display: [0.75, 1],
  'stored-data': [0.75, 1],
};

/** Of the shapes that are symbols while they have no text. */
const SYMBOL_SIDES: Readonly<Record<string, number>> = {
  ellipse: 20,
  'final-state': 26,
  diamond: 32,
  'summing-junction': 36,
  collate: 40,
};

function textSize(notation: Notation, type: string, label: string, style?: Style): Size {
  const resolved = notation.styleOf({
    kind: 'node',
    type,
    style: { ...style, padding: [0, 0, 0, 0] },
  });
  const widest = type === 'diamond' || type.endsWith('ellipse') ? WIDEST_IN_DIAMOND : WIDEST_TEXT;
  const natural = labelSize(label, resolved, notation.measurer);
  const isWrapped =
    natural.width > widest && type !== TABLE_TYPES.cell && type !== TABLE_TYPES.entity;
  return isWrapped ? labelSize(label, resolved, notation.measurer, widest) : natural;
}

export interface Column {
  readonly name: keyof Field;
  readonly width: number;
}

/** An entity's columns. It has one for comments only if it has any. */
export function columnsOf({ fields = [], label }: GraphNode, notation: Notation): Column[] {
  const names = (['keys', 'name', 'type', 'comment'] as const).filter(
    (name) => name !== 'comment' || fields.some(({ comment }) => comment),
  );
  const widths = names.map((name) =>
    fields.reduce((most, field) => {
      const { width } = textSize(notation, TABLE_TYPES.cell, field[name], {
        bold: name === 'keys',
      });
      return Math.max(most, width + 20);
    }, 36),
  );
  const title = textSize(notation, TABLE_TYPES.entity, label).width + 2 * MARGIN.x;
  const lack = Math.max(title, LEAST_ENTITY_WIDTH) - widths.reduce((sum, width) => sum + width);
  return names.map((name, index) => ({
    name,
    width: (widths[index] ?? 0) + (name === 'name' ? Math.max(lack, 0) : 0),
  }));
}

export function sizeOf(node: GraphNode, direction: LayerDirection, notation: Notation): Size {
  const { type, label, style, fields } = node;
  const side = label === '' ? SYMBOL_SIDES[type] : undefined;
  if (side) return { width: side, height: side };
  if (type === 'rectangle' && label === '' && style?.fill) {
    return direction === 'down' || direction === 'up'
      ? { width: BAR.length, height: BAR.thickness }
      : { width: BAR.thickness, height: BAR.length };
  }
  if (fields) {
    const { headerSize } = notation.styleOf({ kind: 'node', type, style });
    const width = columnsOf(node, notation).reduce((sum, column) => sum + column.width, 0);
    return { width, height: headerSize + fields.length * ROW_HEIGHT };
  }
  const text = textSize(notation, type, label, style);
  const [across = 1, down = 1] = TEXT_SHARES[type] ?? [];
  const even = (length: number): number => 2 * Math.ceil(length / 2);
  const width = even((text.width + 2 * MARGIN.x) / across);
  const height = even(Math.max((text.height + 2 * MARGIN.y) / down, LEAST.height));
  if (!type.endsWith('ellipse')) return { width: Math.max(width, LEAST.width), height };
  const diameter = Math.max(width, height);
  return { width: diameter, height: diameter };
}
