export { validateDocument } from './checker';
export { LiveValidation } from './live';
export { elementsInSight, markersInSight, type Marker } from './markers';
export type { Problem } from './problems';
export { subjectOf } from './subjects';
export * from './validator';
