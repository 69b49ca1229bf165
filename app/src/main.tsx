import { SourceFeature } from '@armature/code-view';
import { onEdit, type ArmatureApi } from '@armature/core';
import { serveEmbedding } from '@armature/embed';
import { createPageWorkbench, loadInterfaceFont } from '@armature/library/page';
import type { Modeler } from '@armature/library/uml';
import { WorkbenchView, asThemeName, resume, samplesFeature, storageOf } from '@armature/workbench';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import './app.css';
import { letHostScroll } from './host-scrolling';
import { keepForOfflineUse, openLaunchedFiles } from './installed-app';
import { connectLocalServer } from './local-server';
import { reportStrayErrors, showFailureToStart } from './stray-errors';

declare global {
  interface Window {
    armature: ArmatureApi & { uml(): Promise<Modeler> };
  }
}

async function start(root: HTMLElement): Promise<void> {
  const parameters = new URLSearchParams(location.search);
  const hasPanels = parameters.get('ui') !== 'none';
  const isEmbedded = parameters.get('embed') === '1';
  const isReadOnly = parameters.get('readonly') === '1';
  const isStandalone = hasPanels && !isEmbedded;

  const speaksDrawio = isEmbedded && parameters.get('proto') === 'json';
  const drawio = speaksDrawio
    ? (await import('@armature/embed/drawio')).drawioEmbedding(parameters)
    : undefined;
  const [server] = await Promise.allSettled([
    isStandalone ? connectLocalServer() : undefined,
    loadInterfaceFont(),
  ]);
  const served = server.status === 'fulfilled' ? server.value : undefined;
  const sources = new SourceFeature(served?.sources);
  const workbench = createPageWorkbench({
    extensions: isStandalone ? samplesFeature('examples/') : drawio?.extension,
    isWholePage: true,
    isReadOnly,
    hasPanels,
    autosaves: isStandalone,
    opensFiles: !isEmbedded,
    theme: asThemeName(parameters.get('theme')) ?? drawio?.theme,
    folder: served?.folder,
    sources,
  });
  const { editor, surface, api } = workbench;
  reportStrayErrors(editor);
  // The canvas must have its size before a document is fitted into it.
  flushSync(() =>
    createRoot(root).render(
      // It acts only in development, and hosts of the component commonly have it.
      <StrictMode>
        <WorkbenchView workbench={workbench} />
      </StrictMode>,
    ),
  );

  editor.documentChanged.subscribe(() => (document.title = `${editor.name} – Armature`));
  if (isStandalone) {
    await resume(workbench, (open) => sources.reverseServed(open)).catch((error: unknown) =>
      editor.domain.report(error),
    );
    openLaunchedFiles(workbench);
    keepForOfflineUse();
  }
  if (server.status === 'rejected') editor.domain.report(server.reason);

  let modeler: Modeler | undefined;
  async function uml(): Promise<Modeler> {
    const { modelerOf } = await import('@armature/library/uml');
    return (modeler ??= await modelerOf(editor, { storage: storageOf(workbench) }));
  }
  window.armature = Object.assign(api, { uml });
  // The listed methods are those that an iframe's host has too, and no message can carry a modeler.
  Object.defineProperty(api, 'uml', { enumerable: false });
  if (!isEmbedded) return surface.focus();
  if (window.parent !== window) letHostScroll(root);
  if (drawio) return drawio.start(workbench);
  serveEmbedding({
    api,
    onChange: (listener) => onEdit(editor.domain, listener),
    onSelection: editor.selectionChanged.subscribe,
    setTheme: (theme) => workbench.ui.setState({ theme }),
    setReadOnly: (value) => editor.domain.work.settled().then(() => editor.setReadOnly(value)),
    setSaver: (save) => (workbench.documents.hostSave = save),
  });
}

const root = document.getElementById('root');
if (root) start(root).catch((error: unknown) => showFailureToStart(root, error));
