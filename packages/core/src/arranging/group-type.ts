import type { NodeRecord } from '@armature/model';
import { NodePart } from '../diagram/node-part';
import type { Notation } from '../diagram/notation';
import type { EditPart } from '../parts/edit-part';

/** The type of a node that only holds its members together. */
export const GROUP_TYPE = 'group';

export type GroupPart = NodePart & { readonly model: { readonly type: typeof GROUP_TYPE } };

export function isGroup(part: EditPart | undefined): part is GroupPart {
  return part instanceof NodePart && part.model.type === GROUP_TYPE;
}

/** Whether a node's children lie wherever they are put, and leave its own size alone. */
export function isRoomy({ type, container }: NodeRecord, notation: Notation): boolean {
  const { isContainer = false, layout, lanes, compartments } = notation.nodeType(type);
  return (container ?? isContainer) && !(layout ?? lanes ?? compartments) && type !== GROUP_TYPE;
}
