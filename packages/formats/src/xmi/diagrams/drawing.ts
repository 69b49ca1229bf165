// From a sketch to a diagram's records, with everything where its author put it.

import {
  builderFor,
  viewIdOf,
  type Line,
  type Shape,
  type Sketch,
  type Studio,
} from '@armature/drafting';
import {
  ORIGIN,
  add,
  centerOf,
  clamp,
  containsPoint,
  inflate,
  type Rect,
  pointAlong,
  rectAt,
  subtract,
  type Point,
  type Size,
} from '@armature/geometry';
import {
  find,
  withoutUndefined,
  type LabelPosition,
  type RecordId,
  type Style,
} from '@armature/model';
import { isA } from '@armature/uml/model';
import type { DiagramBuilder, EdgeOptions } from '@armature/uml/notation';
import { FORMAT } from '../kept';
import type { Warnings } from '../warnings';
import { wayOf, type EndBox } from './courses';
import { countCollisions, spaceOut, type Box } from './spacing';

/** Other tools' letters are smaller. These are tried in turn, after the usual size, until the shapes fit. */
const FONT_SIZES = [undefined, 12, 11, 10];
const LEAST_LENGTH = 20;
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

export class Drawing {
  /** By key. A shape that cannot be drawn has none. */
  private boxes = new Map<string, Box>();
  /** What a line can end on, by key. */
  private readonly ends = new Map<string, EndBox>();
  private fontSize: number | undefined;

  constructor(
    private readonly sketch: Sketch,
    private readonly studio: Studio,
    private readonly order: string,
    private readonly warnings: Warnings,
  ) {}

  async draw(): Promise<void> {
    await this.measure();
    const sized = new Map([...this.boxes].map(([key, { rect }]) => [key, rect]));
    const moved = spaceOut([...this.boxes.values()]);
    const builder = this.withShapes(this.fontSize, this.boxes);
    for (const shape of this.sketch.shapes) {
      const [box, natural] = [this.boxes.get(shape.key), sized.get(shape.key)];
      if (!box || !natural) this.warnOf(shape);
      else this.ends.set(shape.key, { was: rectAt(shape, { ...natural, ...shape }), is: box.rect });
    }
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
      const boxes = await this.boxesAt(fontSize);
      const collisions = countCollisions([...boxes.values()]);
      if (collisions < fewest) [fewest, this.boxes, this.fontSize] = [collisions, boxes, fontSize];
      if (fewest === 0) return;
    }
  }

  private async boxesAt(fontSize: number | undefined): Promise<Map<string, Box>> {
    const sizes = await this.studio.sizesOf(this.withShapes(fontSize, new Map()).records);
    const boxes = new Map<string, Box>();
    for (const shape of this.sketch.shapes) {
      const size = sizes.get(viewIdOf(this.sketch, shape.key));
      const { key, width = LEAST_LENGTH, height = LEAST_LENGTH, parent = '' } = shape;
      if (!size || boxes.has(key)) continue;
      boxes.set(key, {
        parent: boxes.get(parent),
        joined: new Set(),
        given: rectAt(shape, { width, height }),
        rect: rectAt(shape, size),
      });
    }
    for (const { source, target } of this.sketch.lines) {
      const [from, to] = [boxes.get(source), boxes.get(target)];
      if (from && to) from.joined.add(to);
    }
    return boxes;
  }

  private withShapes(
    fontSize: number | undefined,
    boxes: ReadonlyMap<string, Box>,
  ): DiagramBuilder {
    const { sketch } = this;
    const builder = builderFor(sketch, this.studio, this.order);
    const holders = new Set([...boxes.values()].map(({ parent }) => parent));
    for (const shape of sketch.shapes) {
      const { key, element, members, hiddenLists, text, brief } = shape;
      const box = boxes.get(key);
      const { width, height } =
        box && holders.has(box) ? box.rect : { ...this.leastSizeOf(shape), ...shape };
      const parent =
        box?.parent && shape.parent !== undefined ? viewIdOf(sketch, shape.parent) : undefined;
      builder.node(viewIdOf(sketch, key), element, {
        ...subtract(box?.rect ?? shape, box?.parent?.rect ?? ORIGIN),
        ...withoutUndefined({
          width,
          height,
          style: styleAt(shape, fontSize),
          brief: brief || undefined,
        }),
        parent,
        members,
        hiddenLists,
        text,
        imported: { format: FORMAT, id: key },
      });
    }
    return builder;
  }

  /** For a shape that its tool fits round its text. */
  private leastSizeOf({ element, text = '' }: Shape): Partial<Size> {
    const shown = find(this.studio.model, 'element', element);
    if (!shown) return { width: clamp(7 * text.length + 20, 40, 200), height: LEAST_LENGTH };
    if (isA(shown, 'Package'))
      return { width: Math.max(80, 7 * (shown.name?.length ?? 0) + 30), height: 50 };
    if (isA(shown, 'Comment') || isA(shown, 'Constraint')) return { width: 240 };
    const isBox = isA(shown, 'Classifier') && !isA(shown, 'Association');
    return isBox && this.sketch.fontSize !== undefined ? { width: 60 } : {};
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
      // Only a shape has ports.
      ...(!this.boxes.has(line.source) && { sourcePort: undefined }),
      ...(!this.boxes.has(line.target) && { targetPort: undefined }),
      labels: Object.fromEntries(labels),
      style: styleAt(line, this.fontSize),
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
