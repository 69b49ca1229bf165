import { derivedId, withoutUndefined, type RecordId } from '@armature/model';
import { DiagramBuilder } from '@armature/uml/notation';
import type { Sketch } from './sketch';
import type { Studio } from './studio';

export function builderFor(
  { id, name, kind, owner, imported }: Sketch,
  studio: Pick<Studio, 'model'>,
  order: string,
): DiagramBuilder {
  return new DiagramBuilder(
    studio.model,
    withoutUndefined({ id, type: kind, name, order, parent: owner, imported }),
  );
}

export function viewIdOf(sketch: Pick<Sketch, 'id'>, key: string): RecordId {
  return derivedId(sketch.id, key);
}
