// Tuned with virtual and async rendering, and loaded in one call. Pan, wheel and selection are stock.
import { Graph, Selection } from '@antv/x6';

export default function x6(root) {
  let graph;

  function load({ nodes, edges }) {
    graph = new Graph({
      container: root,
      width: innerWidth,
      height: innerHeight,
      virtual: true,
      async: true,
      grid: 1,
      panning: true,
      mousewheel: { enabled: true, factor: 1.2 },
    });
    graph.use(new Selection({ enabled: true, multiple: true, movable: true, rubberband: false }));
    graph.fromJSON({
      nodes: nodes.map((node) => ({ ...node, shape: 'rect' })),
      edges: edges.map((edge) => ({ ...edge, shape: 'edge' })),
    });
  }

  return {
    load,
    getView() {
      const { tx, ty } = graph.translate();
      return { x: tx, y: ty, zoom: graph.zoom() };
    },
    setView({ x, y, zoom }) {
      graph.scale(zoom, zoom);
      graph.translate(x, y);
    },
    placeOf(id) {
      const { x, y } = graph.localToGraph(graph.getCellById(id).position());
      return { x, y };
    },
    select(ids) {
      graph.resetSelection(ids);
    },
  };
}
