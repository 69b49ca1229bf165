import { resourceOf, type ElementRecord, type ModelReader, type RecordId } from '@armature/model';
import { METAMODEL, PRIMITIVES, metaclassOf } from '@armature/uml/model';
import { parseXml, type Attributes, type XmlElement } from '../../xml';
import { baseNameOf } from '../files/paths';
import { FORMAT, keptOf } from '../kept';
import { xml } from '../../xml-printing';
import type { Dialect } from './dialect';
import type { Misfits } from './misfits';
import type { ExportWarnings } from './warnings';

/** In EMF's lists of ids, such a one would be taken for several, for an address or for a type. */
const AMBIGUOUS_ID = /[\s#:]/;

function sourceIdOf({ imported }: ElementRecord): string | undefined {
  return imported?.format === FORMAT ? imported.id : undefined;
}

function idFromRecord({ id }: ElementRecord): string {
  const spelled = id.replaceAll(/[^\w.-]/g, '_');
  return /^[a-z_]/i.test(spelled) ? spelled : `_${spelled}`;
}

/** The ids of what is written, and the way to refer to anything. */
export class Addresses {
  private readonly ids = new Map<RecordId, string>();
  private readonly taken = new Set<string>();

  /** An element keeps the id that it came with, unless one before it in `written` has that. */
  constructor(
    private readonly model: ModelReader,
    written: readonly ElementRecord[],
    private readonly misfits: Misfits,
    private readonly dialect: Dialect,
    private readonly extension: string,
    private readonly warnings: ExportWarnings,
  ) {
    for (const element of written) {
      const id = sourceIdOf(element);
      if (id === undefined) continue;
      if (this.taken.has(id)) warnings.add('changedId', id);
      else this.assign(element, id);
    }
    for (const element of written) {
      if (this.ids.has(element.id)) continue;
      let id = idFromRecord(element);
      while (this.taken.has(id)) id += '_';
      this.assign(element, id);
    }
  }

  /** Nothing for an element that is not written. */
  idOf({ id }: ElementRecord): string | undefined {
    return this.ids.get(id);
  }

  isTaken(id: string): boolean {
    return this.taken.has(id);
  }

  /**
   * References as an attribute, which is Eclipse's way within one file, or else as children. An
   * element that is neither written nor in another file cannot be referred to.
   */
  referencesTo(name: string, targets: readonly ElementRecord[]): string | XmlElement[] {
    const ids = targets.flatMap((target) => this.listableIdOf(target) ?? []);
    if (ids.length === targets.length && ids.length > 0) return ids.join(' ');
    return targets.flatMap((target) => this.referenceTo(name, target) ?? []);
  }

  /** As the file that holds it is known in an export. */
  uriOf(resource: ElementRecord): string {
    if (resource.id === PRIMITIVES.id) return this.dialect.primitiveTypes;
    if (resource.id === METAMODEL.id) return this.dialect.metamodel;
    const uri = String(resource.attributes?.['uri'] ?? '');
    if (!/\.armature$/i.test(uri)) return uri;
    this.warnings.add('ownFormat', baseNameOf(uri));
    return encodeURI(uri.replace(/armature$/i, this.extension));
  }

  /** EMF refuses an id that leads to nothing it has loaded, but not an address that does. */
  listableIdOf(target: ElementRecord): string | undefined {
    const id = this.idOf(target);
    const isLoaded = this.dialect.isEclipse && !this.misfits.within.has(target.id);
    return isLoaded && !AMBIGUOUS_ID.test(id ?? '') ? id : undefined;
  }

  /** As a child of this name. */
  referenceTo(name: string, target: ElementRecord): XmlElement | undefined {
    const { isEclipse } = this.dialect;
    const id = this.idOf(target);
    if (id !== undefined && !isEclipse) return xml(name, { 'xmi:idref': id });
    const metaclass = metaclassOf(target);
    const type = metaclass && { 'xmi:type': `uml:${metaclass.name}` };
    if (id !== undefined) return xml(name, { ...type, href: `#${id}` });

    const resource = resourceOf(this.model, target.id);
    if (!resource) return undefined;
    const [uri, fragment] = [this.uriOf(resource), this.fragmentOf(target, resource)];
    const kept = keptOf(target).xml;
    const details = kept && target.parent === resource.id ? parseXml(kept).children : [];
    const address: Attributes =
      uri === '' && !isEclipse ? { 'xmi:idref': fragment } : { href: `${uri}#${fragment}` };
    return xml(
      name,
      { ...type, ...address },
      details.filter((one) => one.name === 'xmi:Extension'),
    );
  }

  private fragmentOf(target: ElementRecord, resource: ElementRecord): string {
    const stock = [PRIMITIVES, METAMODEL].find(({ id }) => id === resource.id);
    if (stock) return target.id === stock.root ? '_0' : (target.name ?? '');
    // A copy of an element that was drawn here knows the id of the original's record.
    return sourceIdOf(target) ?? idFromRecord({ ...target, id: target.imported?.id ?? target.id });
  }

  private assign(element: ElementRecord, id: string): void {
    this.ids.set(element.id, id);
    this.taken.add(id);
  }
}
