import { scale, tidyPoint, type Point } from '@armature/geometry';
import type { LabelRecord, Style } from '@armature/model';
import type { Cell } from '../cells';
import type { NodeLook } from './node';

type Backing = Pick<LabelRecord, 'type' | 'rotation' | 'box'> & { readonly style: Style };

/**
 * What a vertex on an edge has besides its text: its turn, and its shape if it draws one. `anchor`
 * is the point that the text hangs on, from the top left corner of the vertex.
 */
export function backingOf({ style, geometry }: Cell, look: NodeLook, anchor: Point): Backing {
  const { width, height } = geometry;
  const { type, rotation } = look;
  const isDrawn = width > 0 && height > 0 && (style.get('strokeColor') ?? style.get('fillColor'));
  // A label cannot hold an image.
  if (!isDrawn || style.get('image'))
    return { type: 'label', rotation, style: { verticalLabel: look.style.verticalLabel } };
  const box = { ...tidyPoint(scale(anchor, -1)), width, height };
  return { type, rotation, box, style: { ...look.style, labelPlacement: 'inside' } };
}
