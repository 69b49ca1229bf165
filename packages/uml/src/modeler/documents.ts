import type { DocumentRecord, ElementRecord } from '@armature/api';
import { isA, ownedElementsOf, typeIdOf } from '../model';
import { extracted } from './extracting';
import type { ModelFile, ModelerHost, PendingDocument } from './host';
import { UML_IDS } from './ids';
import { RecordTree } from './record-tree';
import { resolve, type ElementRef } from './references';

export interface NewModelOptions {
  /** Of the root, and of the document. */
  readonly name?: string;
  /** The id of one of the `templates()`. */
  readonly template?: string;
  /** The root's metaclass, in place of the template's. */
  readonly root?: 'Model' | 'Package';
}

/** An editor holds one document. Whatever opens or creates another replaces it, and gives its root. */
export interface DocumentHelper {
  /** The open document's unowned packages, be they models, profiles or plain ones. */
  roots(): ElementRecord[];
  templates(): { id: string; name: string }[];
  createModel(options?: NewModelOptions): Promise<ElementRecord>;
  createProfile(options?: Omit<NewModelOptions, 'root'>): Promise<ElementRecord>;
  /** Takes a location or a file. If that cannot be read, or holds no model, nothing changes. */
  openModel(source: string | ModelFile): Promise<ElementRecord>;
  openProfile(source: string | ModelFile): Promise<ElementRecord>;
  /**
   * Writes a root to a location, in the format of its extension. Gives what that could not hold.
   * It takes `force` to replace an `.armature` file that does not open whole.
   */
  saveAs(
    root: ElementRef,
    location: string,
    options?: { readonly force?: boolean },
  ): Promise<{ warnings: string[] }>;
}

type Kind = 'model' | 'profile';

/** A file in the storage finds the files that it refers to there too. */
export async function readStored(host: ModelerHost, location: string): Promise<PendingDocument> {
  const { storage } = host;
  const folder = location.slice(0, location.lastIndexOf('/') + 1);
  async function findFile(path: string): Promise<Uint8Array | undefined> {
    const data = await storage.read(folder + path).catch(() => undefined);
    return typeof data === 'string' ? new TextEncoder().encode(data) : data;
  }
  return host.read({ name: location, data: await storage.read(location) }, findFile);
}

/** What could not be read of a file would be lost with it. */
async function spareIfDamaged(host: ModelerHost, location: string): Promise<void> {
  const data = await host.storage.read(location).catch(() => '');
  if (data.length === 0) return;
  const fault = await host.read({ name: location, data }).then(
    ({ repairs }) => repairs[0],
    (error: unknown) => (error instanceof Error ? error.message : String(error)),
  );
  if (fault === undefined) return;
  throw new Error(
    `Cannot replace ${location}, which does not open whole. ${fault} Save to another location, or pass { force: true }.`,
  );
}

function rootIn(records: readonly DocumentRecord[], kind: Kind): ElementRecord | undefined {
  const tops = new RecordTree(records.filter(({ parent }) => parent === undefined));
  return ownedElementsOf(tops).find(
    (root) => isA(root, 'Package') && isA(root, 'Profile') === (kind === 'profile'),
  );
}

export function documentHelper(host: ModelerHost): DocumentHelper {
  const { model } = host.handle;
  const roots = (): ElementRecord[] =>
    ownedElementsOf(model).filter((root) => isA(root, 'Package'));

  async function create(kind: Kind, options: NewModelOptions = {}): Promise<ElementRecord> {
    const { template = UML_IDS.templates[kind] } = options;
    const made = await host.fromTemplate(template);
    const given = rootIn(made.records, kind);
    if (!given) throw new Error(`The template "${template}" holds no UML ${kind}.`);
    const { name = given.name ?? 'Untitled', root: metaclass } = options;
    if (metaclass !== undefined && !['Model', 'Package'].includes(metaclass)) {
      throw new Error(`A model’s root is a Model or a Package, not "${metaclass}".`);
    }
    const root = { ...given, name, type: metaclass ? typeIdOf(metaclass) : given.type };
    await made.open({ name, records: made.records.map((one) => (one === given ? root : one)) });
    return resolve(model, root);
  }

  async function open(kind: Kind, source: string | ModelFile): Promise<ElementRecord> {
    const isStored = typeof source === 'string';
    const read = await (isStored ? readStored(host, source) : host.read(source));
    const root = rootIn(read.records, kind);
    if (!root)
      throw new Error(`Cannot open ${isStored ? source : source.name}: it holds no UML ${kind}.`);
    await read.open();
    return resolve(model, root);
  }

  return {
    roots,
    templates: () => host.templates().map(({ id, name }) => ({ id, name })),
    createModel: (options) => create('model', options),
    createProfile: ({ name, template } = {}) => create('profile', { name, template }),
    openModel: (source) => open('model', source),
    openProfile: (source) => open('profile', source),
    async saveAs(ref, location, { force = false } = {}) {
      const root = resolve(model, ref);
      if (!roots().includes(root)) {
        throw new Error(
          `“${root.name ?? root.id}” is not a root package, and is saved with its root.`,
        );
      }
      const [, folder = '', stem = '', format = ''] =
        /^(.*[\\/])?(.*)\.(\w+)$/s.exec(location) ?? [];
      const { files, warnings } = await host.write(extracted(host.records(), root), format, stem);
      if (!force && format.toLowerCase() === 'armature') await spareIfDamaged(host, location);
      for (const { name, data } of files) await host.storage.write(folder + name, data);
      return { warnings };
    },
  };
}
