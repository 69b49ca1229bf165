import type { ElementRecord } from '@armature/api';
import { TIME_EVENT_ACTION, waitsForTime } from '../activities/kinds';
import type { Reader } from '../model';
import { kindOfPseudostate, pseudostateType } from '../states/kinds';

/** The element type that decides the shape of a part of a behaviour, where its metaclass does not. */
export function behaviorTypeOf(model: Reader, element: ElementRecord): string | undefined {
  const kind = kindOfPseudostate(element);
  if (kind) return pseudostateType(kind);
  return waitsForTime(model, element) ? TIME_EVENT_ACTION : undefined;
}
