import { onEdit, withFontsLoaded, type ArmatureApi, type TextMeasurer } from '@armature/core';
import { serveEmbedding } from '@armature/embed';
import { browserMeasurer } from '@armature/fonts/browser';
import { formats } from '@armature/formats';
import { shapes } from '@armature/shapes';
import { WorkbenchView, asThemeName, createWorkbench } from '@armature/workbench';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { connectLocalServer } from './local-server';

declare global {
  interface Window {
    armature: ArmatureApi;
  }
}

/** The panels use the diagram's own font, so that one download serves both. */
async function loadInterfaceFont(measurer: TextMeasurer): Promise<void> {
  await withFontsLoaded(measurer, () =>
    [false, true].map((bold) =>
      measurer.width('', { family: 'inter', size: 1, bold, italic: false }),
    ),
  );
}

async function start(root: HTMLElement): Promise<void> {
  const parameters = new URLSearchParams(location.search);
  const hasPanels = parameters.get('ui') !== 'none';
  const isEmbedded = parameters.get('embed') === '1';
  const isReadOnly = parameters.get('readonly') === '1';
  const isStandalone = hasPanels && !isEmbedded;

  const measurer = browserMeasurer();
  const [server] = await Promise.allSettled([
    isStandalone ? connectLocalServer() : undefined,
    loadInterfaceFont(measurer),
  ]);
  const workbench = createWorkbench({
    extensions: [shapes, formats],
    measurer,
    isReadOnly,
    hasPanels,
    autosaves: isStandalone,
    opensFiles: !isEmbedded,
    theme: asThemeName(parameters.get('theme')),
    folder: server.status === 'fulfilled' ? server.value : undefined,
  });
  const { editor, documents, surface, api } = workbench;
  // The canvas must have its size before a document is fitted into it.
  flushSync(() => createRoot(root).render(<WorkbenchView workbench={workbench} />));

  editor.documentChanged.subscribe(() => (document.title = `${editor.name} – Armature`));
  if (isStandalone) await documents.resume().catch((error: unknown) => editor.domain.report(error));
  if (server.status === 'rejected') editor.domain.report(server.reason);

  window.armature = api;
  if (!isEmbedded) return surface.focus();
  serveEmbedding({
    api,
    onChange: (listener) => onEdit(editor.domain, listener),
  });
}

const root = document.getElementById('root');
if (root) void start(root);
