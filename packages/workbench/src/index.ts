export type { Folder } from './files/folder';
export { asThemeName } from './ui-state';
export { createWorkbench } from './workbench';
export { WorkbenchView } from './WorkbenchView';
