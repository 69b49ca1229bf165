import { FULL_ADDER, HALF_ADDER, ONE, ZERO } from './parts';

const TILE = 'M7 3h10a4 4 0 0 1 4 4v10a4 4 0 0 1-4 4H7a4 4 0 0 1-4-4V7a4 4 0 0 1 4-4z';
const ADDER = 'M5 3h14v18H5z M19 9h4 M19 15h4';

/** For the parts that a small picture of their figure would not tell apart. */
export const ICONS: ReadonlyMap<string, { readonly path: string }> = new Map([
  [ZERO, { path: `${TILE} M9.5 10a2.5 2.5 0 0 1 5 0v4a2.5 2.5 0 0 1-5 0z` }],
  [ONE, { path: `${TILE} M10 9.5l2.5-2v9` }],
  [HALF_ADDER, { path: `${ADDER} M9.5 8v8 M14.5 8v8 M9.5 12h5 M1 9h4 M1 15h4` }],
  [FULL_ADDER, { path: `${ADDER} M10 16V8h5 M10 12h4 M1 7h4 M1 12h4 M1 17h4` }],
]);
