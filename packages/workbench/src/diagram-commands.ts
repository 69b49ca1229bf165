export { renameDiagram } from '@armature/core';
