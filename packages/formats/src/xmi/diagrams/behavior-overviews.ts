// A diagram for each state machine and activity of a model that has none.

import { behaviorContent, type Sketch } from '@armature/drafting';
import { derivedId, type ElementRecord, type ModelReader } from '@armature/model';
import { elementsWithin, isA, ownerOf } from '@armature/uml/model';
import type { Warnings } from '../warnings';

/** In shapes and lines. */
const MOST_IN_ALL = 1200;
const MOST_IN_ONE = 400;

function titleOf(model: ModelReader, behavior: ElementRecord): string {
  const kind = isA(behavior, 'Activity') ? 'activity' : 'state machine';
  return behavior.name || `${ownerOf(model, behavior)?.name || 'Unnamed'} ${kind}`;
}

/** Each is owned by its behaviour. One that is empty gets none. */
export function behaviorOverviewsOf(model: ModelReader, warnings: Warnings): Sketch[] {
  const sketches: Sketch[] = [];
  let left = MOST_IN_ALL;
  for (const behavior of elementsWithin(model)) {
    if (!isA(behavior, 'StateMachine') && !isA(behavior, 'Activity')) continue;
    const content = behaviorContent(model, behavior);
    const [size, name] = [content.shapes.length + content.lines.length, titleOf(model, behavior)];
    if (size > Math.min(left, MOST_IN_ONE)) warnings.add('undrawnBehavior', name);
    else if (size > 0) {
      left -= size;
      const kind = isA(behavior, 'Activity') ? 'activity' : 'state';
      const id = derivedId(behavior.id, 'overview', kind);
      sketches.push({ id, name, kind, owner: behavior.id, direction: 'down', ...content });
    }
  }
  return sketches;
}
