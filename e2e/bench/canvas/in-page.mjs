// These functions run in the page, so each has to stand alone.

export function installHelpers() {
  const QUIET_TIME = 300;
  const LONG_FRAME = 45;
  const nextFrame = () => new Promise(requestAnimationFrame);

  /** Labelled boxes, each with an arrow to its right neighbour or, at a row's end, the next row. */
  window.makeScene = ({ count, columns, pitch, box }) => {
    const nodes = Array.from({ length: count }, (_, index) => ({
      id: `n${index}`,
      label: `Node ${index}`,
      x: (index % columns) * pitch.x,
      y: Math.floor(index / columns) * pitch.y,
      ...box,
    }));
    const borderFacing = (node, other) => ({
      x: node.x + (box.width / 2) * (1 + Math.sign(other.x - node.x)),
      y: node.y + (box.height / 2) * (1 + Math.sign(other.y - node.y)),
    });
    const edges = nodes.map((source, index) => {
      const right = (index + 1) % columns === 0 ? undefined : nodes[index + 1];
      const target = right ?? nodes[index + columns] ?? nodes[index - columns];
      const points = [borderFacing(source, target), borderFacing(target, source)];
      return { id: `e${index}`, source: source.id, target: target.id, points };
    });
    return { nodes, edges };
  };

  /** The time from `start` to the end of the last frame that was long, busy or changed the DOM. */
  window.settle = async (start = performance.now()) => {
    const elements = document.getElementsByTagName('*');
    await window.bench.idle?.();
    await nextFrame();
    await nextFrame();
    let previous = { time: performance.now(), count: elements.length, isActive: false };
    let end = previous.time;
    while (previous.time - end < QUIET_TIME) {
      await nextFrame();
      const time = performance.now();
      const isActive = elements.length !== previous.count || Boolean(window.bench.busy?.());
      if (isActive || previous.isActive || time - previous.time > LONG_FRAME) end = time;
      previous = { time, count: elements.length, isActive };
    }
    return end - start;
  };

  const reportFrame = ({ buttons }) => buttons && requestAnimationFrame(() => window.onFrame(''));
  addEventListener('pointermove', reportFrame, true);
}

/** Armature is driven through its public page API alone. */
export async function installArmature() {
  while (!window.armature) await new Promise(requestAnimationFrame);
  const { armature } = window;
  await armature.setViewport({ x: 0, y: 0, zoom: 1 });
  window.bench = {
    panButton: 'middle',
    wheelNeedsControl: true,
    load: ({ nodes, edges }) =>
      armature.add({
        nodes,
        edges: edges.map(({ id, source, target }) => ({ id, source, target })),
      }),
    setView: (view) => armature.setViewport(view),
    getView: () => armature.viewport(),
    placeOf: (id) => armature.screenBounds(id),
    select: (ids) => armature.select(ids),
    idle: () => armature.idle(),
  };
}
