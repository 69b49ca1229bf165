// Tuned with async rendering, frozen while it loads, lazy and disposable views, and culling through
// `cellVisibility`. The core library has no pan, zoom or selection, so those handlers are ours.
import { dia, shapes } from '@joint/core';
import { zoomByWheel } from '../views.js';

const CULLING_MARGIN = 60;
const BY_MODEL = { args: { useModelGeometry: true } };

function cellsOf({ nodes, edges }) {
  const boxes = nodes.map(({ id, label, x, y, width, height }) => {
    const place = { position: { x, y }, size: { width, height }, z: 2 };
    return new shapes.standard.Rectangle({ id, ...place, attrs: { label: { text: label } } });
  });
  const links = edges.map(
    ({ id, source, target }) =>
      new shapes.standard.Link({ id, z: 1, source: { id: source }, target: { id: target } }),
  );
  return [...boxes, ...links];
}

export default function jointJs(root) {
  const screen = { width: innerWidth, height: innerHeight };
  let graph, paper;
  let selected = [];
  let view = { x: 0, y: 0, zoom: 1 };
  const getView = () => view;

  function setView(next) {
    view = next;
    paper.matrix({ a: view.zoom, b: 0, c: 0, d: view.zoom, e: view.x, f: view.y });
    paper.wakeUp();
  }

  function isInView({ attributes: { position, size } }) {
    const { x, y, zoom } = view;
    return (
      (position.x + size.width) * zoom + x > -CULLING_MARGIN &&
      position.x * zoom + x < screen.width + CULLING_MARGIN &&
      (position.y + size.height) * zoom + y > -CULLING_MARGIN &&
      position.y * zoom + y < screen.height + CULLING_MARGIN
    );
  }

  const cellVisibility = (cell) =>
    cell.isLink()
      ? isInView(cell.getSourceCell()) || isInView(cell.getTargetCell())
      : isInView(cell);

  function handleGestures() {
    paper.on('blank:pointerdown', (event) => {
      event.data = { x: event.clientX - view.x, y: event.clientY - view.y };
    });
    paper.on('blank:pointermove', ({ clientX, clientY, data }) =>
      setView({ ...view, x: clientX - data.x, y: clientY - data.y }),
    );
    graph.on('change:position', (dragged, { x, y }, { ui: isByUser }) => {
      if (!isByUser || !selected.includes(dragged)) return;
      const before = dragged.previous('position');
      for (const other of selected) {
        if (other !== dragged) other.translate(x - before.x, y - before.y);
      }
    });
    zoomByWheel(root, getView, setView);
  }

  function load(scene) {
    graph = new dia.Graph({}, { cellNamespace: shapes });
    paper = new dia.Paper({
      el: root,
      model: graph,
      ...screen,
      cellViewNamespace: shapes,
      async: true,
      frozen: true,
      autoFreeze: true,
      sorting: dia.Paper.sorting.APPROX,
      viewManagement: { lazyInitialize: true, disposeHidden: true },
      cellVisibility,
      defaultAnchor: { name: 'center', ...BY_MODEL },
      defaultConnectionPoint: { name: 'bbox', ...BY_MODEL },
    });
    graph.resetCells(cellsOf(scene));
    paper.unfreeze();
    handleGestures();
  }

  return {
    load,
    busy: () => paper.hasScheduledUpdates(),
    getView,
    setView,
    placeOf: (id) => paper.localToClientPoint(graph.getCell(id).position()).toJSON(),
    select(ids) {
      selected = ids.map((id) => graph.getCell(id));
    },
  };
}
