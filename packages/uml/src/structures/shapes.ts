// Components, structured classes and collaborations, and the nodes and artifacts of deployments.

import {
  ellipseOutline,
  ellipsePath,
  group,
  lineOf,
  paintOf,
  pathFigure,
  pathOutline,
  rectPath,
  type ElementRecord,
  type Figure,
  type NodeType,
  type Path,
  type Rect,
  type ShapeContext,
} from '@armature/api';
import { isA, metaclassOf, textOf, typeIdOf } from '../model';
import {
  centredWhileEmpty,
  containerLook,
  headed,
  holderFigure,
  namedLook,
} from '../notation/containers';
import { TINTS, polygon, polyline } from '../notation/shapes';
import { oneLine } from '../text/values';
import { STRUCTURE_DIAGRAMS } from './diagrams';

/** Leaves room for the icon in the top right corner. */
const BESIDE_ICON = [8, 28, 8, 28] as const;
/** Of a node's top and right faces. */
const DEPTH = 10;

const KEYWORDS: Readonly<Record<string, string>> = {
  Class: '',
  Node: '',
  DeploymentSpecification: 'deployment spec',
};

function keywordOf(element: ElementRecord): string {
  const { name = '' } = metaclassOf(element) ?? {};
  return KEYWORDS[name] ?? name.charAt(0).toLowerCase() + name.slice(1);
}

const keyworded = namedLook(keywordOf);

/** The box, with paths in its top right corner that are each filled over the last. */
function boxWithIcon(icon: (left: number, top: number) => Path[]): NodeType['figure'] {
  return (context) => {
    const { box, style, record, model } = context;
    // A container with something in it has the control that collapses it in the very corner.
    const inset = model.viewsIn(record.id).length > 0 ? 36 : 20;
    const paint = { fill: style.fill, stroke: style.stroke, strokeWidth: 1 };
    const paths = icon(box.width - inset, 7).map((path) => pathFigure(path, paint));
    return group([holderFigure(context), ...paths]);
  };
}

const componentFigure = boxWithIcon((x, y) => [
  rectPath({ x: x + 2, y, width: 11, height: 15 }),
  ...[3, 9].map((drop) => rectPath({ x: x - 2, y: y + drop, width: 8, height: 3 })),
]);

const artifactFigure = boxWithIcon((x, y) => [
  polygon([x + 1, y], [x + 9, y], [x + 13, y + 4], [x + 13, y + 15], [x + 1, y + 15]),
  polygon([x + 9, y], [x + 9, y + 4], [x + 13, y + 4]),
]);

function silhouetteOf({ width, height }: Rect): Path {
  const [right, bottom] = [width - DEPTH, height - DEPTH];
  return polygon([0, DEPTH], [DEPTH, 0], [width, 0], [width, bottom], [right, height], [0, height]);
}

function cubeFigure({ box, style }: ShapeContext): Figure {
  const { width, height } = box;
  const right = width - DEPTH;
  const side = polygon([right, DEPTH], [width, 0], [width, height - DEPTH], [right, height]);
  const top = polygon([0, DEPTH], [DEPTH, 0], [width, 0], [right, DEPTH]);
  const creases = [
    ...polyline([0, DEPTH], [right, DEPTH], [right, height]),
    ...polyline([right, DEPTH], [width, 0]),
  ];
  const shades = [pathFigure(top, { fill: '#3d45540f' }), pathFigure(side, { fill: '#3d455424' })];
  return group([
    pathFigure(silhouetteOf(box), paintOf(style)),
    ...(style.fill === 'none' ? [] : shades),
    pathFigure(creases, lineOf(style)),
  ]);
}

const component: NodeType = {
  id: 'uml.component',
  name: 'Component',
  element: typeIdOf('Component'),
  diagrams: STRUCTURE_DIAGRAMS,
  size: { width: 160, height: 70 },
  ...containerLook({ fill: TINTS.class, padding: BESIDE_ICON, verticalAlign: 'middle' }),
  ...centredWhileEmpty,
  ...keyworded,
  figure: componentFigure,
  present: (element, context) => headed(keyworded.present(element, context)),
};

const structuredClass: NodeType = {
  id: 'uml.structuredClass',
  name: 'Class',
  element: typeIdOf('Class'),
  diagrams: ['compositeStructure'],
  size: { width: 420, height: 240 },
  ...containerLook({ fill: TINTS.class }),
  ...keyworded,
  figure: holderFigure,
};

export const dashedOval: Pick<NodeType, 'figure' | 'outline'> = {
  figure: ({ box, style }) => pathFigure(ellipsePath(box), paintOf(style)),
  outline: ({ box }) => ellipseOutline(box),
};

const collaboration: NodeType = {
  id: 'uml.collaboration',
  name: 'Collaboration',
  element: typeIdOf('Collaboration'),
  diagrams: STRUCTURE_DIAGRAMS,
  size: { width: 420, height: 220 },
  ...containerLook({
    fill: TINTS.package,
    dash: 'dashed',
    padding: [16, 32, 12, 32],
    headerSize: 44,
  }),
  ...namedLook(),
  ...dashedOval,
};

/** Of all that is drawn in it, it owns only its own kind. */
function owningOnly(...metaclasses: string[]): NodeType['ownerFor'] {
  return (child, { id }) => (metaclasses.some((one) => isA(child, one)) ? id : undefined);
}

function nodeFor(metaclass: string, id: string, name: string, fill: string): NodeType {
  return {
    id,
    name,
    element: typeIdOf(metaclass),
    diagrams: STRUCTURE_DIAGRAMS,
    size: { width: 190, height: 110 },
    ...containerLook({ fill, padding: [DEPTH + 7, DEPTH + 12, 7, 12], headerSize: DEPTH + 36 }),
    ...keyworded,
    figure: cubeFigure,
    outline: ({ box }) => pathOutline(silhouetteOf(box)),
    ownerFor: owningOnly('Node', 'Property'),
  };
}

export const NODE_SHAPES: readonly NodeType[] = [
  nodeFor('Node', 'uml.node', 'Node', TINTS.instance),
  nodeFor(
    'ExecutionEnvironment',
    'uml.executionEnvironment',
    'Execution environment',
    TINTS.interface,
  ),
];

/** Such as `executionLocation = /opt/shop`, for those of a deployment specification. */
const SETTINGS = ['deploymentLocation', 'executionLocation'];

export const artifact: NodeType = {
  id: 'uml.artifact',
  name: 'Artifact',
  element: typeIdOf('Artifact'),
  diagrams: STRUCTURE_DIAGRAMS,
  size: { width: 140, height: 48 },
  ...containerLook({ fill: TINTS.value, padding: BESIDE_ICON, verticalAlign: 'middle' }),
  ...centredWhileEmpty,
  ...keyworded,
  figure: artifactFigure,
  ownerFor: owningOnly('Artifact'),
  present(element, context) {
    const shown = keyworded.present(element, context);
    const settings = SETTINGS.flatMap((name) => {
      const value = textOf(context.model, element, name);
      return value ? { text: `\n${name} = ${oneLine(value)}`, bold: false, size: 11 } : [];
    });
    const runs = typeof shown.label === 'object' ? shown.label : [];
    return headed({ ...shown, label: [...runs, ...settings] });
  },
};

/** Those whose shapes show their ports. */
export const CLASSIFIER_SHAPES: readonly NodeType[] = [component, structuredClass, collaboration];
