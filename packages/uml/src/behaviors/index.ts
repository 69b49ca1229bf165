// What state machines and activities have in common.

import { elementAdvice, type Extension } from '@armature/api';
import { NODE_SHAPES } from '../activities/shapes';
import { VERTEX_SHAPES } from '../states/shapes';
import { keepingCopies } from './framing';
import { IMPLIED_ADVICE } from './implied';
import { barLook } from './looks';
import { turningBars } from './views';

const PARTS = ['Vertex', 'Region', 'Transition', 'ActivityNode', 'ActivityEdge', 'ActivityGroup'];
const BARS = [...VERTEX_SHAPES, ...NODE_SHAPES].filter(({ figure }) => figure === barLook.figure);

export const behaviors: Extension = [
  elementAdvice.of(...IMPLIED_ADVICE, ...PARTS.map(keepingCopies)),
  turningBars(BARS),
];
