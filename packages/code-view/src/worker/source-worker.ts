// Reads, parses and edits one project off the page's thread. `worker-service.ts` is its other half.

import {
  MemoryFolder,
  RemoteFolder,
  changesAsZip,
  folderFromZip,
  isCode,
  type SourceFolder,
} from '@armature/code/folders';
import type { CodeService, ProjectFacts } from '@armature/code/service';
import { LocalService } from '@armature/code/service/local';
import { loadBrowserParser } from '@armature/code/syntax/browser';
import { InputError } from '@armature/model';
import { expose, proxy } from 'comlink';
import {
  memoryOrigin,
  type MemoryChanges,
  type MemoryOrigin,
  type Origin,
} from '../folders/origin';
import { PickedFolder } from '../folders/picked';

/** What the worker tells the page. */
export interface Page {
  progress(share: number): void;
  update(facts: ProjectFacts): void;
  /** Why changes are not being followed, or nothing once they are again. */
  trouble(message: string | undefined): void;
  /** All that has been written to a folder in memory. */
  written(changes: MemoryChanges): void;
}

/** Callbacks cannot cross, so `Page` stands for them. */
export type Hosted = Omit<CodeService, 'load' | 'subscribe' | 'close'> & {
  load(): Promise<ProjectFacts>;
  changesAsZip(): Promise<Uint8Array | undefined>;
};

function folderInMemory(origin: MemoryOrigin, page: Page): MemoryFolder {
  const folder = new MemoryFolder(origin.name, origin.files, origin.failures);
  const changes = new Map(origin.changes);
  for (const [path, bytes] of changes) {
    if (bytes) folder.set(path, bytes);
    else folder.delete(path);
  }
  folder.watch((paths) => {
    for (const path of paths) changes.set(path, folder.files.get(path));
    page.written(changes);
  });
  return folder;
}

function folderAt(origin: Origin, page: Page): SourceFolder {
  switch (origin.kind) {
    case 'memory':
      return folderInMemory(origin, page);
    case 'picked':
      return new PickedFolder(origin.handle);
    case 'served':
      return new RemoteFolder(origin, (message) => page.trouble(message));
  }
}

const host = {
  async unzip(file: File): Promise<MemoryOrigin> {
    const zip = new Uint8Array(await file.arrayBuffer());
    const { name, files, failures } = folderFromZip(file.name, zip);
    return memoryOrigin(name, files, failures);
  },

  async open(origin: Origin, page: Page): Promise<Hosted> {
    const folder = folderAt(origin, page);
    const [paths, parser] = await Promise.all([folder.list(), loadBrowserParser()]);
    // Following an empty folder would empty the model.
    if (!paths.some(isCode))
      throw new InputError(`${folder.name} has no Java or TypeScript in it.`);

    const service = new LocalService(folder, parser);
    service.subscribe((facts) => page.update(facts));
    return proxy<Hosted>({
      load: () => service.load((share) => page.progress(share)),
      stage: (edits) => service.stage(edits),
      preview: () => service.preview(),
      commit: () => service.commit(),
      rewrite: (writes) => service.rewrite(writes),
      childrenOf: (url) => service.childrenOf(url),
      placeOf: (url) => service.placeOf(url),
      featuresAt: (path, offset) => service.featuresAt(path, offset),
      textOf: (path) => service.textOf(path),
      saveText: (path, before, after) => service.saveText(path, before, after),
      changesAsZip: async () => (folder instanceof MemoryFolder ? changesAsZip(folder) : undefined),
    });
  },
};

export type Host = typeof host;

expose(host);
