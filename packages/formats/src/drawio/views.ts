import { ALIGNMENT_SHARE, lineLabelAnchor } from '@armature/core';
import {
  ORIGIN,
  add,
  flatten,
  samePoint,
  smoothPath,
  subtract,
  tidy,
  tidyPoint,
  type Point,
} from '@armature/geometry';
import {
  withoutUndefined,
  type EdgeEnd,
  type EdgeRecord,
  type LabelPosition,
  type LabelRecord,
  type NodeRecord,
  type RecordId,
  type Style,
  type ViewRecord,
} from '@armature/model';
import type { Assets } from './assets';
import { ancestorsOf, isCollapsed, isEdgeLabel, isNode, nameOf, type Cell } from './cells';
import type { Attributes } from '../xml';
import { Layout } from './layout';
import { legibleOnWhite } from './look/dark-page';
import { edgeStyleOf, edgeTypeOf } from './look/edge';
import { imageOf, isContainer, nodeLookOf, type NodeLook } from './look/node';
import { backingOf } from './look/on-edge';
import { filledValueOf } from './look/placeholders';
import { holdsShapes, ownStyle } from './look/stock';
import { labelStepOf, styledLabelOf } from './look/text';
import { RouteFitter } from './routes/fitting';
import { hasRows, isField } from './tables';
import type { Warnings } from './warnings';

/** A record without the fields that say what it is and where it belongs. */
type Content<View> = Omit<View, 'id' | 'parent' | 'order'>;

export interface PageContext {
  readonly variables: Attributes;
  readonly isDark: boolean;
  readonly assets: Assets;
  readonly warnings: Warnings;
  idOf(cell: Cell): RecordId;
}

/** The node that holds a node or an edge. Nothing if it lies on the page itself. */
export function holderOf(cell: Cell): Cell | undefined {
  return ancestorsOf(cell).find(isNode);
}

/** Nothing for the middle of the line, where a label is by default. */
function tidyPosition({
  along,
  across = 0,
  offset = ORIGIN,
}: LabelPosition): LabelPosition | undefined {
  const position = withoutUndefined({
    along: Math.round(along * 1e4) / 1e4,
    across: tidy(across) || undefined,
    offset: samePoint(offset, ORIGIN) ? undefined : tidyPoint(offset),
  });
  return position.along === 0.5 && Object.keys(position).length === 1 ? undefined : position;
}

/** Makes the views of one page's cells. */
export class Views {
  private readonly looks = new Map<Cell, NodeLook>();
  private readonly layout = new Layout((cell) => this.lookOf(cell));
  private readonly fitter = new RouteFitter();

  constructor(private readonly page: PageContext) {}

  node(cell: Cell): Content<NodeRecord> {
    const { type, label, style, rotation, missingStencil } = this.lookOf(cell);
    if (missingStencil) this.page.warnings.add('stencil', missingStencil);
    const box = this.layout.boxOf(cell);
    const image = imageOf(cell, type);
    const container = isContainer(cell);
    return {
      kind: 'node',
      type,
      label,
      ...this.localPoint(cell, box),
      width: tidy(box.width),
      height: tidy(box.height),
      rotation,
      container: container === holdsShapes(type) ? undefined : container,
      collapsed: isCollapsed(cell) || undefined,
      expandedSize: isCollapsed(cell) ? cell.geometry.alternateSize : undefined,
      table: hasRows(cell) || undefined,
      asset: image && this.page.assets.add(image),
      style: this.storedStyle('node', type, { ...style, grow: isField(cell) }),
    };
  }

  edge(cell: Cell): Content<EdgeRecord> {
    const route = this.layout.routeOf(cell);
    const { router, bendpoints, ...ports } = this.fitter.fit(this.page.idOf(cell), route);
    // An end on an edge's label stays where it is, since a label cannot hold one.
    const idAt = (end: EdgeEnd): RecordId | undefined =>
      cell[end] && !isEdgeLabel(cell[end]) ? this.page.idOf(cell[end]) : undefined;
    const pointAt = (end: EdgeEnd): Point | undefined =>
      idAt(end) === undefined ? this.localPoint(cell, route[end].bounds) : undefined;
    return {
      ...this.edgeLook(cell),
      source: idAt('source'),
      target: idAt('target'),
      sourcePoint: pointAt('source'),
      targetPoint: pointAt('target'),
      ...ports,
      bendpoints:
        bendpoints.length > 0 ? bendpoints.map((at) => this.localPoint(cell, at)) : undefined,
      router: router === 'straight' ? undefined : router,
    };
  }

  /** An edge without its ends and its course. */
  edgeLook(cell: Cell): Content<EdgeRecord> {
    const line = edgeStyleOf(cell.style, this.page.warnings);
    const type = edgeTypeOf(cell.style);
    const { label, style: text } = this.lineLabelOf(cell);
    return {
      kind: 'edge',
      type,
      label,
      labelPosition: label ? tidyPosition(this.labelPositionOf(cell, cell)) : undefined,
      style: this.storedStyle('edge', type, { ...text, ...line }),
    };
  }

  label(cell: Cell, edge: Cell): Content<LabelRecord> {
    const { label, style } = this.lineLabelOf(cell);
    const { width, height } = cell.geometry;
    const look = this.lookOf(cell);
    if (look.missingStencil) this.page.warnings.add('stencil', look.missingStencil);
    if (cell.style.get('image')) this.page.warnings.add('shapeOnEdge', nameOf(cell));

    // The vertex has its top left corner on the line, and ours has the point that its text hangs on.
    const position = this.labelPositionOf(edge, cell);
    const step = labelStepOf(cell.style);
    const withinBox = {
      x: width * (step.x + ALIGNMENT_SHARE[style.align ?? 'center']),
      y: height * (step.y + ALIGNMENT_SHARE[style.verticalAlign ?? 'middle']),
    };
    const backing = backingOf(cell, look, withinBox);
    return {
      kind: 'label',
      ...backing,
      label,
      labelPosition: tidyPosition({
        ...position,
        offset: add(position.offset ?? ORIGIN, withinBox),
      }),
      style: this.storedStyle('label', backing.type, { ...backing.style, ...style }),
    };
  }

  /** For an edge whose cell has changed since it was last asked about. */
  forgetRoute(edge: Cell): void {
    this.layout.forgetRoute(edge);
  }

  /** draw.io measures along the corners of a curved line, and we along the curve. */
  private labelPositionOf(edge: Cell, label: Cell): LabelPosition {
    const position = this.layout.labelPositionOf(edge, label);
    if (!edge.style.flag('curved')) return position;
    const { points } = this.layout.routeOf(edge);
    const curve = flatten(smoothPath(points)).flat();
    const lack = subtract(lineLabelAnchor(points, position), lineLabelAnchor(curve, position));
    return { ...position, offset: add(position.offset ?? ORIGIN, lack) };
  }

  private storedStyle(kind: ViewRecord['kind'], type: string, style: Style): Style | undefined {
    return ownStyle(kind, type, this.page.isDark ? legibleOnWhite(style) : style);
  }

  private lookOf(cell: Cell): NodeLook {
    const { variables, assets } = this.page;
    const look =
      this.looks.get(cell) ?? nodeLookOf(cell, filledValueOf(cell, variables), assets.stencils);
    this.looks.set(cell, look);
    return look;
  }

  /** A label on a line has no box to wrap in or to be cut off by. */
  private lineLabelOf(cell: Cell): Pick<LabelRecord, 'label'> & { style: Style } {
    const { label, style } = styledLabelOf(filledValueOf(cell, this.page.variables), cell.style, 0);
    return { label, style: { ...style, wrap: false, clipLabel: false } };
  }

  private localPoint(cell: Cell, point: Point): Point {
    const holder = holderOf(cell);
    return tidyPoint(subtract(point, holder ? this.layout.boxOf(holder) : ORIGIN));
  }
}
