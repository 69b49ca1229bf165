import { LabelGauge, labelSize } from '@armature/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeMeasurer } from './node';

const STYLE = { fontSize: 13, wrap: false, align: 'left', padding: [0, 0, 0, 0] };
/** With pairs that kern apart or together, and runs that Inter turns into ligatures. */
const PIECES = [
  ...'WAVTfjli1.,()[]_/| \nÅéЖΩ'.split(''),
  '->',
  '=>',
  '<->',
  '3x9',
  'ffi',
  'f)',
  'rv',
  '12:30',
];

test('a label that surely fits by its letters does fit when it is shaped in a real font', () => {
  const measurer = nodeMeasurer();
  const gauge = new LabelGauge(measurer);
  const label = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 3, maxLength: 12 });
  const font = fc.record({
    fontFamily: fc.constantFrom('inter', 'sans', 'serif', 'mono'),
    bold: fc.boolean(),
    italic: fc.boolean(),
  });
  const holds = (text, look) => {
    const style = { ...STYLE, ...look };
    const { width, height } = labelSize(text, style, measurer);
    const fitsIn = (room) => gauge.surelyFits(text, style, { width, height, ...room });
    expect([fitsIn({ width: width - 1 }), fitsIn({ height: height - 1 })]).toEqual([false, false]);
    expect(fitsIn({ width: 2 * width + 100 })).toBe(true);
  };
  fc.assert(fc.property(label, font, holds), { seed: 4, numRuns: 2000 });
});
