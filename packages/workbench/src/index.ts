export { ChangedOnDisk } from './files/disk-file';
export { resume } from './files/first-document';
export type { Folder } from './files/folder';
export { storageOf } from './storage/model-storage';
export { asThemeName } from './ui-state';
export { createWorkbench, owedWork, type Workbench, type WorkbenchOptions } from './workbench';
export { WorkbenchView } from './WorkbenchView';
export { samplesFeature } from './features/samples';
export { WorkerEngine } from './features/layout/worker-engine';

// For features that live in packages of their own.
export { useUi, useWorkbench } from './context';
export { ActionButton, IconButton } from './controls/buttons';
export { actionIcons } from './controls/Icon';
export { Item } from './controls/menus';
export { Splitter, usePanelSize } from './controls/Splitter';
export { PointMenu } from './controls/PointMenu';
export { ModalDialog } from './dialogs/ModalDialog';
export { useIsCanvasBusy } from './features/arranging/badge-layer';
export { linkWatchers } from './features/arranging/links';
export { dropReceivers } from './files/drop';
export { download, pickFiles } from './files/transfer';
export { ProgressNote } from './panels/ProgressNote';
export { slotContents, treePages } from './slots';
export { exportOfModel } from './workbench-actions';
