// From XML to drafts, by the metamodel's table.

import type { Steps } from '@armature/model';
import { containmentsFor, type MetaProperty, type Metaclass } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { hrefOf, idOf, statedTypeOf } from '../files/xmi-file';
import { isRedundant, metaclassOfChild, propertyFor, umlTypeOf } from './dialects';
import type { Draft } from './draft';
import { isApplication, isDiagram, unwrapped, withoutModelContent } from './extensions';
import { Leftovers } from './leftovers';
import { isShorthand } from './shorthands';
import type { Unit } from './unit';
import { valueFor } from './values';

const BOOKKEEPING = /^(?:xmi:(?:id|type|version)|xsi:(?:type|schemaLocation)|xmlns(?::.*)?)$/;
const ELEMENTS_PER_STEP = 500;
/** Tools give these the same id over and over, though each owner has its own. */
const NEVER_SHARED = ['ValueSpecification', 'Parameter', 'PackageImport', 'ElementImport'];

/** The property that holds the child: the one named, if it can, or else the most fitting. */
function holderFor(
  owner: Metaclass,
  child: Metaclass,
  named: MetaProperty | undefined,
): MetaProperty | undefined {
  const possible = containmentsFor(owner, child);
  if (named && possible.includes(named)) return named;
  return possible.find((one) => named && one.isWithin(named)) ?? possible[0];
}

/** Some tools write an element out again wherever it is used. */
function isRestatement(source: XmlElement, metaclass: Metaclass, first: Draft): boolean {
  if (first.metaclass !== metaclass || NEVER_SHARED.some((kind) => first.isA(kind))) return false;
  const [one, other] = [source.attributes, first.source?.attributes ?? {}];
  if (one['name']) return one['name'] === other['name'];
  return JSON.stringify(one) === JSON.stringify(other);
}

export class ElementReader {
  /** Drafts whose XML is still to be read, the next one last. */
  private readonly waiting: [Draft, XmlElement][] = [];
  private found: [Draft, XmlElement][] = [];

  constructor(private readonly unit: Unit) {}

  /** Reads the file's roots, and sorts what stands beside them. */
  *readingFile(): Steps {
    const { unit } = this;
    for (const source of unit.file.contents) {
      const metaclass = umlTypeOf(source);
      if (isDiagram(source)) unit.diagrams.push({ source, owner: undefined });
      else if (metaclass) unit.roots.push(this.begin(source, metaclass, unit.resource));
      else if (isApplication(source)) unit.applications.push({ source, owner: undefined });
      else if (!source.name.startsWith('xmi:')) unit.beside.push(source);
    }
    yield* this.finishing();
  }

  /** Makes the draft. Its features are read by `finishing`. */
  begin(source: XmlElement, metaclass: Metaclass, owner?: Draft, heldBy?: string): Draft {
    const draft = this.unit.create(metaclass, idOf(source), owner);
    draft.source = source;
    owner?.adopt(draft, heldBy);
    this.found.push([draft, source]);
    return draft;
  }

  /** Reads all that has been begun, and all that is in it. */
  *finishing(): Steps {
    const lastLine = lastLineOf(this.unit.file.contents);
    for (let count = 1; ; count++) {
      for (const one of this.found.reverse()) this.waiting.push(one);
      this.found = [];
      const next = this.waiting.pop();
      if (!next) return;
      this.fill(...next);
      if (count % ELEMENTS_PER_STEP === 0) yield next[1].line / lastLine;
    }
  }

  private fill(draft: Draft, source: XmlElement): void {
    const { attributes, children } = unwrapped(source);
    const leftovers = new Leftovers();
    for (const name in attributes) {
      const text = attributes[name] ?? '';
      if (!this.readAttribute(draft, name, text)) leftovers.attributes.push([name, text]);
    }
    for (const child of children) {
      const rest = this.readChild(draft, child);
      if (rest) leftovers.children.push(rest);
    }
    // A copy is never written back.
    const kept = this.unit.resource ? undefined : leftovers.printed(this.unit.file);
    if (kept) draft.keep({ xml: kept });
  }

  /** Returns whether it was understood. */
  private readAttribute(draft: Draft, name: string, text: string): boolean {
    const property = draft.metaclass && propertyFor(draft.metaclass, name);
    if (!property) {
      if (BOOKKEEPING.test(name) || isShorthand(draft, name) || isRedundant(draft.metaclass, name))
        return true;
      const saysSomething = !name.startsWith('xmi:') && text !== '' && text !== 'false';
      if (saysSomething) this.unit.warnings.add('unknown', name);
      return false;
    }
    if (!property.holdsElements) return this.readValue(draft, property, text);
    if (text.trim() !== '') this.unit.links.push({ from: draft, property, written: text });
    return true;
  }

  private readValue(draft: Draft, property: MetaProperty, text: string): boolean {
    if (property.storage === 'name') draft.name = text;
    if (property.storage !== 'attribute') return true;
    const value = valueFor(property, text);
    if (value === undefined) {
      if (text.trim() === '' || isShorthand(draft, property.name)) return true;
      this.unit.warnings.add('badValue', `${property.name}="${text}"`);
      return false;
    }
    if (property.isMany) {
      draft.set(property.name, [draft.values?.get(property.name) ?? [], value].flat());
    } else if (value !== property.default) {
      draft.set(property.name, value);
    }
    return true;
  }

  /** Returns what of it is to be kept as it is. */
  private readChild(draft: Draft, child: XmlElement): XmlElement | undefined {
    const { unit } = this;
    const property = draft.metaclass && propertyFor(draft.metaclass, child.name);
    if (property && !property.holdsElements) {
      const isRead = 'xsi:nil' in child.attributes || this.readValue(draft, property, child.text);
      return isRead ? undefined : child;
    }
    if (child.name === 'eAnnotations' || child.name.startsWith('xmi:')) {
      return withoutModelContent(child, draft, unit);
    }
    const href = hrefOf(child);
    if (href !== undefined) {
      if (isRedundant(draft.metaclass, child.name)) return undefined;
      if (!property) return this.unknown(draft, child);
      if (property.storage === 'children' && !href.startsWith('#')) {
        unit.submodels.push(href);
        return child;
      }
      unit.links.push({ from: draft, property, written: child });
    } else if (isDiagram(child)) {
      unit.diagrams.push({ source: child, owner: draft });
    } else if (isApplication(child)) {
      unit.applications.push({ source: child, owner: undefined });
    } else if (property && !property.isComposite && Object.keys(child.attributes).length === 0) {
      this.readAttribute(draft, child.name, child.text);
    } else if (!('xsi:nil' in child.attributes)) {
      const metaclass = metaclassOfChild(child, property);
      if (!metaclass) return this.unknown(draft, child);
      this.readDefinition(draft, child, metaclass, property);
    }
    return undefined;
  }

  private readDefinition(
    owner: Draft,
    source: XmlElement,
    metaclass: Metaclass,
    named: MetaProperty | undefined,
  ): void {
    const { unit } = this;
    const id = idOf(source);
    const first = unit.byId.get(id ?? '');
    let draft = first && isRestatement(source, metaclass, first) ? first : undefined;
    if (draft) {
      this.readAdditions(draft, source);
    } else {
      if (first && !NEVER_SHARED.some((kind) => first.isA(kind))) {
        unit.warnings.add('repeatedId', id ?? '');
      }
      const holder = owner.metaclass && holderFor(owner.metaclass, metaclass, named);
      draft = this.begin(source, metaclass, owner, holder?.name ?? source.name);
    }
    if (named?.storage === 'reference' && draft.isA(named.type)) owner.refer(named.name, draft);
  }

  /** Whatever an element holds only where it is restated. */
  private readAdditions(draft: Draft, restatement: XmlElement): void {
    const known = new Set(draft.source?.children.map(idOf));
    for (const child of restatement.children) {
      const id = idOf(child);
      if (id !== undefined && !known.has(id) && !this.unit.byId.has(id))
        this.readChild(draft, child);
    }
  }

  /** The UML elements inside it go to its owner. */
  private unknown(owner: Draft, source: XmlElement): XmlElement {
    const type = hrefOf(source) === undefined ? statedTypeOf(source) : undefined;
    this.unit.warnings.add('unknown', type ?? source.name);
    const children = source.children.flatMap((child) => {
      const metaclass = metaclassOfChild(child, undefined);
      if (!metaclass || hrefOf(child) !== undefined) return child;
      this.readDefinition(owner, child, metaclass, undefined);
      return [];
    });
    return { ...source, children };
  }
}

function lastLineOf(elements: readonly XmlElement[]): number {
  const last = elements.at(-1);
  return last ? Math.max(last.line, lastLineOf(last.children)) : 1;
}
