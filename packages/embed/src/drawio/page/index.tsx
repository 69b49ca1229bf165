// Joins the protocol to a page: its window, its toolbar and its dialogs.

import type { Extension } from '@armature/core';
import { linkWatchers, owedWork, slotContents, type Workbench } from '@armature/workbench';
import { Channel } from '../channel';
import { createControls } from '../controls';
import { HostRequest } from '../requests';
import { Session } from '../session';
import { HostButtons } from './HostButtons';
import { HostDialog } from './HostDialog';
import { HostSpinner } from './HostSpinner';
import './host.css';

const NO_HOST =
  'This address is for a page that embeds the editor, and there is none to answer. Leave out embed=1 to draw on your own.';

export interface DrawioEmbedding {
  readonly extension: Extension;
  readonly theme: 'light' | 'dark' | undefined;
  /** Call this once the workbench that has the extension is shown. */
  start(workbench: Workbench): void;
}

function themeOf(parameters: HostRequest): DrawioEmbedding['theme'] {
  const isDark = parameters.flag('dark') ?? (parameters.text('ui') === 'dark' || undefined);
  if (isDark === undefined) return undefined;
  return isDark ? 'dark' : 'light';
}

export function drawioEmbedding(search: URLSearchParams): DrawioEmbedding {
  const parameters = new HostRequest(Object.fromEntries(search));
  const controls = createControls(parameters);
  const channel = new Channel(parameters.text('origin'));
  let session: Session | undefined;

  const press = {
    save: () => void session?.save({ exit: false }),
    saveAndExit: () => void session?.save({ exit: true }),
    exit: () => void session?.exit(),
  };
  const extension = [
    slotContents.of(
      {
        id: 'host.buttons',
        slot: 'host',
        Component: () => <HostButtons controls={controls} press={press} />,
      },
      { id: 'host.spinner', slot: 'page', Component: () => <HostSpinner controls={controls} /> },
      { id: 'host.dialog', slot: 'page', Component: () => <HostDialog controls={controls} /> },
    ),
    linkWatchers.of((href) => channel.post({ event: 'openLink', href, target: '_blank' })),
    owedWork.of({ settled: async () => session?.settled() }),
  ];

  function start({ editor, api, layout, documents }: Workbench): void {
    channel.listen((request) => void session?.receive(request));
    session = new Session({
      editor,
      api,
      parameters,
      controls,
      post: (reply) => channel.post(reply),
      layOut: (algorithm) => layout.run(algorithm),
    });
    documents.hostSave = press.save;
    if (channel.hasHost) return;
    controls.setState({ spinner: undefined, buttons: [] });
    editor.inform(NO_HOST);
  }

  return { extension, theme: themeOf(parameters), start };
}
