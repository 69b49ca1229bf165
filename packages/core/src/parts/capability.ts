import type { Point } from '@armature/geometry';

/** The key under which a part may offer an optional service. */
export class Capability<Service> {
  /** Never set. It ties the key to its service's type. */
  declare readonly service?: Service;

  constructor(readonly name: string) {}
}

export interface AutoScrollHelper {
  /** Scrolls for `elapsed` ms with the pointer at a screen point. Returns false to stop. */
  step(screen: Point, elapsed: number): boolean;
}

export const AUTO_SCROLL = new Capability<AutoScrollHelper>('autoScroll');
