export type {
  Additions,
  ArmatureApi,
  DescribedDiagram,
  DescribedEdge,
  DescribedNode,
  Description,
  EdgeToAdd,
  ExportOptions,
  FileToOpen,
  NodeToAdd,
  PictureOptions,
} from '@armature/core';
export type { ArmatureEditor } from './armature-editor';
