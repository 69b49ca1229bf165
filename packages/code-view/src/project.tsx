import type { SourceSession } from '@armature/code/session';
import { actions, type Action, type Extension } from '@armature/core';
import { Emitter, type Unsubscribe } from '@armature/model';
import {
  actionIcons,
  download,
  slotContents,
  treePages,
  type Workbench,
} from '@armature/workbench';
import { Code, FileDiff } from 'lucide-react';
import { linkSelection } from './pane/linking';
import { Pane } from './pane/pane';
import { SidePane } from './pane/SidePane';
import { PendingBar } from './pending/PendingBar';
import { PendingMarks } from './pending/PendingMarks';
import { PaneButton, SourceStatus } from './SourceStatus';
import { FeatureOutline } from './tree/feature-outline';
import { FeatureTree } from './tree/FeatureTree';
import type { WorkerService } from './worker/worker-service';

export interface ProjectProps {
  readonly project: Project;
}

/** What the page shows of connected sources, for as long as they are connected. */
export class Project {
  readonly pane: Pane;
  readonly outline: FeatureOutline;
  readonly extension: Extension;
  /** Why changes to the files are not being followed, if they are not. */
  trouble: string | undefined;
  readonly troubleChanged = new Emitter();
  private readonly stops: Unsubscribe[];

  constructor(
    readonly workbench: Workbench,
    readonly session: SourceSession,
    readonly service: WorkerService,
  ) {
    this.pane = new Pane(this);
    this.outline = new FeatureOutline((url) => service.childrenOf(url));
    this.extension = extensionOf(this);
    this.stops = [
      linkSelection(this),
      guardUnsaved(this),
      service.troubled.subscribe((trouble) => {
        this.trouble = trouble;
        this.troubleChanged.emit();
      }),
    ];
  }

  /** Tells the user if the work fails. */
  run(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.workbench.editor.domain.report(error));
  }

  close(): void {
    for (const stop of this.stops) stop();
  }
}

function guardUnsaved({ workbench: { documents }, pane }: Project): Unsubscribe {
  const warning = (): string | undefined => {
    const paths = pane.unsaved.map(({ path }) => path);
    return paths.length > 0 ? `Your edits to ${paths.join(', ')} have not been saved.` : undefined;
  };
  const onLeave = (event: Event): void => {
    if (warning() !== undefined) event.preventDefault();
  };
  documents.unsavedBesides = warning;
  window.addEventListener('beforeunload', onLeave);
  return () => {
    if (documents.unsavedBesides === warning) documents.unsavedBesides = undefined;
    window.removeEventListener('beforeunload', onLeave);
  };
}

function actionsOn({ pane, session, service }: Project): Action[] {
  const inMenu = { places: ['main'], group: 'source' } as const;
  const downloading: Action = {
    ...inMenu,
    id: 'source.download',
    label: 'Download the changed sources',
    icon: 'download',
    isHarmless: true,
    async run(editor) {
      const zip = await service.changesAsZip();
      if (!zip) return editor.inform('No source file has been changed yet.');
      const blob = new Blob([new Uint8Array(zip)], { type: 'application/zip' });
      download(`${service.origin.name}-changes.zip`, blob);
    },
  };
  return [
    {
      ...inMenu,
      id: 'source.pane',
      label: 'Source pane',
      icon: 'code',
      isHarmless: true,
      isOn: () => pane.page !== undefined,
      run: () => pane.toggle(),
    },
    {
      ...inMenu,
      id: 'source.apply',
      label: 'Apply to source…',
      icon: 'file-diff',
      isEnabled: () => session.pending.length > 0,
      run: () => pane.turnTo('preview'),
    },
    ...(service.origin.kind === 'memory' ? [downloading] : []),
  ];
}

function extensionOf(project: Project): Extension {
  return [
    actions.of(...actionsOn(project)),
    actionIcons.of({ code: Code, 'file-diff': FileDiff }),
    treePages.of({
      id: 'features',
      label: 'Features',
      Component: () => <FeatureTree project={project} />,
    }),
    slotContents.of(
      { id: 'source.pane', slot: 'side', Component: () => <SidePane project={project} /> },
      { id: 'source.toggle', slot: 'toolbar', Component: () => <PaneButton project={project} /> },
      { id: 'source.status', slot: 'tabs', Component: () => <SourceStatus project={project} /> },
      { id: 'source.pending', slot: 'stage', Component: () => <PendingBar project={project} /> },
      { id: 'source.marks', slot: 'page', Component: () => <PendingMarks project={project} /> },
    ),
  ];
}
