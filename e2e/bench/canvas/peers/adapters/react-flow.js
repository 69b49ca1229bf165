// Tuned with `onlyRenderVisibleElements`, stable props and straight edges. Sizes and handles are
// given beforehand, or else every node would be mounted once to be measured.
import { MarkerType, ReactFlow } from '@xyflow/react';
import '@xyflow/react/style.css';
import { createElement, useCallback, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

const HANDLES = [
  { type: 'source', position: 'right', x: 117, y: 27, width: 6, height: 6 },
  { type: 'target', position: 'left', x: -3, y: 27, width: 6, height: 6 },
];
const SETTINGS = {
  defaultEdgeOptions: { type: 'straight', markerEnd: { type: MarkerType.ArrowClosed } },
  minZoom: 0.01,
  onlyRenderVisibleElements: true,
};
/** Makes a notch zoom by 1.2, as it does in the others. */
const NOTCH_DELTA = -131.5;

const nodeOf = ({ id, label, x, y, width, height }) => ({
  id,
  position: { x, y },
  width,
  height,
  measured: { width, height },
  data: { label },
  handles: HANDLES,
  sourcePosition: 'right',
  targetPosition: 'left',
});

function Flow({ initialNodes, edges, onInit, onUpdater }) {
  const [nodes, setNodes] = useState(initialNodes);
  useEffect(() => onUpdater(setNodes), [onUpdater]);
  const onNodesChange = useCallback((changes) => setNodes((all) => changes.applyTo(all)), []);
  return createElement(ReactFlow, { nodes, edges, onNodesChange, onInit, ...SETTINGS });
}

export default function reactFlow(root) {
  let flow, updateNodes;

  async function load({ nodes, edges }) {
    const onUpdater = (updater) => {
      updateNodes = updater;
    };
    flow = await new Promise((onInit) => {
      const props = { initialNodes: nodes.map(nodeOf), edges, onInit, onUpdater };
      createRoot(root).render(createElement(Flow, props));
    });
  }

  return {
    wheelDelta: () => NOTCH_DELTA,
    load,
    getView: () => flow.getViewport(),
    setView(view) {
      void flow.setViewport(view);
    },
    placeOf: (id) => flow.flowToScreenPosition(flow.getNode(id).position),
    select(ids) {
      const wanted = new Set(ids);
      const update = (node) => {
        const selected = wanted.has(node.id);
        return Boolean(node.selected) === selected ? node : { ...node, selected };
      };
      updateNodes((all) => all.map(update));
    },
  };
}
