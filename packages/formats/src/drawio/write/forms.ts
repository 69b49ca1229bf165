// The draw.io shape for each of our types, with the proportions that ours has.

import type { NodePart } from '@armature/core';
import { tidy, type Size } from '@armature/geometry';
import { shapeOfType } from '../look/stock-names';

/** `size` is that of the shape when it faces east. */
type StyleOf = (size: Size, node: NodePart) => string;

const least = (...lengths: number[]): number => tidy(Math.min(...lengths));
const share = (part: number, whole: number): number => (whole > 0 ? tidy(part / whole) : 0);

const slanted =
  (name: string): StyleOf =>
  ({ width }) =>
    `shape=${name};perimeter=${name}Perimeter;fixedSize=1;size=${least(20, width / 4)}`;
const cut =
  (name: string): StyleOf =>
  ({ width, height }) =>
    `shape=${name};size=${least(20, width / 3, height / 3)}`;
const arrow =
  (name: string): StyleOf =>
  ({ width, height }) =>
    `shape=${name};arrowWidth=0.5;arrowSize=${least(share(height / 2, width), 0.4)}`;
const note: StyleOf = ({ width, height }) => `shape=note;size=${least(14, width / 2, height / 2)}`;

const POOL = 'swimlane;childLayout=stackLayout;resizeParent=1;resizeParentMax=0';
const LIFELINE = 'shape=umlLifeline;perimeter=lifelinePerimeter;collapsible=0;recursiveResize=0';
const ROUND = 'perimeter=ellipsePerimeter';
const GATEWAY = 'shape=mxgraph.bpmn.gateway2;perimeter=rhombusPerimeter;outline=none;symbol=none';

const STYLES = new Map<string, string | StyleOf>(
  Object.entries({
    rectangle: '',
    'rounded-rectangle': '',
    container: 'collapsible=0',
    text: 'text',
    group: 'group',
    ellipse: 'ellipse',
    diamond: 'rhombus',
    triangle: 'triangle',
    divider: 'line',
    swimlane: 'swimlane',
    pool: `${POOL};horizontalStack=0`,
    'column-pool': `${POOL};horizontalStack=1`,
    image: 'shape=image',
    actor: 'shape=umlActor',
    note,
    'uml.comment': note,
    'uml.constraint': note,
    'uml.package': ({ width, height }) =>
      `shape=folder;tabPosition=left;tabWidth=${least(56, width / 2)};tabHeight=${least(14, height / 3)}`,
    'uml.template': '',
    'uml.naryAssociation': 'rhombus',
    cylinder: ({ width, height }) =>
      `shape=cylinder3;boundedLbl=1;backgroundOutline=1;size=${least(12, width / 6, height / 4)}`,
    document: ({ height }) => `shape=document;boundedLbl=1;size=${least(0.25, share(24, height))}`,
    hexagon: ({ width }) =>
      `shape=hexagon;perimeter=hexagonPerimeter2;fixedSize=1;size=${least(20, width / 4)}`,
    parallelogram: slanted('parallelogram'),
    trapezoid: slanted('trapezoid'),
    step: slanted('step'),
    card: cut('card'),
    'loop-limit': cut('loopLimit'),
    'block-arrow': arrow('singleArrow'),
    'double-arrow': arrow('doubleArrow'),
    callout: ({ width, height }) =>
      `shape=callout;perimeter=calloutPerimeter;size=${least(24, height / 3)};base=${least(20, width / 4)}`,
    cube: ({ width, height }) => `shape=cube;boundedLbl=1;size=${least(14, width / 4, height / 4)}`,
    cloud: 'ellipse;shape=cloud',
    terminator: 'rounded=1;arcSize=50',
    subprocess: 'shape=process;backgroundOutline=1',
    'internal-storage': ({ width, height }) => {
      const margin = least(15, width / 4, height / 4);
      return `shape=internalStorage;backgroundOutline=1;dx=${margin};dy=${margin}`;
    },
    'manual-input': ({ height }) => `shape=manualInput;size=${tidy(0.35 * height)}`,
    'off-page': 'shape=offPageConnector',
    collate: 'shape=collate',
    delay: 'shape=delay',
    display: 'shape=display',
    'stored-data': 'shape=dataStorage;size=0.12',
    tape: 'shape=tape;size=0.28',
    'right-triangle': 'shape=mxgraph.basic.orthogonal_triangle',
    pentagon: 'shape=mxgraph.basic.pentagon',
    octagon: 'shape=mxgraph.basic.octagon',
    star: 'shape=mxgraph.basic.star',
    burst: 'shape=mxgraph.basic.8_point_star',
    plus: 'shape=cross',
    person: 'shape=mxgraph.c4.person2',
    envelope: 'shape=message',
    dimension: 'shape=dimension',
    brace: 'shape=curlyBracket;rounded=1',
    'double-ellipse': 'ellipse;shape=doubleEllipse',
    'or-junction': `shape=orEllipse;${ROUND};backgroundOutline=1`,
    'summing-junction': `shape=sumEllipse;${ROUND};backgroundOutline=1`,
    'exclusive-gateway': `${GATEWAY};gwType=exclusive`,
    'parallel-gateway': `${GATEWAY};gwType=parallel`,
    'final-state': 'ellipse;shape=endState',
    junction: 'shape=waypoint;perimeter=centerPerimeter',
    cross: 'shape=umlDestroy',
    folder: ({ width }, { style }) =>
      `shape=folder;tabPosition=left;tabWidth=${least(80, width / 2)};tabHeight=${style.headerSize}`,
    frame: (_, { labelFrame: { box } }) =>
      `shape=umlFrame;collapsible=0;width=${tidy(box.width)};height=${tidy(box.height)}`,
    component: ({ width, height }) =>
      `shape=component;jettyWidth=${least(24, 0.4 * width)};jettyHeight=${least(12, height / 5)}`,
    boundary: 'shape=umlBoundary',
    control: 'ellipse;shape=umlControl',
    entity: 'ellipse;shape=umlEntity',
    lifeline: LIFELINE,
    'actor-lifeline': `${LIFELINE};participant=umlActor`,
    'boundary-lifeline': `${LIFELINE};participant=umlBoundary`,
    'control-lifeline': `${LIFELINE};participant=umlControl`,
    'entity-lifeline': `${LIFELINE};participant=umlEntity`,
    'one-sided-box': 'shape=partialRectangle;right=0;bottom=0;left=0',
    'two-sided-box': 'shape=partialRectangle;right=0;left=0',
    'corner-box': 'shape=partialRectangle;right=0;bottom=0',
    'three-sided-box': 'shape=partialRectangle;bottom=0',
  } satisfies Record<string, string | StyleOf>),
);

/** In draw.io a line ends on a shape's box, unless the style names another perimeter. */
const PERIMETERS = [
  [/event|ellipse|smiley|sun|donut|no_symbol|pie/i, ROUND],
  [/gateway|rhombus|decision/, 'perimeter=rhombusPerimeter'],
] as const;

function ownStyleOf(type: string): string | undefined {
  const shape = shapeOfType(type);
  const [, perimeter = ''] = PERIMETERS.find(([names]) => names.test(type)) ?? [];
  return shape && `shape=${shape};${perimeter}`;
}

/** Nothing if draw.io has no such shape. */
export function shapeStyleOf(node: NodePart): string | undefined {
  const { model, bounds } = node;
  const style = STYLES.get(model.type) ?? ownStyleOf(model.type);
  if (typeof style !== 'function') return style;
  const isOnItsSide = ['north', 'south'].includes(node.style.facing);
  return style(isOnItsSide ? { width: bounds.height, height: bounds.width } : bounds, node);
}
