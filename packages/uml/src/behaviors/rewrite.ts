// Gathers the edits that a typed text comes to.

import {
  destroy,
  resourceOf,
  type Edit,
  type ElementFields,
  type ElementRecord,
  type ModelReader,
} from '@armature/api';
import { add, newElement } from '../editing/writing';
import { rootPackageOf } from '../model';
import { IMPLIED, isImplied, packageAround } from '../text/type-names';
import { orReason } from '../text/syntax';
import { instancesOf } from '../properties/values';

export class Rewrite {
  private readonly edits: Edit[] = [];
  /** They come last, so that what the new text names is not thrown away as unused. */
  private readonly removals: Edit[] = [];
  private readonly made = new Map<string, ElementRecord>();

  /** Names are looked up from `context`. */
  constructor(
    readonly model: ModelReader,
    readonly context: ElementRecord,
  ) {}

  /** The edits that `write` asks for, or the reason why its text cannot be read. */
  static of(
    model: ModelReader,
    context: ElementRecord,
    write: (rewrite: Rewrite) => void,
  ): Edit[] | string {
    return orReason(() => {
      const rewrite = new Rewrite(model, context);
      write(rewrite);
      return [...rewrite.edits, ...rewrite.removals];
    });
  }

  private get home(): ElementRecord | undefined {
    return packageAround(this.model, this.context) ?? rootPackageOf(this.model);
  }

  push(edits: readonly Edit[]): void {
    this.edits.push(...edits);
  }

  add(...args: Parameters<typeof newElement>): ElementRecord {
    const element = newElement(...args);
    this.edits.push(add(element));
    return element;
  }

  remove(elements: readonly ElementRecord[]): void {
    this.removals.push(...elements.map(({ id }) => destroy(id)));
  }

  /** Whether a name here can mean it. What was only implied serves in its own package. */
  sees(element: ElementRecord): boolean {
    return !isImplied(element) || element.parent === this.home?.id;
  }

  /** Of those that have this name, one from the same package comes first. */
  named(metaclass: string, name: string): ElementRecord | undefined {
    const { model, home } = this;
    const all = instancesOf(model, metaclass).filter((one) => one.name === name && this.sees(one));
    const isNear = (one: ElementRecord): boolean =>
      !resourceOf(model, one.id) && packageAround(model, one)?.id === home?.id;
    return all.find(isNear) ?? all[0];
  }

  /** Makes an element of the package, once for each `key`, that will go when nothing uses it. */
  imply(
    metaclass: string,
    key: string,
    fields: ElementFields,
    complete?: (element: ElementRecord) => void,
  ): ElementRecord {
    const known = this.made.get(`${metaclass} ${key}`);
    if (known) return known;
    const attributes = { ...fields.attributes, [IMPLIED]: true };
    const element = this.add(metaclass, this.home, { ...fields, attributes });
    this.made.set(`${metaclass} ${key}`, element);
    complete?.(element);
    return element;
  }

  /** The element of this name, or else one of the metaclass `made` that the name implies. */
  find(metaclass: string, name: string, made = metaclass): ElementRecord {
    return this.named(metaclass, name) ?? this.imply(made, name, { name });
  }

  /**
   * Makes a list of elements read as `texts`. One that does so already is left alone, and the rest
   * are given to `write` in their order, which gets nothing where it has to make one. One that has
   * no text was never seen, so its absence says nothing, and it stays.
   */
  reconcile(
    present: readonly ElementRecord[],
    texts: readonly string[],
    textOf: (element: ElementRecord) => string,
    write: (text: string, element: ElementRecord | undefined) => void,
  ): void {
    const known = present.map(textOf);
    const unseen = present.filter((_, index) => known[index] === '');
    const spare = present.filter((_, index) => known[index] && !texts.includes(known[index]));
    for (const text of new Set(texts))
      if (!known.includes(text)) write(text, spare.shift() ?? unseen.shift());
    this.remove(spare);
  }
}
