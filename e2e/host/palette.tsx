// A page whose editor has a small language with a drawer, and with `?faulty` a faulty extension too.
import {
  edgeTypes,
  elementTypes,
  ellipsePath,
  group,
  lineOf,
  namedExtension,
  nodeTypes,
  paintOf,
  paletteProviders,
  pathFigure,
  polygonPath,
  polylinePath,
  rectPath,
  type ElementType,
  type NodeType,
  type PaletteEntry,
} from 'armature-editor/extension';
import { Armature } from 'armature-editor/react';
import 'armature-editor/style.css';
import { createRoot } from 'react-dom/client';

const points = (...pairs: [number, number][]) => pairs.map(([x, y]) => ({ x, y }));

/** Drawn for its one size, and by what its element says. */
const valve: NodeType = {
  id: 'valve',
  name: 'Valve',
  element: 'plant.valve',
  size: { width: 80, height: 48 },
  resizes: 'never',
  figure({ style, element }) {
    const fill = element?.attributes?.state === 'shut' ? style.stroke : style.fill;
    const body = polygonPath(points([12, 0], [68, 48], [68, 0], [12, 48]));
    return group([
      pathFigure(polylinePath(points([0, 24], [80, 24])), lineOf(style)),
      pathFigure(body, { ...paintOf(style), fill }),
    ]);
  },
};

const gauge: NodeType = {
  id: 'gauge',
  name: 'Gauge',
  element: 'plant.gauge',
  size: { width: 60, height: 60 },
  style: { fontSize: 32 },
  present: ({ attributes }) => ({ label: String(attributes?.reading) }),
  figure: ({ box, style }) => pathFigure(ellipsePath(box), paintOf(style)),
};

const tank: NodeType = {
  id: 'tank',
  name: 'Tank',
  element: 'plant.tank',
  size: { width: 240, height: 160 },
  style: { dash: 'dashed' },
  figure: ({ box, style }) => pathFigure(rectPath(box), paintOf(style)),
};

function valveThatIs(state: string): ElementType {
  return {
    id: `plant.${state}`,
    name: `Valve, ${state}`,
    specializes: ['plant.valve'],
    attributes: { state },
    matches: ({ attributes }) => attributes?.state === state,
  };
}

function tool(element: string, path = 'plant'): PaletteEntry {
  return { kind: 'tool', id: element, element, path };
}

const plant = namedExtension('Plant', [
  elementTypes.of(
    { id: 'plant.valve', name: 'Valve' },
    { id: 'plant.gauge', name: 'Gauge', attributes: { reading: 7 }, icon: 'no-such-icon' },
    { id: 'plant.tank', name: 'Tank' },
    { id: 'plant.pipe', name: 'Pipe' },
    valveThatIs('open'),
    valveThatIs('shut'),
  ),
  nodeTypes.of(valve, gauge, tank),
  edgeTypes.of({ id: 'pipe', name: 'Pipe', element: 'plant.pipe', router: 'avoiding' }),
  paletteProviders.of({
    id: 'plant',
    entries: [
      { kind: 'drawer', id: 'plant', label: 'title', open: true },
      tool('plant.tank'),
      tool('plant.gauge'),
      { kind: 'stack', id: 'valves', label: 'Valves', path: 'plant' },
      tool('plant.open', 'plant/valves'),
      { ...tool('plant.shut', 'plant/valves'), description: 'Lets <b>nothing</b> through' },
      tool('plant.pipe'),
      { kind: 'separator', id: 'extras', path: 'plant' },
      { kind: 'tool', id: 'spare', label: 'Spare', largeIcon: 'plus', path: 'plant' },
    ],
    messages: { default: { title: 'Plant' }, de: { title: 'Anlage' } },
    factory: () => ({ element: 'plant.gauge' }),
  }),
]);

const faulty = namedExtension(
  'Rusty',
  paletteProviders.of({
    id: 'rusty',
    entries: [
      { kind: 'tool', id: 'lost', node: 'rectangle', path: 'nowhere' },
      { kind: 'tool', id: 'ellipse', node: 'rectangle', path: 'shapes' },
      { kind: 'tool', id: 'jammed', label: 'Jammed', path: 'shapes' },
    ],
    factory() {
      throw new Error('Seized up.');
    },
  }),
);

createRoot(document.getElementById('root')!).render(
  <Armature
    extensions={location.search === '?faulty' ? [plant, faulty] : plant}
    onReady={(armature) => Object.assign(window, { armature })}
  />,
);
