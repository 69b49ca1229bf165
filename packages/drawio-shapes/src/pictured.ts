import { find, type Figure } from '@armature/api';
import { shape, type Drawing } from './kit/define';
import { body } from './kit/marks';
import { box, rect } from './kit/paths';

/** Where something starts that lies at one end of some spare room, or in its middle. */
function offsetIn(spare: number, alignment: string, margin: number): number {
  if (alignment === 'center' || alignment === 'middle') return spare / 2;
  return alignment === 'right' || alignment === 'bottom' ? spare - margin : margin;
}

/** A box with a small picture beside its text. */
export const picturedBox: readonly Drawing[] = shape('label', {
  name: 'Box with a picture',
  size: [140, 60],
  params: {
    imageWidth: 24,
    imageHeight: 24,
    imageAlign: 'left',
    imageVerticalAlign: 'middle',
    spacing: 2,
  },
  roundsAsBox: true,
  draw({
    w,
    h,
    radius,
    imageWidth,
    imageHeight,
    imageAlign,
    imageVerticalAlign,
    spacing,
    context,
  }) {
    const url = find(context.model, 'asset', context.record.asset)?.url ?? '';
    const x = offsetIn(w - imageWidth, imageAlign, spacing + 5);
    const y = offsetIn(h - imageHeight, imageVerticalAlign, spacing + 5);
    const picture: Figure = { kind: 'image', url, bounds: box(x, y, imageWidth, imageHeight) };
    // The page calls no outside address.
    return [body(rect(0, 0, w, h, radius)), url.startsWith('data:image/') && picture];
  },
});
