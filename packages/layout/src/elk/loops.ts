// A loop whose element gives it a label gets room for that, on one side of its shape.

import { ConnectionPart } from '@armature/core';
import type { Fields } from '@armature/model';
import type { ElkExtendedEdge } from 'elkjs/lib/elk-api';
import { isLayered, type Algorithm } from '../algorithms';
import type { Unit } from '../units/units';

/** The labels at the ends of a line find their own room. */
function needsRoom({ problem, model, domain, endNodes }: ConnectionPart): boolean {
  const isLabelled = model.element !== undefined && model.label !== undefined;
  const isOnSide = problem.isLoop === true && !endNodes.source?.isBorderItem;
  return isOnSide && isLabelled && !domain.notation.edgeType(model.type).labels;
}

function loopsAt(node: Unit['node']): ConnectionPart[] {
  return [...new Set(node.connections)]
    .filter((line) => line instanceof ConnectionPart)
    .filter((line) => !line.isHidden && needsRoom(line));
}

/** For ELK, which keeps the room free. Its routes for them are not used. */
export function loopEdgesOf({ node }: Unit, id: string): ElkExtendedEdge[] {
  return loopsAt(node).map(({ labelBounds }, index) => ({
    id: `${id}loop${index}`,
    sources: [id],
    targets: [id],
    labels: [{ text: id, width: labelBounds?.width ?? 0, height: labelBounds?.height ?? 0 }],
  }));
}

/** Puts a loop where ELK has kept the room: left of its shape, or above it if layers run sideways. */
export function loopPortsOf(line: ConnectionPart, algorithm: Algorithm): Fields {
  const fellows = line.endNodes.source ? loopsAt(line.endNodes.source) : [];
  if (!fellows.includes(line) || !isLayered(algorithm)) return {};
  const [sourcePort, targetPort] = [0.25, 0.75].map((share) => {
    const along = (fellows.indexOf(line) + share) / fellows.length;
    return algorithm === 'down' || algorithm === 'up' ? { x: 0, y: along } : { x: along, y: 0 };
  });
  return { sourcePort, targetPort };
}
