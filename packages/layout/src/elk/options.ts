import { LAYER_GAP, SHAPE_GAP, type Algorithm } from '../algorithms';

export type ElkOptions = Record<string, string>;

const COMMON: ElkOptions = {
  'elk.padding': '[top=0,left=0,bottom=0,right=0]',
  'elk.spacing.nodeNode': `${SHAPE_GAP}`,
  'elk.spacing.componentComponent': `${LAYER_GAP}`,
};

export function layeredOptions(
  direction: Algorithm,
  { hasLabels, hasPins }: { hasLabels: boolean; hasPins: boolean },
): ElkOptions {
  return {
    ...COMMON,
    'elk.algorithm': 'layered',
    'elk.direction': direction.toUpperCase(),
    'elk.edgeRouting': 'ORTHOGONAL',
    // Labels take a layer of their own, with a gap on either side of it.
    'elk.layered.spacing.nodeNodeBetweenLayers': `${hasLabels ? 0.7 * LAYER_GAP : LAYER_GAP}`,
    'elk.layered.spacing.edgeNodeBetweenLayers': '20',
    'elk.spacing.edgeNode': '20',
    'elk.spacing.edgeEdge': '15',
    // Balancing centres a shape among its neighbours, which puts a step in each line to a pin.
    'elk.layered.nodePlacement.bk.fixedAlignment': hasPins ? 'NONE' : 'BALANCED',
    // A loop in a flowchart then goes back up, instead of turning the chart over.
    'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
  };
}

export function treeOptions(gap: number): ElkOptions {
  return {
    ...COMMON,
    'elk.algorithm': 'mrtree',
    'elk.direction': 'DOWN',
    'elk.spacing.nodeNode': `${gap}`,
    'elk.mrtree.edgeRoutingMode': 'MIDDLE_TO_MIDDLE',
  };
}

/** Stress majorization: springs between all pairs, which settle more surely than repulsion does. */
export function forceOptions(edgeLength: number, shapes: number): ElkOptions {
  return {
    ...COMMON,
    'elk.algorithm': 'stress',
    'elk.stress.desiredEdgeLength': `${edgeLength}`,
    // Otherwise ELK first runs a repulsion layout, which takes a minute for 500 shapes.
    'elk.interactive': 'true',
    // An iteration visits every pair.
    'elk.stress.iterationLimit': `${Math.ceil(Math.min(200, 2e7 / shapes ** 2))}`,
  };
}

export const PACKING_OPTIONS: ElkOptions = {
  ...COMMON,
  'elk.algorithm': 'box',
  'elk.aspectRatio': '1.6',
};
