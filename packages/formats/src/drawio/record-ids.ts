// The ids of the records that cells and pages become. A record that is written and read again gets
// its id back, so that a file which has changed on disk can be merged with the open document.

import { derivedId, hasIdForm, type RecordId } from '@armature/model';
import { FORMAT } from './kept';

/** For the first page of that id. */
export function diagramIdOf(pageId: string): RecordId {
  return hasIdForm(pageId) ? pageId : derivedId(FORMAT, pageId, 0);
}

/** Whether reading gives a record its id, if the file calls it so. `scope` is as in `RecordIds`. */
export function isReadBack(id: RecordId, scope: string, idInFile: string): boolean {
  return id === idInFile || id === derivedId(scope, idInFile, 0);
}

/** Those of one file. draw.io's own ids repeat from page to page, so ours are derived from them. */
export class RecordIds {
  private readonly taken = new Set<RecordId>();

  /** `scope` is the format for a page, and the diagram for a cell. */
  claim(scope: string, idInFile: string, repeat: number): RecordId {
    const isOurs = hasIdForm(idInFile) && !this.taken.has(idInFile);
    if (!isOurs) return derivedId(scope, idInFile, repeat);
    this.taken.add(idInFile);
    return idInFile;
  }
}
