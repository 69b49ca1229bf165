export { SELECT_SEVERAL_TOOL } from './select-several';
export { describePart } from './describe-part';
export { narrate } from './narration';
