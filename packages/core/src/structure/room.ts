import { inflate, intersects, rectAt, type Point, type Size } from '@armature/geometry';
import { find, type ModelReader, type RecordId } from '@armature/model';
import type { EditDomain } from '../editor/domain';

/** In diagram units. */
const GAP = 32;
const TITLE_ROOM = 40;

interface Room {
  /** From the container's top left corner. */
  readonly corner: Point;
  /** The size that the container must take to hold it, if it is too small. */
  readonly growth: Size | undefined;
}

/** The first free place in a container, in reading order, for a shape that nobody has placed. */
export function roomIn(
  { notation }: EditDomain,
  model: ModelReader,
  id: RecordId,
  size: Size,
): Room {
  const container = find(model, 'node', id);
  const { width, height } = container ? notation.sizeOf(container) : size;
  const taken = model
    .viewsIn(id)
    .flatMap((view) =>
      view.kind === 'node' && !view.onBorder ? [rectAt(view, notation.sizeOf(view))] : [],
    );
  const rising = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
  const lefts = rising([GAP, ...taken.map((box) => box.x + box.width + GAP)]).filter(
    (x) => x === GAP || (x > GAP && x + size.width + GAP <= width),
  );
  const tops = rising([TITLE_ROOM, ...taken.map((box) => box.y + box.height + GAP)]).filter(
    (y) => y >= TITLE_ROOM,
  );
  const isFree = (corner: Point): boolean =>
    !taken.some((box) => intersects(inflate(box, GAP - 1), rectAt(corner, size)));
  const corner = tops.flatMap((y) => lefts.map((x) => ({ x, y }))).find(isFree) ?? {
    x: GAP,
    y: TITLE_ROOM,
  };
  const needed = {
    width: Math.max(width, corner.x + size.width + GAP),
    height: Math.max(height, corner.y + size.height + GAP),
  };
  return { corner, growth: needed.width > width || needed.height > height ? needed : undefined };
}
