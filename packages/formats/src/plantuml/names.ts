import { checkLimit } from '@armature/model';
import { newBox, type Box } from '../textual/classes';
import { unquoted } from '../textual/in/source';
import { decoded } from './text';

/** Finds boxes by the names that statements give them. One name may be used in several packages. */
export class Names {
  /** What parts a name into packages. It is empty if nothing does. */
  separator = '.';
  private readonly named = new Map<string, Box[]>();
  /** An alias need not be the name that is shown. */
  private readonly ids = new Map<string | undefined, string>();

  constructor(private readonly boxes: Map<string, Box>) {}

  /** The box of this name in this package, which is made if need be, as are packages on the way. */
  declare(written: string, kind: Box['kind'], scope: string | undefined): Box {
    const steps = this.stepsOf(written);
    const id = steps.pop() ?? '';
    checkLimit('recordNesting', steps.length);
    // A path starts at the top if that has a package of its first name.
    const start =
      steps.length > 0 && this.within(undefined, steps[0] ?? '', true) ? undefined : scope;
    const parent = steps.reduce((outer, step) => this.obtain(step, 'package', outer).key, start);
    return this.obtain(id, kind, parent);
  }

  /** The nearest of that name, and a class before a package. An unknown name declares a class. */
  find(written: string, scope: string | undefined): Box {
    const whole = this.named.get(unquoted(written));
    const steps = this.stepsOf(written);
    const candidates =
      whole ??
      (this.named.get(steps.at(-1) ?? '') ?? []).filter((box) => this.endsWith(box, steps));
    const classes = candidates.filter(({ kind }) => kind !== 'package');
    const pool = classes.length > 0 ? classes : candidates;
    for (let outer = scope; ; outer = this.boxes.get(outer)?.parent) {
      const near = pool.find(({ parent }) => parent === outer);
      if (near) return near;
      if (outer === undefined) return pool[0] ?? this.declare(written, 'class', scope);
    }
  }

  private stepsOf(written: string): string[] {
    const isWhole = written.startsWith('"') || this.separator === '';
    const steps = isWhole ? [] : written.split(this.separator).filter((step) => step !== '');
    return steps.length > 0 ? steps : [unquoted(written)];
  }

  private endsWith(box: Box, steps: readonly string[]): boolean {
    let key: string | undefined = box.key;
    for (const step of steps.toReversed()) {
      if (this.ids.get(key) !== step) return false;
      key = this.boxes.get(key ?? '')?.parent;
    }
    return true;
  }

  private within(parent: string | undefined, id: string, isPackage: boolean): Box | undefined {
    return this.named
      .get(id)
      ?.find((box) => box.parent === parent && (box.kind === 'package') === isPackage);
  }

  private obtain(id: string, kind: Box['kind'], parent: string | undefined): Box {
    const known = this.within(parent, id, kind === 'package');
    if (known) return known;
    const key = this.boxes.has(id) ? `${id}"${this.boxes.size}` : id;
    const box = newBox(key, kind, decoded(id), parent);
    checkLimit('textItems', this.boxes.set(key, box).size);
    this.named.set(id, [...(this.named.get(id) ?? []), box]);
    this.ids.set(key, id);
    return box;
  }
}
