// An interaction as a tree of steps in order: read from any model, and written as records.

export { PLACEMENT, rowsOf, scenarioOf } from './reading';
export { scenarioRecords, type ScenarioHome } from './records';
export * from './steps';
