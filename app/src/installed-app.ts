// What makes the page an app of its own: it works offline, and opens the files that it is given.

import type { Workbench } from '@armature/workbench';

interface LaunchQueue {
  setConsumer(consumer: (launch: { readonly files: readonly FileSystemHandle[] }) => void): void;
}

declare global {
  interface Window {
    launchQueue?: LaunchQueue;
  }
}

/** Has the browser keep a copy of the whole app. That is fetched behind whatever the user does. */
export function keepForOfflineUse(): void {
  // There is none in development, nor on plain HTTP away from loopback.
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  // Private windows refuse, and the editor works all the same.
  navigator.serviceWorker.register('./service-worker.js').catch(() => {});
}

/** Opens the file that the system has started the installed app for. */
export function openLaunchedFiles({ editor, documents }: Workbench): void {
  window.launchQueue?.setConsumer(({ files: [handle] }) => {
    if (!(handle instanceof FileSystemFileHandle)) return;
    documents.openPicked(handle).catch((error: unknown) => editor.domain.report(error));
  });
}
