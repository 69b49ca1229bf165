import { TopicWarnings } from '../warnings';

/** Each is followed by a list of what it concerns. */
const TOPICS = {
  stencil:
    'These draw.io shapes are drawn as plain ones, with their labels and original styles kept',
  linkedImage:
    'These images are not in the file and were not fetched, so they show as placeholders',
  arrowhead: 'These arrowheads are drawn as plain arrows',
  shapeOnEdge: 'These images lie on a connection, and only their labels are shown',
  labelImage: 'Pictures inside labels are left out, in these cells',
  math: 'Formulas are shown as their source text, on these pages',
  background: 'The page background is not shown, on these pages',
  duplicateId: 'These ids are used more than once, and every cell that has one was kept',
  missingParent: 'These cells name a parent that is missing, and were put on the page',
  cycle: 'These cells were inside themselves, and were put on the page',
  tooDeep: 'These cells were nested too deep, and were moved outward',
  missingEnd: 'These connections name an end that is missing, which was left free',
  lostEnd: 'These connections have an end that is nowhere, and are hidden as they are in draw.io',
  badNumber:
    'These cells had a position or size that is out of range or no number, which was repaired',
} as const;

export type Topic = keyof typeof TOPICS;

/** The topics that tell of damage to the file. */
export const REPAIRS: readonly Topic[] = [
  'duplicateId',
  'missingParent',
  'cycle',
  'missingEnd',
  'badNumber',
];

export class Warnings extends TopicWarnings<Topic> {
  constructor() {
    // Missing stencils are the one list that people look things up in.
    super(TOPICS, ['stencil']);
  }
}
