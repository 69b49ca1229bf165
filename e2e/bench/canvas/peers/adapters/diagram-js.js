// Tuned with `deferUpdate`, and given only the stock modules that the gestures need. It has no
// culling and no labelled box, so the renderer is ours. Its wheel zoom starts at 20%.
import Diagram from 'diagram-js';
import 'diagram-js/assets/diagram-js.css';
import BaseRenderer from 'diagram-js/lib/draw/BaseRenderer';
import Modeling from 'diagram-js/lib/features/modeling';
import Move from 'diagram-js/lib/features/move';
import Outline from 'diagram-js/lib/features/outline';
import Selection from 'diagram-js/lib/features/selection';
import MoveCanvas from 'diagram-js/lib/navigation/movecanvas';
import ZoomScroll from 'diagram-js/lib/navigation/zoomscroll';
import { toScreen } from '../views.js';

const ABOVE_STOCK_PRIORITY = 2000;

function append(parent, tag, attributes = {}) {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

class BoxRenderer extends BaseRenderer {
  static $inject = ['eventBus'];

  constructor(eventBus) {
    super(eventBus, ABOVE_STOCK_PRIORITY);
  }

  canRender() {
    return true;
  }

  drawShape(group, { width, height, text }) {
    const box = append(group, 'rect', { width, height, fill: '#fff', stroke: '#333' });
    const place = { x: width / 2, y: height / 2 + 5, 'text-anchor': 'middle' };
    append(group, 'text', place).textContent = text;
    return box;
  }

  drawConnection(group, { waypoints }) {
    const points = waypoints.map(({ x, y }) => `${x},${y}`).join(' ');
    const look = { stroke: '#333', fill: 'none', 'marker-end': 'url(#arrow)' };
    return append(group, 'polyline', { points, ...look });
  }
}

function defineArrowhead(svg) {
  const size = { refX: 10, refY: 5, markerWidth: 10, markerHeight: 10 };
  const marker = append(append(svg, 'defs'), 'marker', { id: 'arrow', orient: 'auto', ...size });
  append(marker, 'path', { d: 'M0 0L10 5L0 10z' });
}

export default function diagramJs(root) {
  let diagram, canvas, registry;

  function getView() {
    const { a, e, f } = canvas._viewport.getCTM();
    return { x: e, y: f, zoom: a };
  }

  function load({ nodes, edges }) {
    const boxes = { __init__: ['boxes'], boxes: ['type', BoxRenderer] };
    diagram = new Diagram({
      canvas: { container: root, deferUpdate: true },
      modules: [Selection, Outline, Move, Modeling, MoveCanvas, ZoomScroll, boxes],
    });
    canvas = diagram.get('canvas');
    registry = diagram.get('elementRegistry');
    defineArrowhead(root.querySelector('svg'));
    const factory = diagram.get('elementFactory');
    const parent = canvas.setRootElement(factory.createRoot());
    for (const { id, label, x, y, width, height } of nodes) {
      canvas.addShape(factory.createShape({ id, x, y, width, height, text: label }), parent);
    }
    for (const { id, source, target, points } of edges) {
      const ends = { source: registry.get(source), target: registry.get(target) };
      canvas.addConnection(factory.createConnection({ id, ...ends, waypoints: points }), parent);
    }
  }

  return {
    wheelNeedsControl: true,
    load,
    getView,
    setView({ x, y, zoom }) {
      const size = { width: innerWidth / zoom, height: innerHeight / zoom };
      canvas.viewbox({ x: -x / zoom, y: -y / zoom, ...size });
    },
    placeOf: (id) => toScreen(registry.get(id), getView()),
    select: (ids) => diagram.get('selection').select(ids.map((id) => registry.get(id))),
  };
}
