// Bundled before it is run, as the product is. It routes through the whole headless editor, so
// its times include making parts, saving the routes, finding jumps and building figures.
import { create, set } from '../../../packages/model/src';
import { recordsOf } from '../../../packages/testing/src/kernel/routing-scenes';
import { change, stage } from '../../../packages/testing/src/kernel/stage';

export { routingScene, seededRandom } from '../../../packages/testing/src/kernel/routing-scenes';

export function armature(scene) {
  const { nodes, edges } = recordsOf(scene);
  const user = stage(nodes);
  const settled = (...edits) => {
    change(user, ...edits);
    user.canvas.scene.settle();
  };
  user.canvas.scene.settle();
  return {
    routeAll: () => settled(...edges.map(create)),
    move: (index, { x, y }) => settled(set(nodes[index].id, { x, y })),
    routes: () => edges.map(({ id }) => user.connection(id).route),
    dispose: () => user.canvas.dispose(),
  };
}
