// The size that a shape starts from, where its tool fitted it round its text and stored none.

import type { Shape, Sketch } from '@armature/drafting';
import { clamp, type Size } from '@armature/geometry';
import type { ElementRecord } from '@armature/model';
import { isA } from '@armature/uml/model';

export const LEAST_LENGTH = 20;
const MARKER = { width: 20, height: 20 };
const BAR = { width: 8, height: 90 };
/** The width of a letter as a share of its size, and the room at the sides of an action's text. */
const LETTER = { share: 0.56, usualSize: 13, padding: 24 };

function usualSizeOf(
  { text = '' }: Shape,
  shown: ElementRecord | undefined,
  sketch: Sketch,
): Partial<Size> {
  const is = (...kinds: string[]): boolean => kinds.some((kind) => isA(shown, kind));
  if (!shown) return { width: clamp(7 * text.length + 20, 40, 200), height: LEAST_LENGTH };
  if (is('Package')) return { width: Math.max(80, 7 * (shown.name?.length ?? 0) + 30), height: 50 };
  if (is('Comment', 'Constraint')) return { width: 240 };
  if (is('ForkNode', 'JoinNode')) return BAR;
  if (['fork', 'join'].some((kind) => kind === shown.attributes?.['kind'])) return {};
  if (is('ControlNode', 'Pseudostate', 'FinalState')) return MARKER;
  if (is('State')) return { width: 40, height: 40 };
  const isBox = is('Classifier') && !is('Association', 'Actor', 'UseCase');
  if (isBox && sketch.fontSize !== undefined) return { width: 60 };
  return is('Component', 'Node', 'Artifact') ? { width: 100 } : {};
}

/** What the file gives comes first, but an action is never so narrow that a word would break. */
export function leastSizeOf(
  shape: Shape,
  shown: ElementRecord | undefined,
  sketch: Sketch,
  fontSize = LETTER.usualSize,
): Partial<Size> {
  const { width, height } = { ...usualSizeOf(shape, shown, sketch), ...shape };
  if (width === undefined || !isA(shown, 'Action')) return { width, height };
  const letters = Math.max(...(shown?.name ?? '').split(/\s+/).map(({ length }) => length));
  return {
    width: Math.max(width, Math.ceil(letters * LETTER.share * fontSize) + LETTER.padding),
    height,
  };
}
