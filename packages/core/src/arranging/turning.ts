import {
  ORIGIN,
  about,
  add,
  centerOf,
  rectAround,
  rotation,
  scaling,
  subtract,
  tidy,
  tidyPoint,
  transformPoint,
  transformRect,
  unionOfAll,
  type Matrix,
  type Point,
  type Rect,
} from '@armature/geometry';
import { EDGE_ENDS, FACINGS, type Fields, type Style } from '@armature/model';
import { combine, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import { isLane } from '../content/lanes/structure';
import { tableAround } from '../content/tables/parts';
import { isTable } from '../content/tables/structure';
import { ConnectionPart } from '../diagram/connection-part';
import { mappedPoints } from '../diagram/edge-placement';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { setFieldsCommand } from '../editor/selection-commands';
import { partsToCopy } from '../policies/cloning';
import { visibleBounds } from './boxes';
import { isGroup } from './group-type';
import { onSelectedViews } from './selection-action';

/** A quarter turn or a mirroring. */
type Turn = { readonly degrees: 90 | -90 } | { readonly flip: 'flipX' | 'flipY' };

const MIDDLE: Point = { x: 0.5, y: 0.5 };

function matrixOf(turn: Turn): Matrix {
  if ('degrees' in turn) return rotation(turn.degrees);
  return turn.flip === 'flipX' ? scaling(-1, 1) : scaling(1, -1);
}

/** From 0 up to 360. No rotation is stored as none. */
function storedRotation(degrees: number): number | undefined {
  return tidy(((degrees % 360) + 360) % 360) % 360 || undefined;
}

/** A node that holds others swaps its sides instead of turning, so its title stays level. */
function isFrame(node: NodePart): boolean {
  return node.isContainer || isGroup(node) || node.borderItems.length > 0;
}

/** Turns a figure within its box. Flips come after facing, so each becomes the other. */
function facingAfter({ style }: NodePart, degrees: number): Style {
  const quarters = FACINGS.indexOf(style.facing) + degrees / 90;
  const facing = FACINGS.at(quarters % FACINGS.length);
  return {
    facing: facing === 'east' ? undefined : facing,
    flipX: style.flipY || undefined,
    flipY: style.flipX || undefined,
  };
}

/** A node that lays out its own contents goes to its new place as it is. */
function isRigid(node: NodePart): boolean {
  const { layout, lanes } = node.type;
  return layout !== undefined || lanes !== undefined || node.isCollapsed || isTable(node.model);
}

function isInsideRigid(part: ViewPart, turning: ReadonlySet<ViewPart>): boolean {
  const parent = part.parentView;
  if (!(parent instanceof NodePart) || !turning.has(parent)) return false;
  return isRigid(parent) || isInsideRigid(parent, turning);
}

/** Turns or mirrors some views as one body about their common centre. */
class Turning {
  private readonly matrix: Matrix;

  constructor(
    private readonly turn: Turn,
    private readonly parts: ReadonlySet<ViewPart>,
    center: Point,
  ) {
    this.matrix = about(center, matrixOf(turn));
  }

  fieldsOf(part: ViewPart): Fields | undefined {
    if (isInsideRigid(part, this.parts)) return undefined;
    if (part instanceof NodePart) return this.nodeFields(part);
    return part instanceof ConnectionPart ? this.lineFields(part) : undefined;
  }

  private swapsSides(node: NodePart): boolean {
    return 'degrees' in this.turn && isFrame(node) && !isRigid(node);
  }

  private boundsOf(node: NodePart): Rect {
    const old = node.restingBounds;
    const turned = transformRect(this.matrix, old);
    if (this.swapsSides(node)) return turned;
    return rectAround(centerOf(turned), old);
  }

  private originFor({ parentView: parent }: ViewPart): Point {
    if (!(parent instanceof NodePart)) return ORIGIN;
    return this.parts.has(parent) ? this.boundsOf(parent) : parent.restingBounds;
  }

  private nodeFields(node: NodePart): Fields {
    const { turn } = this;
    const { onBorder } = node.model;
    if (onBorder) return { onBorder: this.withinBox(onBorder) };
    const bounds = this.boundsOf(node);
    const place = tidyPoint(subtract(bounds, this.originFor(node)));
    const degrees = node.model.rotation ?? 0;
    if (isRigid(node)) return place;
    if ('degrees' in turn && this.swapsSides(node)) {
      const isDrawn = !node.isContainer && !isGroup(node);
      const size = { width: tidy(bounds.width), height: tidy(bounds.height) };
      return { ...place, ...size, ...(isDrawn && { style: facingAfter(node, turn.degrees) }) };
    }
    if ('degrees' in turn) return { ...place, rotation: storedRotation(degrees + turn.degrees) };
    const style = isGroup(node) ? undefined : { [turn.flip]: !node.style[turn.flip] || undefined };
    return { ...place, rotation: storedRotation(-degrees), ...(style && { style }) };
  }

  private lineFields(line: ConnectionPart): Fields {
    const origin = this.originFor(line);
    const points = mappedPoints(line.model, (point) =>
      tidyPoint(subtract(transformPoint(this.matrix, add(point, line.parentOrigin)), origin)),
    );
    const ports = EDGE_ENDS.flatMap((end) => {
      const [port, node] = [line.model[`${end}Port`], line.endPart(end)];
      if (!port || !(node instanceof NodePart) || !this.movesPortsOf(node)) return [];
      return [[`${end}Port`, this.withinBox(port)] as const];
    });
    return { ...points, ...Object.fromEntries(ports) };
  }

  /** Where a point goes that is given in fractions of a box. */
  private withinBox(fractions: Point): Point {
    return transformPoint(about(MIDDLE, matrixOf(this.turn)), fractions);
  }

  /** A rotated node carries its ports round by itself. */
  private movesPortsOf(node: NodePart): boolean {
    if (!this.parts.has(node) || isRigid(node)) return false;
    return 'flip' in this.turn || this.swapsSides(node);
  }
}

function isTurnable(view: ViewPart): boolean {
  if (view instanceof NodePart) return !tableAround(view) && !isLane(view) && !view.isBorderItem;
  const { model } = view;
  return model.kind === 'edge' && model.source === undefined && model.target === undefined;
}

/** On its own, a node that goes as it is would not change at all. */
function canTurn(views: readonly ViewPart[]): boolean {
  const [first, second] = views.filter(isTurnable);
  return (
    first !== undefined && (second !== undefined || !(first instanceof NodePart && isRigid(first)))
  );
}

function turnCommand(views: readonly ViewPart[], turn: Turn, label: string): Command | undefined {
  const chosen = views.filter(isTurnable);
  const box = unionOfAll(
    chosen.map((view) => (view instanceof NodePart ? visibleBounds(view) : view.bounds)),
  );
  if (!box) return undefined;
  const parts = partsToCopy(chosen);
  const turning = new Turning(turn, new Set(parts), centerOf(box));
  const steps = parts.map((part) => {
    const fields = turning.fieldsOf(part);
    return fields && part.commandFor({ kind: 'setFields', fields });
  });
  return combine(steps, label);
}

/**
 * Children do not turn with their parent, and a layout cannot place a turned child. A container
 * that was turned while it was empty can still be turned back.
 */
export function takesAnyAngle(node: NodePart): boolean {
  if (node.parentNode?.type.layout || tableAround(node) || isLane(node)) return false;
  if (node.isBorderItem) return false;
  return node.model.rotation !== undefined || (node.children.length === 0 && !isGroup(node));
}

export function rotateToCommand(nodes: readonly NodePart[], degrees: number): Command | undefined {
  return setFieldsCommand(EditLabel.rotate, nodes, { rotation: storedRotation(degrees) });
}

function turnAction(id: string, label: string, key: string, turn: Turn): Action {
  return {
    id,
    label,
    keys: [key],
    icon: id.replace('.', '-'),
    places: ['arrange'],
    submenu: 'Rotate and flip',
    group: 'turn',
    ...onSelectedViews({
      appliesTo: canTurn,
      command: (views) => turnCommand(views, turn, label),
    }),
  };
}

export const turnActions: Action[] = [
  turnAction('rotate.left', EditLabel.rotateLeft, 'Alt+Shift+R', { degrees: -90 }),
  turnAction('rotate.right', EditLabel.rotateRight, 'Alt+R', { degrees: 90 }),
  turnAction('flip.x', 'Flip horizontally', 'Shift+H', { flip: 'flipX' }),
  turnAction('flip.y', 'Flip vertically', 'Shift+V', { flip: 'flipY' }),
];
