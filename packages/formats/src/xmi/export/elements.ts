import type { ElementRecord, RecordId } from '@armature/model';
import {
  OWNED_AS,
  containmentOf,
  elementsOf,
  isA,
  metaclassOf,
  ownedElementsOf,
  type MetaProperty,
  type Metaclass,
} from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { keptOf } from '../kept';
import { xmlNameOf } from '../markup';
import { isListed, tagFor } from './dialect';
import { titleOf, writable, type Export } from './export';
import { restore } from './kept-xml';
import { definitionAnnotationOf } from './profiles';
import { TagBuilder } from './tag-builder';

/** Writes one element, whose children have been written. */
export class ElementWriter {
  private readonly tag = new TagBuilder();

  constructor(
    private readonly element: ElementRecord,
    private readonly metaclass: Metaclass,
    private readonly context: Export,
  ) {}

  /** The tag is that of a root. An owner gives it another. */
  write(written: ReadonlyMap<RecordId, XmlElement>): XmlElement {
    const { element, metaclass, context, tag } = this;
    const type = `uml:${metaclass.name}`;
    tag.add('xmi:type', type);
    tag.add('xmi:id', context.addresses.idOf(element) ?? '');
    if (element.name !== undefined && metaclass.properties.has('name')) {
      tag.add('name', writable(element.name, element, context));
    }
    for (const name of Object.keys(element.attributes ?? {}).sort()) this.writeValue(name);
    restore(
      keptOf(element).xml,
      tag,
      context,
      (name) => metaclass.properties.get(name)?.storage === 'children',
    );
    if (metaclass.name === 'ProfileApplication')
      tag.add('eAnnotations', definitionAnnotationOf(element, context));
    for (const property of metaclass.properties.values()) {
      if (isListed(property, context.dialect)) this.writeList(property);
      if (this.mayRefer(property))
        this.writeReferences(property, elementsOf(context.model, element, property));
    }
    this.writeChildren(written);
    return tag.build(type);
  }

  /** A quick way past the many properties that have no value. */
  private mayRefer(property: MetaProperty): boolean {
    const { element, metaclass, context } = this;
    if (property.storage === 'inverse')
      return context.model.referrersOf(element.id).length > 0 || element.parent !== undefined;
    if (property.storage !== 'reference') return false;
    return (
      element.references?.[property.name] !== undefined || metaclass.within(property).length > 1
    );
  }

  private writeValue(name: string): void {
    const { element, context, tag } = this;
    const property = this.metaclass.properties.get(name);
    const value = element.attributes?.[name];
    if (property?.storage !== 'attribute' || value === undefined) return;
    const texts = [value].flat().map((one) => writable(one, element, context));
    if (property.isMany || (name === 'body' && context.dialect.isEclipse)) tag.addList(name, texts);
    else tag.add(name, texts[0] ?? '');
  }

  /** Where Eclipse would refuse what does not fit, and so the whole file. */
  private tagFor(fits: boolean, subject: () => string): TagBuilder {
    if (fits || !this.context.dialect.isEclipse) return this.tag;
    this.context.warnings.add('misfit', subject());
    return this.tag.more;
  }

  private writeReferences(property: MetaProperty, all: readonly ElementRecord[]): void {
    const { addresses } = this.context;
    // What another file says of this element is that file's business.
    const targets =
      property.storage === 'inverse' && property.isMany
        ? all.filter((one) => addresses.idOf(one) !== undefined)
        : all;
    if (targets.length === 0) return;
    const fits =
      (property.isMany || targets.length === 1) &&
      targets.every((target) => isA(target, property.type) && this.isLoadable(target));
    if (!fits && property.storage === 'inverse') return;
    const tag = this.tagFor(fits, () => `the ${property.name} of ${titleOf(this.element)}`);
    tag.add(property.name, addresses.referencesTo(property.name, targets));
  }

  private isLoadable(target: ElementRecord): boolean {
    const { dialect, misfits } = this.context;
    if (!dialect.isEclipse || misfits.within.has(this.element.id)) return true;
    return !metaclassOf(target)?.isAbstract && !misfits.within.has(target.id);
  }

  private writeList(property: MetaProperty): void {
    const { model, addresses } = this.context;
    const children = elementsOf(model, this.element, property);
    const ids = children.flatMap((child) => addresses.listableIdOf(child) ?? []);
    if (ids.length > 0) this.tag.add(property.name, ids.join(' '));
  }

  private writeChildren(written: ReadonlyMap<RecordId, XmlElement>): void {
    const { element, context } = this;
    const referred = new Map<MetaProperty, ElementRecord[]>();
    for (const child of ownedElementsOf(context.model, element)) {
      const source = written.get(child.id);
      if (!source) continue;
      const property = containmentOf(element, child);
      const fits = property !== undefined && !context.misfits.own.has(child.id);
      const stated = xmlNameOf(String(child.attributes?.[OWNED_AS] ?? 'ownedElement'));
      const name = property ? (fits ? tagFor(property, context.dialect) : property.name) : stated;
      this.tagFor(fits, () => titleOf(child)).children.push({ ...source, name });
      if (fits && name !== property.name) {
        referred.set(property, [...(referred.get(property) ?? []), child]);
      }
    }
    for (const [property, children] of referred) this.writeReferences(property, children);
  }
}
