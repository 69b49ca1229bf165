// The diagrams that are made for a package are told from the user's own by their ids.

import { derivedId, type DiagramRecord, type RecordId } from '@armature/model';

export function classDiagramId(home: RecordId, index: number): RecordId {
  return derivedId(home, 'classes', index);
}

/** An overview shows the packages within one. */
export function overviewId(home: RecordId): RecordId {
  return derivedId(home, 'overview');
}

/** A map shows the chief type of each of a package's class diagrams, and leads to that diagram. */
export function mapId(home: RecordId): RecordId {
  return derivedId(home, 'map');
}

export function isMap({ id, parent }: DiagramRecord): boolean {
  return parent !== undefined && id === mapId(parent);
}
