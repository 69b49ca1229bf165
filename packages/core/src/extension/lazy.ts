import { messageOf, type DocumentRecord, type RecordKind, type Style } from '@armature/model';
import type { Configuration } from './configuration';
import { Facet, type Extension } from './facet';

/** An extension that is fetched when it is first needed. */
export interface LazyExtension {
  readonly id: string;
  /** For the message if it cannot be loaded. By default, the id. */
  readonly name?: string;
  /**
   * Whether it must be loaded before a record of this type gets into a document. It is also asked
   * of the ids of an edge's arrowheads.
   */
  claims(type: string, kind: RecordKind): boolean;
  load(): Promise<Extension>;
  /**
   * In force until it is loaded, to lead the user to it: diagram types, document templates and
   * empty palette drawers. Using one loads the extension, whose own with that id then serves.
   */
  readonly standIn?: Extension;
}

export const lazyExtensions = new Facet<LazyExtension>('lazy extensions');

type Typed = Pick<DocumentRecord, 'kind' | 'type'> & { readonly style?: Style | undefined };

export function unloadedExtensions(config: Configuration): LazyExtension[] {
  return config.distinct(lazyExtensions).filter((lazy) => !config.isFilled(lazy));
}

/** The ids of the records' types and arrowheads. However many the records, these are few. */
function idsNamedBy(records: readonly Typed[]): (readonly [string, RecordKind])[] {
  const byKind = new Map<RecordKind, Set<unknown>>();
  records.forEach(({ kind, type, style }) => {
    let ids = byKind.get(kind);
    if (!ids) byKind.set(kind, (ids = new Set()));
    ids.add(type);
    if (style) ids.add(style.startArrow).add(style.endArrow);
  });
  return [...byKind].flatMap(([kind, ids]) =>
    [...ids].filter((id) => typeof id === 'string').map((id) => [id, kind] as const),
  );
}

/** The extensions, not yet loaded, that claim any of these records. */
export function extensionsClaiming(
  config: Configuration,
  records: readonly Typed[],
): LazyExtension[] {
  const unloaded = unloadedExtensions(config);
  const named = unloaded.length > 0 ? idsNamedBy(records) : [];
  return unloaded.filter((lazy) => named.some(([id, kind]) => lazy.claims(id, kind)));
}

/** After a failure it can be tried again. */
export async function loadExtension(config: Configuration, lazy: LazyExtension): Promise<void> {
  if (config.isFilled(lazy)) return;
  try {
    const extension = await lazy.load();
    if (!config.isFilled(lazy)) config.fill(lazy, extension);
  } catch (cause) {
    const reason = messageOf(cause).replace(/\.$/, '');
    throw new Error(`The extension “${lazy.name ?? lazy.id}” could not be loaded (${reason}).`, {
      cause,
    });
  }
}

/** Resolves once every extension that claims one of the records is in force. */
export async function loadExtensionsFor(
  config: Configuration,
  records: readonly Typed[],
): Promise<void> {
  const wanted = extensionsClaiming(config, records);
  if (wanted.length === 0) return;
  await Promise.all(wanted.map((lazy) => loadExtension(config, lazy)));
  // Those may have brought lazy extensions of their own.
  await loadExtensionsFor(config, records);
}

/** The extension that a contribution stands in for. Nothing if it is no stand-in. */
export function extensionBehind(config: Configuration, value: unknown): LazyExtension | undefined {
  const slot = config.slotOf(value);
  return slot && unloadedExtensions(config).find((lazy) => lazy === slot);
}

/** A contribution or, for a stand-in, the one that takes its place once its extension is loaded. */
export async function loadedContribution<Value extends { readonly id: string }>(
  config: Configuration,
  facet: Facet<Value>,
  id: string,
): Promise<Value> {
  const lazy = extensionBehind(config, config.find(facet, id));
  if (lazy) await loadExtension(config, lazy);
  const value = config.find(facet, id);
  if (!value) throw new Error(`There is no “${id}” among the ${facet.name}.`);
  return value;
}
