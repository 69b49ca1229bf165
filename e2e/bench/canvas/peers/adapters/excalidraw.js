// Tuned with no roughness, a system font and its own panels hidden. Culling is built in. Labels and
// arrows are bound. Its wheel zoom starts at 10%, and moves at most 10 points a notch.
import { Excalidraw } from '@excalidraw/excalidraw';
import '@excalidraw/excalidraw/index.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { toScreen } from '../views.js';

window.EXCALIDRAW_ASSET_PATH = '/';

const PLAIN = { roughness: 0, strokeWidth: 1, roundness: null, version: 1, seed: 1 };
const FILL = { backgroundColor: '#f4f4ff', fillStyle: 'solid' };
const LETTERING = {
  fontSize: 14,
  fontFamily: 2,
  lineHeight: 1.15,
  textAlign: 'center',
  verticalAlign: 'middle',
};

function boxOf({ id, x, y, width, height }) {
  const boundElements = [{ type: 'text', id: `t${id}` }];
  return { ...PLAIN, ...FILL, type: 'rectangle', id, x, y, width, height, boundElements };
}

function labelOf({ id, label, x, y }) {
  const place = { x: x + 20, y: y + 22, width: 80, height: 16, containerId: id };
  return { ...PLAIN, ...LETTERING, ...place, type: 'text', id: `t${id}`, text: label };
}

function arrowOf({ id, source, target, points: [start, end] }) {
  const reach = [end.x - start.x, end.y - start.y];
  const boundTo = (elementId) => ({ elementId, focus: 0, gap: 1 });
  return {
    ...PLAIN,
    ...start,
    type: 'arrow',
    id,
    width: Math.abs(reach[0]),
    height: Math.abs(reach[1]),
    points: [[0, 0], reach],
    endArrowhead: 'arrow',
    startBinding: boundTo(source),
    endBinding: boundTo(target),
  };
}

function elementsOf({ nodes, edges }) {
  const boxes = new Map(nodes.map((node) => [node.id, boxOf(node)]));
  for (const { id, source, target } of edges) {
    for (const end of [source, target]) boxes.get(end).boundElements.push({ type: 'arrow', id });
  }
  return [...nodes.flatMap((node) => [boxes.get(node.id), labelOf(node)]), ...edges.map(arrowOf)];
}

export default function excalidraw(root) {
  let api;
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = '.layer-ui__wrapper { display: none }';

  function getView() {
    const { scrollX, scrollY, zoom } = api.getAppState();
    return { x: scrollX * zoom.value, y: scrollY * zoom.value, zoom: zoom.value };
  }

  return {
    panButton: 'middle',
    wheelNeedsControl: true,
    wheelDelta: (zoom) => -20 * zoom,
    load(scene) {
      const initialData = { elements: elementsOf(scene) };
      const excalidrawAPI = (given) => (api = given);
      createRoot(root).render(createElement(Excalidraw, { initialData, excalidrawAPI }));
    },
    busy: () => !api || api.getAppState().isLoading,
    getView,
    setView({ x, y, zoom }) {
      const appState = { scrollX: x / zoom, scrollY: y / zoom, zoom: { value: zoom } };
      api.updateScene({ appState });
    },
    placeOf(id) {
      const box = api.getSceneElements().find((element) => element.id === id);
      return toScreen(box, getView());
    },
    select(ids) {
      const selectedElementIds = Object.fromEntries(ids.map((id) => [id, true]));
      api.updateScene({ appState: { selectedElementIds } });
    },
  };
}
