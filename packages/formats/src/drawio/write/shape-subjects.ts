import { NodeLook, tableOf, type NodePart } from '@armature/core';
import { subtract } from '@armature/geometry';
import { FACINGS, find, type ResolvedStyle } from '@armature/model';
import { shapeStyleOf } from './forms';
import type { Losses } from './losses';
import { stencilOf } from './stencil';
import type { Form, NodeSubject } from './subject';

const TURNS = ['facing', 'flipX', 'flipY'] as const;
const LINE = ['stroke', 'strokeWidth', 'dash'] as const;

const TABLE = 'shape=table;childLayout=tableLayout;container=1;collapsible=0';
const NO_SIDES = 'top=0;left=0;bottom=0;right=0';
const ROW = `shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;collapsible=0;dropTarget=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest`;
const CELL = 'shape=partialRectangle;pointerEvents=1';
const LIST_ROW = 'text;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest';

/** A table draws the lines between its cells, so only one with a line of its own has sides. */
function formInTable({ model, parentNode, childNodes, type }: NodePart, isRow: boolean): Form {
  if (isRow && childNodes.length === 0 && type.id !== 'table-row') return { style: LIST_ROW };
  const shape = isRow ? ROW : CELL;
  const isPlainBox = type.id === 'table-row' || type.id === 'table-cell';
  const hasLine = isPlainBox && parentNode && LINE.some((key) => model.style?.[key] !== undefined);
  return hasLine
    ? { style: shape, settles: TURNS }
    : { style: `${shape};${NO_SIDES};strokeColor=inherit`, settles: [...TURNS, ...LINE] };
}

function drawnForm(node: NodePart, losses: Losses): Form {
  const { model, bounds, style, domain, type } = node;
  if (!model.icon) losses.add('figure', type.id === model.type ? type.name : model.type);
  const [upright, opaque] = [
    { ...model, rotation: undefined },
    { ...style, opacity: 1, shadow: false },
  ];
  const figure = new NodeLook(upright, bounds, domain.notation, domain.store, opaque).body();
  return { style: `shape=${stencilOf(figure, bounds, style)}`, settles: [...TURNS, 'radius'] };
}

function formOf(node: NodePart, losses: Losses): Form {
  const { model, type } = node;
  if (type.id === 'table' || type.id === 'entity-table') return { style: TABLE };
  const style = shapeStyleOf(node);
  if (style === undefined) return drawnForm(node, losses);
  return { style, settles: model.type === 'terminator' ? ['radius'] : [] };
}

/** Our triangle points up, and draw.io's to the right. */
function styleOf({ model, labelFrame: { style } }: NodePart): ResolvedStyle {
  if (model.type !== 'triangle') return style;
  return { ...style, facing: FACINGS.at(FACINGS.indexOf(style.facing) - 1) ?? 'north' };
}

/** A node that is one cell. */
export function shapeSubjectOf(node: NodePart, losses: Losses): NodeSubject {
  const { model, bounds, labelFrame, domain, parentOrigin } = node;
  const table = tableOf(domain.store, model);
  const isRow = table !== undefined && table === find(domain.store, 'node', model.parent);
  return {
    kind: 'node',
    record: model,
    style: styleOf(node),
    box: { ...bounds, ...subtract(bounds, parentOrigin) },
    labelBox: labelFrame.box,
    isContainer: node.isContainer,
    isInTable: table !== undefined,
    form() {
      const form = table ? formInTable(node, isRow) : formOf(node, losses);
      // A stack leaves alone only what cannot be moved.
      return model.onBorder ? { ...form, style: `${form.style};movable=0` } : form;
    },
  };
}
