// From a sketch to a diagram's records, with everything where its author put it.

import {
  builderFor,
  viewIdOf,
  type Line,
  type Measures,
  type Shape,
  type Sketch,
  type Studio,
} from '@armature/drafting';
import {
  ORIGIN,
  add,
  centerOf,
  containsPoint,
  inflate,
  type Rect,
  pointAlong,
  pointIn,
  rectAt,
  subtract,
  type Point,
} from '@armature/geometry';
import {
  find,
  withoutUndefined,
  type ElementRecord,
  type LabelPosition,
  type RecordId,
  type Style,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import type { DiagramBuilder, EdgeOptions } from '@armature/uml/notation';
import { FORMAT } from '../kept';
import type { Warnings } from '../warnings';
import { wayOf, type EndBox } from './courses';
import { LEAST_LENGTH, leastSizeOf } from './least-sizes';
import { borderPlaceOf, clearOfHeaders, stretchPanes } from './nesting';
import { countCollisions, spaceOut, type Box } from './spacing';

/** Other tools' letters are smaller. These are tried in turn, after the usual size, until the shapes fit. */
const FONT_SIZES = [undefined, 12, 11, 10];
const TINY = 40;
const LABEL_MARGIN = 6;

function styleAt({ style }: Shape | Line, fontSize: number | undefined): Style | undefined {
  return fontSize === undefined ? style : { ...style, fontSize };
}

/** Nothing for a place that a shape has come to cover. */
function clearOf(
  shapes: readonly Rect[],
  position: LabelPosition,
  line: readonly Point[],
): LabelPosition | undefined {
  const middle = add(pointAlong(line, position.along).point, position.offset ?? ORIGIN);
  return shapes.some((shape) => containsPoint(inflate(shape, LABEL_MARGIN), middle))
    ? undefined
    : position;
}

/** The shapes, as they would be with letters of one size. */
interface Fit {
  readonly fontSize: number | undefined;
  readonly shapes: readonly Shape[];
  /** By key. A shape that cannot be drawn has none, and nor has one on a border. */
  readonly boxes: ReadonlyMap<string, Box>;
  readonly sizes: ReadonlyMap<RecordId, Measures>;
}

export class Drawing {
  /** What a line can end on, by key. */
  private readonly ends = new Map<string, EndBox>();
  private readonly borderPlaces = new Map<string, Point>();
  private readonly round = new Set<string>();
  private fit: Fit;

  constructor(
    private readonly sketch: Sketch,
    private readonly studio: Studio,
    private readonly order: string,
    private readonly warnings: Warnings,
  ) {
    this.fit = { fontSize: undefined, shapes: sketch.shapes, boxes: new Map(), sizes: new Map() };
  }

  async draw(): Promise<void> {
    await this.measure();
    const { shapes, boxes } = this.fit;
    const sized = new Map([...boxes].map(([key, { rect }]) => [key, rect]));
    const moved = spaceOut([...boxes.values()]);
    stretchPanes([...boxes.values()].filter(({ isPane }) => isPane));
    for (const shape of shapes) {
      if (isA(this.shownBy(shape), 'UseCase')) this.round.add(shape.key);
      const [box, natural] = [boxes.get(shape.key), sized.get(shape.key)];
      if (box && natural)
        this.ends.set(shape.key, { was: rectAt(shape, { ...natural, ...shape }), is: box.rect });
      else if (!this.putOnBorder(shape)) this.warnOf(shape);
    }
    const builder = this.withShapes(this.fit);
    // A line that ends on another must wait for that one.
    let waiting = this.sketch.lines;
    for (let count = Infinity; waiting.length < count;) {
      count = waiting.length;
      waiting = waiting.filter((line) => !this.addLine(line, builder, moved));
    }
    for (const line of waiting) this.warnOf(line);
    this.studio.add(builder.records);
  }

  private warnOf({ title = 'a line' }: Shape | Line): void {
    this.warnings.add('undrawnView', `${title} in "${this.sketch.name}"`);
  }

  /** Takes the largest letters that leave as few shapes in each other's way as any do. */
  private async measure(): Promise<void> {
    let fewest = Infinity;
    const { fontSize: largest = Infinity } = this.sketch;
    for (const fontSize of FONT_SIZES.filter((size = Infinity) => size <= largest)) {
      const fit = await this.fitAt(fontSize);
      const collisions = countCollisions([...fit.boxes.values()]);
      if (collisions < fewest) [fewest, this.fit] = [collisions, fit];
      if (fewest === 0) return;
    }
  }

  private shownBy({ element }: Shape): ElementRecord | undefined {
    return find(this.studio.model, 'element', element);
  }

  /** A port is a place on a box. A line has none, and a round or tiny shape is best met at its outline. */
  private hasPorts(key: string): boolean {
    const { rect } = this.fit.boxes.get(key) ?? {};
    return rect !== undefined && Math.max(rect.width, rect.height) > TINY && !this.round.has(key);
  }

  private measuresOf(key: string, sizes = this.fit.sizes): Measures | undefined {
    return sizes.get(viewIdOf(this.sketch, key));
  }

  private putOnBorder(item: Shape): boolean {
    const [host, size] = [this.ends.get(item.parent ?? ''), this.measuresOf(item.key)];
    if (!item.isOnBorder || !host || !size) return false;
    const unplaced = item.isUnplaced
      ? this.fit.shapes.filter((one) => one.parent === item.parent && one.isUnplaced)
      : [];
    const place = borderPlaceOf(item, host.was, unplaced.indexOf(item), unplaced.length);
    const is = rectAt(subtract(pointIn(host.is, place), centerOf(rectAt(ORIGIN, size))), size);
    this.borderPlaces.set(item.key, place);
    this.ends.set(item.key, { was: is, is });
    return true;
  }

  private async fitAt(fontSize: number | undefined): Promise<Fit> {
    const unfitted = this.withShapes({ fontSize, shapes: this.sketch.shapes, boxes: new Map() });
    const sizes = await this.studio.sizesOf(unfitted.records);
    const shapes = clearOfHeaders(
      this.sketch.shapes,
      (key) => this.measuresOf(key, sizes)?.header ?? 0,
    );
    const boxes = new Map<string, Box>();
    for (const shape of shapes) {
      const size = this.measuresOf(shape.key, sizes);
      const { key, width = LEAST_LENGTH, height = LEAST_LENGTH, parent = '' } = shape;
      if (!size || boxes.has(key) || shape.isOnBorder) continue;
      boxes.set(key, {
        parent: boxes.get(parent),
        joined: new Map(),
        isPane: size.isPane,
        given: rectAt(shape, { width, height }),
        rect: rectAt(shape, size),
      });
    }
    const hosts = new Map(
      shapes.flatMap(({ key, parent, isOnBorder }) => (isOnBorder ? [[key, parent]] : [])),
    );
    for (const { source, target } of this.sketch.lines) {
      const [from, to] = [source, target].map((key) => boxes.get(hosts.get(key) ?? key));
      if (from && to) from.joined.set(to, Number(hosts.has(source)) + Number(hosts.has(target)));
    }
    return { fontSize, shapes, boxes, sizes };
  }

  private withShapes({ fontSize, shapes, boxes }: Omit<Fit, 'sizes'>): DiagramBuilder {
    const { sketch } = this;
    const builder = builderFor(sketch, this.studio, this.order);
    const holders = new Set([...boxes.values()].map(({ parent }) => parent));
    for (const shape of shapes) {
      const { key, element, type, members, hiddenLists, text, brief, isOnBorder } = shape;
      const box = boxes.get(key);
      const isStretched = box && (holders.has(box) || box.isPane);
      const { width, height } = isStretched
        ? box.rect
        : leastSizeOf(shape, this.shownBy(shape), sketch, fontSize);
      const host = viewIdOf(sketch, shape.parent ?? '');
      const parent = builder.has(host) ? host : undefined;
      if (isOnBorder && parent === undefined) continue;
      const place = isOnBorder
        ? { ...ORIGIN, onBorder: this.borderPlaces.get(key) ?? ORIGIN }
        : {
            ...subtract(box?.rect ?? ORIGIN, box?.parent?.rect ?? ORIGIN),
            ...withoutUndefined({ width, height }),
          };
      builder.node(viewIdOf(sketch, key), element, {
        ...place,
        ...withoutUndefined({ style: styleAt(shape, fontSize), brief: brief || undefined }),
        type,
        parent,
        members,
        hiddenLists,
        text,
        imported: { format: FORMAT, id: key },
      });
    }
    return builder;
  }

  private addLine(line: Line, builder: DiagramBuilder, moved: (point: Point) => Point): boolean {
    const [source, target] = [this.ends.get(line.source), this.ends.get(line.target)];
    if (!source || !target) return false;
    const { line: points, ...way } = line.course
      ? wayOf(line.course, { source, target }, moved)
      : { line: [centerOf(source.is), centerOf(target.is)] };
    const labels = Object.entries(line.labels ?? {}).map(([name, place]) => [
      name,
      typeof place === 'function' ? clearOf([source.is, target.is], place(points), points) : place,
    ]);
    const options: EdgeOptions = {
      ...way,
      ...(!this.hasPorts(line.source) && { sourcePort: undefined }),
      ...(!this.hasPorts(line.target) && { targetPort: undefined }),
      labels: Object.fromEntries(labels),
      style: styleAt(line, this.fit.fontSize),
      type: line.type,
      ...(line.brief && { brief: true }),
      imported: { format: FORMAT, id: line.key },
    };
    const idOf = (key: string): RecordId => viewIdOf(this.sketch, key);
    if (!builder.edge(idOf(line.key), line.element, idOf(line.source), idOf(line.target), options))
      return false;
    const middle = rectAt(pointAlong(points, 0.5).point, { width: 0, height: 0 });
    this.ends.set(line.key, { was: middle, is: middle });
    return true;
  }
}
