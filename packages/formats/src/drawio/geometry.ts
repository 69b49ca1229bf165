import { ORIGIN, clamp, type Point, type Rect, type Size } from '@armature/geometry';
import { childNamed, type XmlElement } from '../xml';

/** A cell's `mxGeometry`. */
export interface Geometry extends Rect {
  /** On a vertex, `x` and `y` are then fractions of the parent; on an edge, a place along it. */
  readonly isRelative: boolean;
  readonly offset: Point;
  readonly sourcePoint: Point | undefined;
  readonly targetPoint: Point | undefined;
  /** Of a collapsed vertex, its size when it is open. */
  readonly alternateSize: Size | undefined;
  readonly waypoints: readonly Point[];
}

/** Far beyond any drawing, and small enough that nested positions add up to a valid one. */
const LIMIT = 1e6;

export function withinLimits({ x, y }: Point): Point {
  return { x: clamp(x, -LIMIT, LIMIT), y: clamp(y, -LIMIT, LIMIT) };
}

export function isSet(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

export function geometryOf(cell: XmlElement, onRepair: () => void): Geometry {
  function numberIn(element: XmlElement | undefined, name: string): number {
    const written = parseFloat(element?.attributes[name] || '0');
    const value = Number.isNaN(written) ? 0 : clamp(written, -LIMIT, LIMIT);
    if (value !== written) onRepair();
    return value;
  }
  const pointIn = (element: XmlElement | undefined): Point => ({
    x: numberIn(element, 'x'),
    y: numberIn(element, 'y'),
  });

  const geometry = childNamed(cell, 'mxGeometry');
  const part = (role: string): XmlElement | undefined =>
    geometry?.children.find(({ attributes }) => attributes.as === role);
  const pointAs = (role: string): Point | undefined => part(role) && pointIn(part(role));

  const { x, y } = pointIn(geometry);
  const [width, height] = [numberIn(geometry, 'width'), numberIn(geometry, 'height')];
  const alternate = part('alternateBounds');
  const isRelative = isSet(geometry?.attributes.relative);
  return {
    // A negative size runs back from the position.
    x: isRelative ? x : x + Math.min(width, 0),
    y: isRelative ? y : y + Math.min(height, 0),
    width: Math.abs(width),
    height: Math.abs(height),
    isRelative,
    offset: pointAs('offset') ?? ORIGIN,
    sourcePoint: pointAs('sourcePoint'),
    targetPoint: pointAs('targetPoint'),
    alternateSize: alternate && {
      width: Math.abs(numberIn(alternate, 'width')),
      height: Math.abs(numberIn(alternate, 'height')),
    },
    waypoints: (part('points')?.children ?? [])
      .filter(({ name }) => name === 'mxPoint')
      .map(pointIn),
  };
}
