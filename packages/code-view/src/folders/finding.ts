// From what the user offers, or what a document remembers, to where the sources are.

import { pathFrom } from '@armature/code/folders';
import type { Workbench } from '@armature/workbench';
import { unzipAside } from '../worker/worker-service';
import { copyOfChosen, copyOfDropped } from './copies';
import { keptOrigin } from './kept';
import type { Offer, Origin, ServedOrigin, SourceServer } from './origin';

export function servedOrigin({ name, url, token }: SourceServer, root: string): ServedOrigin {
  return { kind: 'served', name: root.split('/').at(-1) || name, url, token, root };
}

export async function originOf(offer: Offer, { editor }: Workbench): Promise<Origin> {
  switch (offer.kind) {
    case 'sample':
      return (await import('../sample')).sampleProject();
    case 'zip':
      return unzipAside(offer.file, editor.domain.work);
    case 'dropped':
      return copyOfDropped(offer.entry);
    case 'chosen':
      return copyOfChosen(offer.files);
    default:
      return offer;
  }
}

/** `folder` is the path to the sources that the open document has. */
export async function originOfDocument(
  { documents: { path, autosave } }: Workbench,
  folder: string,
  server: SourceServer | undefined,
): Promise<Origin | undefined> {
  const root = path === undefined ? undefined : pathFrom(path, folder);
  if (server && root !== undefined) return servedOrigin(server, root);

  const kept = autosave && (await keptOrigin(autosave.documentId).catch(() => undefined));
  if (kept?.kind !== 'served') return kept;
  return kept.folderId === server?.id ? servedOrigin(server, kept.root) : undefined;
}
