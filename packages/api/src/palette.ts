export { edgeEntry, nodeEntry } from '@armature/core';
