import { ORIGIN, samePoint, translateRect, type Point, type Rect } from '@armature/geometry';
import type { ConnectionPart } from '../diagram/connection-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { ViewPart } from '../diagram/view-part';
import type { Cargo } from './cargo';

/** Takes the cargo that a canvas's feedback shows out of its scene, and stretches the tethers. */
export class Carrier {
  delta: Point = ORIGIN;

  private cargo: Cargo | undefined;

  constructor(private readonly canvas: DiagramViewer) {
    canvas.feedback.changed.subscribe(() => this.followFeedback());
  }

  get isLoaded(): boolean {
    return this.cargo !== undefined;
  }

  /** The box round the cargo, where it is shown. */
  get bounds(): Rect | undefined {
    const bounds = this.cargo?.bounds;
    return bounds && translateRect(bounds, this.delta);
  }

  holds(part: ViewPart): boolean {
    return this.cargo?.members.has(part) ?? false;
  }

  stretches(line: ConnectionPart): boolean {
    return this.cargo?.tethers.has(line) ?? false;
  }

  private followFeedback(): void {
    const { carry } = this.canvas.feedback;
    const cargo = carry?.isCopy ? undefined : carry?.cargo;
    const delta = carry?.delta ?? ORIGIN;
    if (cargo === this.cargo && samePoint(delta, this.delta)) return;
    const former = this.cargo;
    this.cargo = cargo;
    this.delta = delta;
    if (cargo === former) return this.restretch(cargo);
    for (const changed of [former, cargo]) {
      for (const { visual } of changed?.members ?? []) this.canvas.scene.invalidate(visual);
      this.restretch(changed);
    }
  }

  private restretch(cargo: Cargo | undefined): void {
    for (const line of cargo?.tethers ?? []) line.invalidate();
  }
}
