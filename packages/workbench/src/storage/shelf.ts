// The user's other documents, as places to take profiles and libraries from.

import { readLong, type Library, type NamedData, type Shelf } from '@armature/core';
import { decodeText } from '@armature/model';
import { contentOf, pickFiles } from '../files/transfer';
import type { Workbench } from '../workbench';
import { storageOf } from './model-storage';

export function shelfOf(workbench: () => Workbench): Shelf {
  async function read(file: NamedData): Promise<Library> {
    const { name, data } = await readLong(workbench().editor, file);
    return { id: file.name, name, uri: file.name, records: () => data.records };
  }

  return {
    async having(elementType) {
      const { editor } = workbench();
      const storage = storageOf(workbench());
      const locations = (await storage?.list()) ?? [];
      const found: Library[] = [];
      for (const name of locations.filter((one) => one.endsWith('.armature'))) {
        // One that cannot be read is not offered. Choosing it as a file says why.
        const data = await storage?.read(name).catch(() => undefined);
        const isLikely =
          data !== undefined && decodeText(data).text.includes(JSON.stringify(elementType));
        const library = isLikely ? await read({ name, data }).catch(() => undefined) : undefined;
        const isOpenOne = library
          ?.records()
          .some(({ id, kind }) => kind === 'diagram' && editor.model.get(id));
        if (library && !isOpenOne) found.push(library);
      }
      return found;
    },

    async choose() {
      const [file] = await pickFiles({});
      return file && read(await contentOf(file));
    },
  };
}
