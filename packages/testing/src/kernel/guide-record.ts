import type { Axis } from '@armature/geometry';
import type { NewRecord } from '@armature/model';

export function guide(id: string, axis: Axis, position: number): NewRecord {
  return { id, kind: 'guideline', type: 'guideline', parent: 'main', axis, position };
}
