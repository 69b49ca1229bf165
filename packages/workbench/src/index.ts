export type { Folder } from './files/folder';
export { asThemeName } from './ui-state';
export { createWorkbench, type Workbench, type WorkbenchOptions } from './workbench';
export { WorkbenchView } from './WorkbenchView';
export { WorkerEngine } from './features/layout/worker-engine';
