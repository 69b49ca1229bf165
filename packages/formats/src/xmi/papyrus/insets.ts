// GMF measures a nested shape from the corner of a compartment, and files seldom say where that is.

import type { Point } from '@armature/geometry';

/** The first that an element conforms to counts. They are as Papyrus draws them, with no stereotype. */
const INSETS: readonly (readonly [metaclass: string, inset: Point])[] = [
  ['Package', { x: 5, y: 30 }],
  ['Region', { x: 0, y: 0 }],
  ['State', { x: 0, y: 23 }],
  ['StateMachine', { x: 0, y: 23 }],
  ['CombinedFragment', { x: 0, y: 20 }],
  ['Lifeline', { x: 0, y: 0 }],
  ['Component', { x: 5, y: 38 }],
  ['Node', { x: 5, y: 38 }],
];
const USUAL_INSET = { x: 5, y: 25 };

/** From the corner of an element's shape to that of its contents, in pixels. */
export function insetOf(conformsTo: (metaclass: string) => boolean): Point {
  return INSETS.find(([metaclass]) => conformsTo(metaclass))?.[1] ?? USUAL_INSET;
}

/** These lie astride the border of the shape that holds them, and are measured from its corner. */
export function isBorderItem(conformsTo: (metaclass: string) => boolean, kind: unknown): boolean {
  const always = [
    'Port',
    'Pin',
    'ActivityParameterNode',
    'ExpansionNode',
    'ConnectionPointReference',
  ];
  const isPoint = conformsTo('Pseudostate') && (kind === 'entryPoint' || kind === 'exitPoint');
  return isPoint || always.some(conformsTo);
}
