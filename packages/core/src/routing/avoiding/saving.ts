import { scale, tidyPoint, type Polyline } from '@armature/geometry';
import { sameValue, type Fields } from '@armature/model';
import type { ConnectionPart } from '../../diagram/connection-part';
import type { Patch } from '../../policies/patches';
import { sameLine, shifted, type Plan } from './plan';

/** What a line's record lacks of its plan. */
export function planPatch(line: ConnectionPart, { route, problem }: Plan): Patch[] {
  const toRecord = (points: Polyline): Polyline =>
    shifted(points, scale(line.parentOrigin, -1)).map(tidyPoint);
  const fields: Fields = {
    ...(!sameValue(toRecord(route), line.model.route) && { route: toRecord(route) }),
    ...(!sameLine(problem.bendpoints, line.bendpoints) && {
      bendpoints: problem.bendpoints.length > 0 ? toRecord(problem.bendpoints) : undefined,
    }),
  };
  return Object.keys(fields).length > 0 ? [[line.id, fields]] : [];
}
