import { scale, tidyPoint, type Polyline } from '@armature/geometry';
import { sameValue, type Fields } from '@armature/model';
import { command, type Command } from '../commands/command';
import type { ConnectionPart } from '../diagram/connection-part';
import type { Patch } from '../policies/patches';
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

/** Writes past all advice: where a line runs is no edit of the user's, so even a lock allows it. */
export function bookkeeping(patches: readonly Patch[]): Command | undefined {
  if (patches.length === 0) return undefined;
  return command('Route', (tx) => {
    for (const [id, fields] of patches) tx.set(id, fields);
  });
}
