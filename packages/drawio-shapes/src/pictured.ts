import { find, pathFigure, type Figure } from '@armature/api';
import { shape, type Drawing } from './kit/define';
import { body } from './kit/marks';
import { box, path, rect } from './kit/paths';

/** Where something starts that lies at one end of some spare room, or in its middle. */
function offsetIn(spare: number, alignment: string, margin: number): number {
  if (alignment === 'center' || alignment === 'middle') return spare / 2;
  return alignment === 'right' || alignment === 'bottom' ? spare - margin : margin;
}

/** A sheen over the upper half of a box. */
function gloss(w: number, h: number, radius: number): Figure {
  const r = Math.min(radius, w / 2, 0.4 * h);
  const outline = `M0 ${r} A${r} ${r} 0 0 1 ${r} 0 H${w - r} A${r} ${r} 0 0 1 ${w} ${r}
    V${0.4 * h} Q${w / 2} ${0.7 * h} 0 ${0.4 * h} Z`;
  return pathFigure(path(outline), {
    fill: '#ffffffe6',
    fade: { color: '#ffffff26', direction: 'south' },
  });
}

/** A box that may have a gloss, and a small picture beside its text. */
export const picturedBox: readonly Drawing[] = shape('label', {
  name: 'Adorned box',
  size: [140, 60],
  params: {
    imageWidth: 24,
    imageHeight: 24,
    imageAlign: 'left',
    imageVerticalAlign: 'middle',
    spacing: 2,
    glass: false,
  },
  roundsAsBox: true,
  draw(sheet) {
    const { w, h, radius, glass, context } = sheet;
    const { imageWidth, imageHeight, imageAlign, imageVerticalAlign, spacing } = sheet;
    const url = find(context.model, 'asset', context.record.asset)?.url ?? '';
    const x = offsetIn(w - imageWidth, imageAlign, spacing + 5);
    const y = offsetIn(h - imageHeight, imageVerticalAlign, spacing + 5);
    const picture: Figure = { kind: 'image', url, bounds: box(x, y, imageWidth, imageHeight) };
    // The page calls no outside address.
    return [
      body(rect(0, 0, w, h, radius)),
      glass && gloss(w, h, radius),
      url.startsWith('data:image/') && picture,
    ];
  },
});
