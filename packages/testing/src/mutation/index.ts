export { mutatedBytes } from './bytes';
export { mutatedJson } from './json';
export { mutatedText } from './text';
export { MUTATION_TIMEOUT, tryMutants } from './trial';
export { mutateTree } from './tree';
