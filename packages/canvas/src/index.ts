export { DiagramCanvas } from './DiagramCanvas';
export { IS_APPLE, connectInput, keyInputOf, modifiersOf } from './dom-input';
export { FigureIcon } from './FigureIcon';
export { Minimap } from './minimap/Minimap';
export { nextTask } from './next-task';
export { Surface } from './surface';
export * from './text-styles';
export { THEMES, type Theme, type ThemeName } from './theme';
export { useUpdates } from './use-updates';
