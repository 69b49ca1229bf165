import {
  InputError,
  messageOf,
  type DocumentData,
  type DocumentRecord,
  type RecordKind,
} from '@armature/model';
import type { Configuration } from './configuration';
import { Facet } from './facet';
import { loadExtension, loadExtensionsFor, unloadedExtensions } from './lazy';

/** Takes all of a document's records from one version to the next. It must not change those given. */
export type Upgrade = (records: readonly DocumentRecord[]) => readonly DocumentRecord[];

/** The version of the form in which an extension keeps its data. */
export interface DataVersion {
  /** Its key in a file's header. A lazy extension with this id is loaded for a file that has it. */
  readonly id: string;
  /** For messages. By default, the id. */
  readonly name?: string;
  /** A whole number, from 1. Data in a file that gives no version for it is of version 1. */
  readonly version: number;
  /** Whether records of this type are its data. A file lists the version only if it has some. */
  claims(type: string, kind: RecordKind): boolean;
  /** By the version that each starts from. A step that has none changes nothing. */
  readonly upgrades?: Readonly<Record<number, Upgrade>>;
}

export const dataVersions = new Facet<DataVersion>('data versions');

function holdsDataOf(form: DataVersion, records: readonly DocumentRecord[]): boolean {
  return records.some(({ type, kind }) => typeof type === 'string' && form.claims(type, kind));
}

/** The versions of the extensions in force that have data among these records. */
export function versionsIn(
  config: Configuration,
  records: readonly DocumentRecord[],
): Record<string, number> {
  const held = config.distinct(dataVersions).filter((form) => holdsDataOf(form, records));
  return Object.fromEntries(held.map(({ id, version }) => [id, version]));
}

/** The document as it is to be saved. An extension that is not installed keeps the version it had. */
export function withVersions(config: Configuration, data: DocumentData): DocumentData {
  const foreign = Object.entries(data.extensions ?? {}).filter(
    ([id]) => !config.find(dataVersions, id),
  );
  return {
    ...data,
    extensions: { ...Object.fromEntries(foreign), ...versionsIn(config, data.records) },
  };
}

function upgradeOne(
  form: DataVersion,
  from: number,
  given: readonly DocumentRecord[],
): readonly DocumentRecord[] {
  const { id, name = id, version, upgrades = {} } = form;
  if (from > version) {
    throw new InputError(
      `its data of “${name}” has version ${from}, and this editor reads up to ${version}; update it to open the file`,
    );
  }
  let records = given;
  for (let step = from; step < version; step++) {
    try {
      records = Array.from(upgrades[step]?.(records) ?? records);
    } catch (cause) {
      const reason = messageOf(cause).replace(/\.$/, '');
      throw new InputError(
        `its data of “${name}” could not be upgraded from version ${step} (${reason})`,
        { cause },
      );
    }
  }
  return records;
}

/**
 * Brings each extension's data to the version in force, or throws an `InputError`. The records are
 * the same array unless some were older. What an importer has made has no header, and is current.
 */
export function upgraded(config: Configuration, data: DocumentData): DocumentData {
  if (!data.extensions) return data;
  const versions = new Map(Object.entries(data.extensions));
  let { records } = data;
  for (const form of config.distinct(dataVersions)) {
    const from = versions.get(form.id) ?? (holdsDataOf(form, records) ? 1 : undefined);
    if (from === undefined) continue;
    records = upgradeOne(form, from, records);
    versions.set(form.id, form.version);
  }
  return { ...data, records, extensions: Object.fromEntries(versions) };
}

/** Loads the extensions that a document needs, and upgrades it. Its records are yet to be verified. */
export async function admitted(config: Configuration, data: DocumentData): Promise<DocumentData> {
  const listed = unloadedExtensions(config).filter(({ id }) =>
    Object.hasOwn(data.extensions ?? {}, id),
  );
  await Promise.all(listed.map((lazy) => loadExtension(config, lazy)));
  await loadExtensionsFor(config, data.records);
  return upgraded(config, data);
}
