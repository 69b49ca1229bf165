import {
  add,
  translateOutline,
  translateRect,
  type Point,
  type RouteEnd,
} from '@armature/geometry';
import type { EdgeEnd, EdgeRecord } from '@armature/model';
import { headroomFor } from '../diagram/edge-look';
import { NodePart } from '../diagram/node-part';
import { borderPortOf } from '../structure/border-routing';
import { captionOf } from './captions';

function farNodeOf({ canvas }: NodePart, edge: EdgeRecord, end: EdgeEnd): NodePart | undefined {
  const part = canvas.viewPart(end === 'source' ? edge.target : edge.source);
  return part instanceof NodePart ? part : undefined;
}

/** What a router needs to know of an edge's end on a node, which may stand in for one that it hides. */
export function routeEndOn(
  node: NodePart,
  edge: EdgeRecord,
  end: EdgeEnd,
  router = node.domain.notation.routerOf(edge),
): RouteEnd {
  const { notation } = node.domain;
  const isSource = end === 'source';
  const isOwnEnd = node.id === (isSource ? edge.source : edge.target);
  const chosen = isOwnEnd ? (isSource ? edge.sourcePort : edge.targetPort) : undefined;
  const port = node.isBorderItem ? borderPortOf(node, farNodeOf(node, edge, end)) : chosen;
  const onNode = { outline: node.outline, port: port && node.pointAt(port) };
  if (router !== 'avoiding') return onNode;
  const style = notation.styleOf(edge);
  const arrow = isSource ? 'startArrow' : 'endArrow';
  return { ...onNode, caption: captionOf(node), headroom: headroomFor(arrow, style, notation) };
}

export function shiftedEnd({ outline, port, caption, headroom }: RouteEnd, delta: Point): RouteEnd {
  return {
    outline: translateOutline(outline, delta),
    port: port && add(port, delta),
    caption: caption && translateRect(caption, delta),
    headroom,
  };
}
