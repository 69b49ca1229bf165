export * from '@armature/embed/host';
export type {
  Additions,
  ArmatureApi,
  DescribedDiagram,
  DescribedEdge,
  DescribedNode,
  Description,
  FileToOpen,
} from './script-types';
