export * from './declarations';
export type { DrawerItem, PaletteItem, StackItem, ToolItem, ToolSample } from './items';
export type { Palette } from './palette';
export * from './search';
export { MARQUEE_TOOL } from './standard-tools';
