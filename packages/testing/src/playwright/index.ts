export {
  ArmatureDriver,
  type Destination,
  type DragOptions,
  type InputOptions,
  type ResizeHandle,
  type Target,
} from './driver';
export { editorIn, test, type ArmatureFixtures, type ArmatureOptions } from './fixture';
export {
  expect,
  type ArmatureMatchers,
  type EdgeTraits,
  type MatcherOptions,
  type NodeTraits,
} from './matchers';
export type { EditorPlace } from './page-api';
export type { PartName } from './parts';
export type { Modifier } from './pointer';
