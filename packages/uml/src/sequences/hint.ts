import type { DiagramRecord, ModelReader } from '@armature/api';
import { interactionOf } from './gestures';
import { ownedOfKind } from './model/reading';

/** Leads up to the first message, since no handle shows how one is drawn. */
export function hint(diagram: DiagramRecord, model: ModelReader): string | undefined {
  const interaction = interactionOf({ diagram, model });
  if (!interaction || ownedOfKind(model, interaction, 'Message').length > 0) return undefined;
  return ownedOfKind(model, interaction, 'Lifeline').length < 2
    ? 'Add lifelines from the palette, or drag classes here from the Model tab'
    : 'To send a message, drag from one dashed line to another';
}
