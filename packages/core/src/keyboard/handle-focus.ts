import { Emitter } from '@armature/model';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { Handle } from '../parts/policy';

/** Which of the primary part's handles the arrow keys would drag. */
export class HandleFocus {
  readonly changed = new Emitter();

  private name: string | undefined;

  constructor(private readonly canvas: DiagramViewer) {
    canvas.selection.changed.subscribe(() => this.clear());
  }

  get handle(): Handle | undefined {
    if (this.name === undefined) return undefined;
    return this.candidates().find(({ name }) => name === this.name);
  }

  cycle(step: 1 | -1): void {
    const handles = this.candidates();
    const index = handles.findIndex(({ name }) => name === this.name);
    const from = index < 0 ? Math.min(-step, 0) : index;
    this.name = handles.at((from + step) % handles.length)?.name;
    this.changed.emit();
  }

  clear(): void {
    if (this.name === undefined) return;
    this.name = undefined;
    this.changed.emit();
  }

  private candidates(): Handle[] {
    const { primary } = this.canvas.selection;
    return primary ? this.canvas.handles([primary]) : [];
  }
}
