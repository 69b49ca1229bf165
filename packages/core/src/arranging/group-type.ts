import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';

/** The type of a node that only holds its members together. */
export const GROUP_TYPE = 'group';

export type GroupPart = NodePart & { readonly model: { readonly type: typeof GROUP_TYPE } };

export function isGroup(part: EditPart | undefined): part is GroupPart {
  return part instanceof NodePart && part.model.type === GROUP_TYPE;
}
