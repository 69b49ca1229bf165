import type { CellStyle } from '../cell-style';

/** Each of our types, and the draw.io shapes that it stands for, without their `mxgraph.`. */
const SHAPES_BY_TYPE = {
  rectangle:
    'label rect rectangle ext plus transparent basic.rect flowchart.process flowchart.terminator bpmn.task bpmn.task2 floorplan.wall',
  ellipse:
    'ellipse circle startState  flowchart.start_1 flowchart.start_2 flowchart.on-page_reference ',
  diamond: 'rhombus flowchart.decision',
  cylinder: 'cylinder cylinder2 cylinder3 datastore flowchart.database flowchart.direct_data',
  document: 'document flowchart.document flowchart.document2 flowchart.multi-document',
  actor: 'umlActor',
  note: 'note note2 bpmn.data bpmn.data2',
  image: 'image',
  swimlane: 'swimlane table tableRow',
  hexagon: 'hexagon flowchart.preparation',
  triangle:
    'triangle flowchart.extract_or_measurement flowchart.merge_or_storage basic.acute_triangle',
  'right-triangle': 'basic.orthogonal_triangle',
  pentagon: 'basic.pentagon',
  octagon: 'basic.octagon basic.octagon2',
  star: 'basic.star',
  burst: 'basic.6_point_star basic.8_point_star',
  plus: 'cross basic.cross2',
  cloud: 'cloud networks.cloud',
  callout: 'callout basic.rectangular_callout basic.rounded_rectangular_callout',
  'block-arrow': 'singleArrow arrows2.arrow',
  'double-arrow': 'doubleArrow arrows2.twoWayArrow',
  step: 'step',
  cube: 'cube',
  person: 'actor c4.person c4.person2',
  envelope: 'message',
  divider: 'line',
  dimension: 'dimension',
  brace: 'curlyBracket',
  parallelogram: 'parallelogram flowchart.data',
  trapezoid: 'trapezoid flowchart.manual_operation',
  subprocess: 'process process2 flowchart.predefined_process',
  'internal-storage': 'internalStorage flowchart.internal_storage',
  card: 'card flowchart.card',
  'loop-limit': 'loopLimit flowchart.loop_limit',
  'manual-input': 'manualInput flowchart.manual_input',
  'off-page': 'offPageConnector flowchart.off-page_reference',
  collate: 'collate flowchart.collate',
  delay: 'delay or flowchart.delay',
  display: 'display flowchart.display',
  'stored-data': 'dataStorage flowchart.stored_data',
  tape: 'tape flowchart.paper_tape',
  'double-ellipse': 'doubleEllipse',
  'or-junction': 'orEllipse flowchart.summing_function',
  'summing-junction': 'sumEllipse flowchart.or',
  junction: 'waypoint',
  'final-state': 'endState',
  cross: 'umlDestroy',
  folder: 'folder',
  frame: 'umlFrame',
  component: 'component module',
  boundary: 'umlBoundary',
  control: 'umlControl',
  entity: 'umlEntity',
  lifeline: 'umlLifeline',
};

const TYPES = new Map(
  Object.entries(SHAPES_BY_TYPE).flatMap(([type, names]) =>
    names.split(' ').map((name) => [name, type] as const),
  ),
);

/** Quarter turns clockwise, from the way that our type points to the way that the shape does. */
const TURNS = new Map([
  ['triangle', 1],
  ['flowchart.direct_data', 1],
  ['flowchart.merge_or_storage', 2],
  ['flowchart.manual_operation', 2],
]);

const LIFELINE_HEADS = new Set(['actor', 'boundary', 'control', 'entity']);

export function shapeNameOf(style: CellStyle): string {
  return (style.get('shape') ?? 'rectangle').replace(/^mxgraph\./, '');
}

export function turnsOf(shape: string): number {
  return TURNS.get(shape) ?? 0;
}

/** The type that draws a shape. Nothing if we have none. */
export function typeFor(style: CellStyle): string | undefined {
  const type = TYPES.get(shapeNameOf(style));
  const head = TYPES.get(style.get('participant') ?? '') ?? '';
  if (type === 'lifeline' && LIFELINE_HEADS.has(head)) return `${head}-lifeline`;
  if (type === 'note' && style.number('size', 30) === 0) return 'rectangle';
  return type;
}

const GATEWAYS = new Map([
  ['exclusive', 'exclusive-gateway'],
  ['parallel', 'parallel-gateway'],
]);
const DOUBLE_RINGS = /^(?:bound|catching|throwing)/;

/** The nearest that we have to a shape that we lack. */
export function standInFor(style: CellStyle): string {
  const perimeter = style.get('perimeter');
  const shape = shapeNameOf(style);
  if (perimeter === 'rhombusPerimeter') return GATEWAYS.get(style.get('gwType') ?? '') ?? 'diamond';
  if (perimeter === 'ellipsePerimeter' || /ellipse|circle|oval/i.test(shape)) {
    return DOUBLE_RINGS.test(style.get('outline') ?? '') ? 'double-ellipse' : 'ellipse';
  }
  return 'rectangle';
}

/** For warnings. One generic shape carries many icons, which it names in a key of their own. */
export function stencilNameOf(style: CellStyle): string {
  const shape = style.get('resIcon') ?? style.get('shape') ?? '';
  return shape.startsWith('stencil(') ? 'inline stencils' : shape.slice(0, 80);
}
