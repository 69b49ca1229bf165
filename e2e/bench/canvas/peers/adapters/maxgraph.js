// Tuned with one batch update, SVG labels, and a live preview of up to 32 cells: a larger selection
// is dragged as an outline. It has no culling, and no wheel zoom of its own.
import { Graph, InternalEvent, Shape, SvgCanvas2D, TextShape } from '@maxgraph/core';
import '@maxgraph/core/css/common.css';
import { zoomByWheel } from '../views.js';

// Two documented switches that spare a forced layout for each shape. Constructors set them.
Object.defineProperty(Shape.prototype, 'useSvgBoundingBox', { get: () => false, set() {} });
Object.defineProperty(TextShape.prototype, 'ignoreStringSize', { get: () => true, set() {} });
// It takes the label background 'none' for a colour, and measures every label for that.
SvgCanvas2D.prototype.addTextBackground = () => {};

export default function maxGraph(root) {
  let graph;
  const cellOf = (id) => graph.getDataModel().getCell(id);
  const setView = ({ x, y, zoom }) => graph.view.scaleAndTranslate(zoom, x / zoom, y / zoom);

  function getView() {
    const { scale, translate } = graph.view;
    return { x: translate.x * scale, y: translate.y * scale, zoom: scale };
  }

  function load({ nodes, edges }) {
    graph = new Graph(root);
    graph.setPanning(true);
    graph.getPlugin('PanningHandler').useLeftButtonForPanning = true;
    graph.getPlugin('SelectionHandler').maxLivePreview = 32;
    graph.setGridEnabled(false);
    const parent = graph.getDefaultParent();
    graph.batchUpdate(() => {
      for (const { id, label, x, y, width, height } of nodes) {
        const place = { position: [x, y], size: [width, height] };
        graph.insertVertex({ parent, id, value: label, ...place, style: { fontSize: 14 } });
      }
      for (const { id, source, target } of edges) {
        graph.insertEdge({ parent, id, source: cellOf(source), target: cellOf(target) });
      }
    });
    InternalEvent.disableContextMenu(root);
    zoomByWheel(root, getView, setView);
  }

  return {
    load,
    getView,
    setView,
    placeOf(id) {
      const { x, y } = graph.view.getState(cellOf(id));
      return { x, y };
    },
    select: (ids) => graph.setSelectionCells(ids.map(cellOf)),
  };
}
