import { set, type Edit, type Fields, type RecordId } from '@armature/model';
import { preview, type Feedback } from '../viewers/feedback';

/** New fields for one record. The same patches make a gesture's preview and its command. */
export type Patch = readonly [id: RecordId, fields: Fields];

export function asEdits(patches: readonly Patch[]): Edit[] {
  return patches.map(([id, fields]) => set(id, fields));
}

export function asPreviews(patches: readonly Patch[]): Feedback[] {
  return patches.map(([id, fields]) => preview(id, fields));
}
