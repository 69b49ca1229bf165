export {
  ArmatureDriver,
  type Destination,
  type DragOptions,
  type InputOptions,
  type ResizeHandle,
  type Target,
} from './driver';
export type { PartName } from './parts';
export type { Modifier } from './pointer';
