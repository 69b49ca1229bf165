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

  /** The box of this name, which is made if need be. So is the package that its path names. */
  declare(written: string, kind: Box['kind'], scope: string | undefined): Box {
    const steps = this.stepsOf(written);
    checkLimit('recordNesting', steps.length);
    if (kind === 'package') return this.packageAt(steps, scope);
    const id = steps.pop() ?? '';
    // A path starts at the top, unless it leads somewhere from here.
    const start =
      this.longestIn(scope, steps) || !this.longestIn(undefined, steps) ? scope : undefined;
    return this.obtain(id, kind, steps.length > 0 ? this.packageAt(steps, start).key : scope);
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

  /** The package in a scope that takes the most of a path's first steps, and the steps that are left. */
  private longestIn(
    scope: string | undefined,
    steps: readonly string[],
  ): [Box, string[]] | undefined {
    for (let count = steps.length; count > 0; count--) {
      const box = this.within(scope, steps.slice(0, count).join(this.separator), true);
      if (box) return [box, steps.slice(count)];
    }
    return undefined;
  }

  /** Steps that are new make one package, so that `com.example.shop` is not three frames deep. */
  private packageAt(steps: readonly string[], scope: string | undefined): Box {
    const [known, rest = []] = this.longestIn(scope, steps) ?? [];
    if (!known) return this.obtain(steps.join(this.separator), 'package', scope);
    return rest.length > 0 ? this.packageAt(rest, known.key) : known;
  }

  private endsWith(box: Box, steps: readonly string[]): boolean {
    const { separator } = this;
    let path = '';
    for (
      let key: string | undefined = box.key;
      key !== undefined;
      key = this.boxes.get(key)?.parent
    )
      path = `${separator}${this.ids.get(key)}${path}`;
    return path.endsWith(separator + steps.join(separator));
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
