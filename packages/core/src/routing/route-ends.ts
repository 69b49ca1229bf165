import {
  add,
  translateOutline,
  translateRect,
  type Point,
  type RouteEnd,
} from '@armature/geometry';
import type { EdgeEnd, EdgeRecord } from '@armature/model';
import { headroomFor } from '../diagram/edge-look';
import type { NodePart } from '../diagram/node-part';
import { captionOf } from './captions';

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
  const port = isOwnEnd ? (isSource ? edge.sourcePort : edge.targetPort) : undefined;
  const onNode = { outline: node.outline, port: port && node.pointAt(port) };
  if (router !== 'avoiding') return onNode;
  const style = notation.styleOf(edge);
  const arrow = isSource ? style.startArrow : style.endArrow;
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
