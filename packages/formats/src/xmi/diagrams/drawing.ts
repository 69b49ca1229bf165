// From a sketch to a diagram's records, with everything where its author put it.

import { ORIGIN, centerOf, pointAlong, rectAt, subtract, type Point } from '@armature/geometry';
import { derivedId, withoutUndefined, type RecordId, type Style } from '@armature/model';
import { DiagramBuilder, type EdgeOptions } from '@armature/uml/notation';
import { FORMAT } from '../kept';
import type { Warnings } from '../warnings';
import { wayOf, type EndBox } from './courses';
import type { Line, Shape, Sketch } from './sketch';
import { countCollisions, spaceOut, type Box } from './spacing';
import type { Studio } from './studio';

/** Other tools' letters are smaller. These are tried in turn, after the usual size, until the shapes fit. */
const FONT_SIZES = [undefined, 12, 11, 10];
const LEAST_LENGTH = 20;

export function builderFor(
  { id, name, kind, owner, sourceId }: Sketch,
  studio: Studio,
  order: string,
): DiagramBuilder {
  const imported = sourceId === undefined ? undefined : { format: FORMAT, id: sourceId };
  return new DiagramBuilder(
    studio.model,
    withoutUndefined({ id, type: kind, name, order, parent: owner, imported }),
  );
}

export function viewIdOf(sketch: Sketch, key: string): RecordId {
  return derivedId(sketch.id, key);
}

function styleAt({ style }: Shape | Line, fontSize: number | undefined): Style | undefined {
  return fontSize === undefined ? style : { ...style, fontSize };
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
    for (const fontSize of FONT_SIZES) {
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
        given: rectAt(shape, { width, height }),
        rect: rectAt(shape, size),
      });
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
      const { key, element, members, hiddenLists, text } = shape;
      const box = boxes.get(key);
      const { width, height } = box && holders.has(box) ? box.rect : shape;
      const parent =
        box?.parent && shape.parent !== undefined ? viewIdOf(sketch, shape.parent) : undefined;
      builder.node(viewIdOf(sketch, key), element, {
        ...subtract(box?.rect ?? shape, box?.parent?.rect ?? ORIGIN),
        ...withoutUndefined({ width, height, style: styleAt(shape, fontSize) }),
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
      typeof place === 'function' ? place(points) : place,
    ]);
    const options: EdgeOptions = {
      ...way,
      // Only a shape has ports.
      ...(!this.boxes.has(line.source) && { sourcePort: undefined }),
      ...(!this.boxes.has(line.target) && { targetPort: undefined }),
      labels: Object.fromEntries(labels),
      style: styleAt(line, this.fontSize),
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
