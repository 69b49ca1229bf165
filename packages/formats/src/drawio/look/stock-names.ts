// Which stock types and arrowheads draw.io's names stand for. This needs none of the drawings.

/** What the ids of draw.io's own shapes, connections and arrowheads start with. */
export const PREFIX = 'drawio.';

/**
 * Each stock type, and the draw.io shapes that it is nearest to, the nearest first. They are named
 * without their `mxgraph.`. Those that have a drawing of their own are imported as that.
 */
const SHAPES_BY_TYPE = {
  rectangle:
    'rectangle label rect rect2 ext plus transparent basic.rect flowchart.process bpmn.task bpmn.task2 floorplan.wall',
  ellipse:
    'ellipse circle startState flowchart.start_1 flowchart.start_2 flowchart.on-page_reference',
  terminator: 'flowchart.terminator',
  diamond: 'rhombus flowchart.decision',
  cylinder: 'cylinder3 cylinder cylinder2 datastore flowchart.database flowchart.direct_data',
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
  octagon: 'basic.octagon2 basic.octagon',
  star: 'basic.star',
  burst: 'basic.6_point_star basic.8_point_star',
  plus: 'cross basic.cross2',
  cloud: 'cloud networks.cloud',
  callout: 'callout basic.rectangular_callout basic.rounded_rectangular_callout basic.rectCallout',
  'block-arrow': 'singleArrow arrows2.arrow',
  'double-arrow': 'doubleArrow arrows2.twoWayArrow',
  step: 'step',
  cube: 'cube',
  person: 'c4.person c4.person2 actor',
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

export const STOCK_TYPES = new Map(
  Object.entries(SHAPES_BY_TYPE).flatMap(([type, names]) =>
    names.split(' ').map((name) => [name, type] as const),
  ),
);

/** Each arrowhead of draw.io, and the stock head that is nearest to it. */
export const STOCK_HEADS = new Map(
  Object.entries({
    classic: 'arrow',
    classicThin: 'arrow',
    block: 'triangle',
    blockThin: 'triangle',
    doubleBlock: 'triangle',
    diamondThin: 'diamond',
    diamond: 'diamond',
    oval: 'circle',
    box: 'square',
    open: 'open',
    openThin: 'open',
    openAsync: 'half',
    async: 'half',
    dash: 'slash',
    cross: 'cross',
    circle: 'hollow-circle',
    circlePlus: 'hollow-circle',
    halfCircle: 'socket',
    ERone: 'bar',
    baseDash: 'bar',
    ERmandOne: 'exactly-one',
    ERmany: 'many',
    ERoneToMany: 'one-or-many',
    ERzeroToOne: 'zero-or-one',
    ERzeroToMany: 'zero-or-many',
    manyOptional: 'zero-or-many',
  }),
);

/** The `shape` of a type that is one of draw.io's own. Nothing for any other, or an inline stencil. */
export function shapeOfType(type: string): string | undefined {
  if (!type.startsWith(PREFIX) || type === `${PREFIX}stencil`) return undefined;
  const name = type.slice(PREFIX.length);
  return name.includes('.') ? `mxgraph.${name}` : name;
}

/** The name and fill of an arrowhead that is one of draw.io's own. Nothing for any other. */
export function markerOfHead(id: string): { name: string; isFilled: boolean } | undefined {
  if (!id.startsWith(PREFIX)) return undefined;
  const [name = '', hollow] = id.slice(PREFIX.length).split('.');
  return { name, isFilled: hollow === undefined };
}

/** For formats that know only the stock types. Any other type is returned as it is. */
export function stockTypeOf(type: string): string {
  return (type.startsWith(PREFIX) && STOCK_TYPES.get(type.slice(PREFIX.length))) || type;
}

/** The same, for an arrowhead. */
export function stockHeadOf(id: string): string {
  const marker = markerOfHead(id);
  const head = (marker && STOCK_HEADS.get(marker.name)) ?? id;
  return marker?.isFilled === false && head !== 'half' ? `hollow-${head}` : head;
}
