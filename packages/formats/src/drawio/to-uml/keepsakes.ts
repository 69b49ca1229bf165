// What a view keeps of the drawing that it was.

import type { ViewPart } from '@armature/core';
import { withoutUndefined, type Imported, type Style } from '@armature/model';

/** The id and the data stay. The style described a shape that is gone. */
export function identityOf(imported: Imported | undefined): Imported | undefined {
  return imported && withoutUndefined({ ...imported, style: undefined, xml: undefined });
}

export function colorsOf({
  style: { fill, stroke, strokeWidth, fontColor, opacity },
}: ViewPart): Style {
  return withoutUndefined({
    fill,
    stroke,
    fontColor,
    strokeWidth: strokeWidth === 1 ? undefined : strokeWidth,
    opacity: opacity === 1 ? undefined : opacity,
  });
}
