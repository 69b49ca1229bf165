import { centerOf, pointIn, samePoint, type Point } from '@armature/geometry';
import { NodePart } from '../diagram/node-part';
import { portsOf } from '../routing/ports';
import type { VirtualPointer } from '../tools/gesture';
import type { KeyInput } from '../tools/input';
import { ARROWS, nearestNode, nearestToward } from './directions';
import { focusOn, homeNode } from './focus';

function standOn(pointer: VirtualPointer, node: NodePart, point = centerOf(node.bounds)): void {
  focusOn(pointer.canvas, node);
  pointer.moveTo({ point, part: node });
}

/** The centre stands for the end that floats. A step from there goes to the middle of a side. */
function anchorToward(node: NodePart, from: Point, direction: Point): Point | undefined {
  const center = centerOf(node.bounds);
  const ports = portsOf(node).map((port) => node.pointAt(port));
  if (!samePoint(from, center))
    return nearestToward(from, direction, [center, ...ports], (at) => at);
  const side = pointIn(node.outline.bounds, { x: (direction.x + 1) / 2, y: (direction.y + 1) / 2 });
  return nearestToward(side, undefined, ports, (at) => at);
}

/** Arrows step among nodes, and with Shift among one node's anchors. Enter picks an end. */
export function connectByKey(input: KeyInput, pointer: VirtualPointer): boolean {
  const { key, modifiers, isRepeat } = input;
  const { canvas, spot } = pointer;
  const direction = modifiers.alt ? undefined : ARROWS.get(key);
  if (!direction && key !== 'Enter') return false;

  const isStanding = spot?.part instanceof NodePart && spot.part.isActive;
  const hasFocusMoved =
    canvas.selection.focus !== undefined && canvas.selection.focus !== spot?.part;
  const held = isStanding && !hasFocusMoved ? spot : undefined;
  const node = held?.part instanceof NodePart ? held.part : homeNode(canvas);
  if (!node) {
    const first = nearestNode(canvas, centerOf(canvas.viewport.visible), undefined, () => true);
    if (first) standOn(pointer, first);
    return true;
  }

  const here = held?.point ?? centerOf(node.bounds);
  if (!direction) {
    standOn(pointer, node, here);
    if (!isRepeat) pointer.click();
  } else if (modifiers.shift) {
    standOn(pointer, node, anchorToward(node, here, direction) ?? here);
  } else {
    standOn(pointer, nearestNode(canvas, centerOf(node.bounds), direction, () => true) ?? node);
  }
  return true;
}
