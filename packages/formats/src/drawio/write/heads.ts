import { tidy } from '@armature/geometry';
import type { ResolvedStyle } from '@armature/model';
import { HEAD_SCALES } from '../look/edge';
import { STOCK_HEADS, markerOfHead } from '../look/stock-names';
import type { Spellings } from './looks';
import type { Losses } from './losses';
import type { StyleEntries } from './style-text';

type End = 'start' | 'end';
type Marker = NonNullable<ReturnType<typeof markerOfHead>>;

/** draw.io's name for each stock head. Of several, the first is the nearest. */
const NAMES = new Map([
  ...[...STOCK_HEADS].toReversed().map(([name, id]) => [id, name] as const),
  ['none', 'none'],
  ['uml.circlePlus', 'circlePlus'],
]);
const CLOSED = new Set(['arrow', 'triangle', 'diamond', 'circle', 'square']);

/** draw.io has no diamond with an arrow behind it. */
const NEAREST = new Map([
  ['uml.diamond-arrow', 'diamond'],
  ['uml.hollow-diamond-arrow', 'hollow-diamond'],
]);

function markerOf(id: string): Marker | undefined {
  const name = NAMES.get(id.replace(/^hollow-/, ''));
  return markerOfHead(id) ?? (name === undefined ? undefined : { name, isFilled: CLOSED.has(id) });
}

function nearestMarkerOf(id: string): Marker {
  return markerOf(NEAREST.get(id) ?? id) ?? { name: 'classic', isFilled: true };
}

function sizeEntries(end: End, style: ResolvedStyle): StyleEntries {
  const id = style[`${end}Arrow`];
  if (id === 'none') return {};
  const size = (end === 'start' && style.startArrowSize) || style.arrowSize;
  // UML's ring is as wide as its size, where draw.io's is twice that.
  const scale = id === 'uml.circlePlus' ? 1.75 : HEAD_SCALES.get(nearestMarkerOf(id).name);
  return { [`${end}Size`]: tidy(Math.max(size / (scale ?? 1) - 2, 0)) };
}

function headEntries(end: End, style: ResolvedStyle, losses: Losses): StyleEntries {
  const id = style[`${end}Arrow`];
  if (!markerOf(id)) losses.add('head', id);
  const { name, isFilled } = nearestMarkerOf(id);
  return { [`${end}Arrow`]: name, [`${end}Fill`]: Number(isFilled), ...sizeEntries(end, style) };
}

function sizesOf(style: ResolvedStyle): StyleEntries {
  return { ...sizeEntries('start', style), ...sizeEntries('end', style) };
}

export function headSpellings(losses: Losses): Spellings {
  return {
    startArrow: (style) => headEntries('start', style, losses),
    endArrow: (style) => headEntries('end', style, losses),
    arrowSize: sizesOf,
    startArrowSize: sizesOf,
  };
}
