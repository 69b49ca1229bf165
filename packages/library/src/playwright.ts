export * from '@armature/testing/playwright';
export type { DescribedDiagram, DescribedEdge, DescribedNode, Description } from './script-types';
