// The document: its records, how to read them, and the edits that change them.

export {
  RESOURCE,
  create,
  destroy,
  find,
  mirroring,
  randomId,
  resourceOf,
  set,
  type AttributeValue,
  type DiagramRecord,
  type DocumentRecord,
  type EdgeRecord,
  type Edit,
  type ElementRecord,
  type Fields,
  type ModelReader,
  type NodeRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
