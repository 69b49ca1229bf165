// Bundled before it is run, as the product is. It routes through the whole headless editor.
import { create, set } from '../../../packages/model/src';
import { recordsOf } from '../../../packages/testing/src/kernel/routing-scenes';
import { change, stage } from '../../../packages/testing/src/kernel/stage';

export { routingScene, seededRandom } from '../../../packages/testing/src/kernel/routing-scenes';

export function armature(scene) {
  const { nodes, edges } = recordsOf(scene);
  const user = stage(nodes);
  const { routing } = user.canvas;
  const settle = routing.settle.bind(routing);
  let routerTime = 0;
  routing.settle = () => {
    const start = performance.now();
    settle();
    routerTime += performance.now() - start;
  };
  /** Returns the router's share. The rest is making parts, saving, finding jumps and building figures. */
  const settled = (...edits) => {
    routerTime = 0;
    change(user, ...edits);
    user.canvas.scene.settle();
    return routerTime;
  };
  user.canvas.scene.settle();
  return {
    routeAll: () => settled(...edges.map(create)),
    move: (index, { x, y }) => settled(set(nodes[index].id, { x, y })),
    routes: () => edges.map(({ id }) => user.connection(id).route),
    dispose: () => user.canvas.dispose(),
  };
}
