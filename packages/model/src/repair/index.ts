// Makes a sound document of a damaged one. It is loaded only once damage has been found.

export { repairing } from './records';
export { salvage } from './salvage';
