import type { Matrix } from '@armature/geometry';

/** In the element's own pixels. Far apart, the probes' rounding errors do not matter. */
const PROBE_DISTANCE = 4096;
/** Browsers measure transformed boxes in single precision. */
const PRECISION = 1e6;

/**
 * Knows how an element lies in the page. No browser offers the sum of its ancestors' transforms,
 * zooms, borders and scrolling, but that sum shows in where three points of the element end up.
 */
export class Placement {
  private readonly probes: readonly [HTMLElement, HTMLElement, HTMLElement];

  /** The element must be positioned, and clip its overflow. */
  constructor(element: HTMLElement) {
    this.probes = [probeAt(0, 0), probeAt(PROBE_DISTANCE, 0), probeAt(0, PROBE_DISTANCE)];
    element.append(...this.probes);
  }

  /** From the element's own pixels to client coordinates. Measured afresh: no event tells of a move. */
  get matrix(): Matrix {
    const origin = this.probes[0].getBoundingClientRect();
    const axisTo = (probe: HTMLElement): [number, number] => {
      const { x, y } = probe.getBoundingClientRect();
      const unit = (span: number): number =>
        Math.round((span / PROBE_DISTANCE) * PRECISION) / PRECISION;
      return [unit(x - origin.x), unit(y - origin.y)];
    };
    const [[a, b], [c, d]] = [axisTo(this.probes[1]), axisTo(this.probes[2])];
    // An element that is not displayed has all its points in one place.
    return a * d === b * c ? [1, 0, 0, 1, origin.x, origin.y] : [a, b, c, d, origin.x, origin.y];
  }

  dispose(): void {
    for (const probe of this.probes) probe.remove();
  }
}

function probeAt(x: number, y: number): HTMLElement {
  const probe = document.createElement('div');
  probe.ariaHidden = 'true';
  Object.assign(probe.style, {
    all: 'initial',
    position: 'absolute',
    left: `${x}px`,
    top: `${y}px`,
  });
  return probe;
}
