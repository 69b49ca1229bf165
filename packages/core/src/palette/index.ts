export * from './declarations';
export {
  toolsIn,
  type DrawerItem,
  type PaletteItem,
  type StackItem,
  type ToolItem,
  type ToolSample,
} from './items';
export type { Palette } from './palette';
export * from './search';
export { specimenOf, type Specimen } from './specimen';
export { MARQUEE_TOOL } from './standard-tools';
