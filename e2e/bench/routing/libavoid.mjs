import { AvoidLib } from 'libavoid-js';

await AvoidLib.load();
const Avoid = AvoidLib.getInstance();
const { ConnDirUp, ConnDirDown, ConnDirLeft, ConnDirRight } = Avoid.ConnDirFlag;

const PIN_CLASS = 1;
const PINS = [
  { x: 0.5, y: 0, directions: ConnDirUp },
  { x: 1, y: 0.5, directions: ConnDirRight },
  { x: 0.5, y: 1, directions: ConnDirDown },
  { x: 0, y: 0.5, directions: ConnDirLeft },
];

/**
 * Given the same task as ours: the same clearance, line spacing and price of a bend, and ends
 * that may share the middle of any side. Its crossing penalty stays off, as by default.
 */
export function libavoid({ boxes, pairs }) {
  const router = new Avoid.Router(Avoid.RouterFlag.OrthogonalRouting);
  router.setRoutingParameter(Avoid.RoutingParameter.shapeBufferDistance, 10);
  router.setRoutingParameter(Avoid.RoutingParameter.idealNudgingDistance, 10);
  router.setRoutingParameter(Avoid.RoutingParameter.segmentPenalty, 50);
  router.setRoutingOption(Avoid.RoutingOption.nudgeOrthogonalSegmentsConnectedToShapes, true);
  const shapes = boxes.map((box) => router.addShape(box));
  for (const shape of shapes) {
    for (const pin of PINS) shape.addPin({ classId: PIN_CLASS, ...pin }).setExclusive(false);
  }
  const endOn = (index) => ({ shape: shapes[index], pin: PIN_CLASS });
  let connectors = [];
  return {
    routeAll() {
      connectors = pairs.map(([source, target]) =>
        router.addConnector(endOn(source), endOn(target)),
      );
      router.processTransaction();
    },
    move(index, box) {
      router.moveShape(shapes[index], box);
      router.processTransaction();
    },
    routes: () => connectors.map((line) => line.displayRoute().map(({ x, y }) => ({ x, y }))),
    dispose: () => router.delete(),
  };
}
