export type {
  Additions,
  ArmatureApi,
  DescribedDiagram,
  DescribedEdge,
  DescribedNode,
  Description,
  EdgeToAdd,
  FileToOpen,
  NodeToAdd,
} from '@armature/core';
export type { ArmatureEditor } from './armature-editor';
