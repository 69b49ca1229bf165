export type { Folder } from './files/folder';
export { storageOf } from './storage/model-storage';
export { asThemeName } from './ui-state';
export { createWorkbench, type Workbench, type WorkbenchOptions } from './workbench';
export { WorkbenchView } from './WorkbenchView';
export { WorkerEngine } from './features/layout/worker-engine';
