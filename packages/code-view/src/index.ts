// All that a blank editor loads of this package: the ways in. The rest comes on first use.

import { actions, type Action, type Extension, type OpenedDocument } from '@armature/core';
import {
  actionIcons,
  dropReceivers,
  exportOfModel,
  owedWork,
  type Workbench,
} from '@armature/workbench';
import { FolderCode } from 'lucide-react';
import { chooseFolder } from './folders/choosing';
import type { SourceServer } from './folders/origin';
import type { Sources } from './sources';

export type { SourceServer };

/** The type of the record that ties a document to source. */
const TIE = 'code.source';

function generating(language: 'java' | 'typescript', name: string): Action {
  return {
    ...exportOfModel(language, `Generate ${name} source`),
    run: async (editor) => (await import('./generating')).downloadSource(editor, language),
  };
}

/** Gives one workbench its source folders. */
export class SourceFeature {
  private workbench: Workbench | undefined;
  private loading: Promise<Sources> | undefined;

  constructor(private readonly server?: SourceServer) {}

  /** If the user cannot open folders, it only draws what a tied document has left undrawn. */
  extension(opensFolders: boolean): Extension {
    const entry = { icon: 'folder-code', places: ['main'], group: 'open' } as const;
    const opening = [
      actionIcons.of({ 'folder-code': FolderCode }),
      dropReceivers.of((transfer) => this.receive(transfer)),
      actions.of(
        {
          ...entry,
          id: 'source.open',
          label: 'Open source folder…',
          run: async () => {
            // The picker must open while the click still counts, so before anything is fetched.
            const chosen = await chooseFolder();
            if (chosen) await (await this.load()).open(chosen);
          },
        },
        {
          ...entry,
          id: 'source.sample',
          label: 'Open the sample project',
          run: async () => (await this.load()).open({ kind: 'sample' }),
        },
      ),
    ];
    const exporting = actions.of(
      generating('java', 'Java'),
      generating('typescript', 'TypeScript'),
    );
    return [owedWork.of(this), exporting, opensFolders ? opening : []];
  }

  attach(workbench: Workbench): void {
    this.workbench = workbench;
    const { editor, documents } = workbench;
    documents.autosave?.library.erased.subscribe((id) =>
      this.report(import('./folders/kept').then(({ forgetOrigin }) => forgetOrigin(id))),
    );
    editor.documentChanged.subscribe((change) => {
      if (change !== 'opened' || this.loading || editor.model.elementsOfType(TIE).length === 0)
        return;
      this.report(this.load());
    });
  }

  async settled(): Promise<void> {
    await (await this.loading?.catch(() => undefined))?.settled();
  }

  /** Makes a document of the served folder's sources. */
  async reverseServed(open: (made: OpenedDocument) => Promise<void>): Promise<void> {
    await (await this.load()).reverseServed(open);
  }

  private receive({ items: [item], files: [file] }: DataTransfer): boolean {
    const entry = item?.webkitGetAsEntry();
    const isZip = file && /\.(?:zip|jar)$/i.test(file.name);
    const dropped = entry?.isDirectory
      ? ({ kind: 'dropped', entry: entry as FileSystemDirectoryEntry } as const)
      : isZip && ({ kind: 'zip', file } as const);
    if (dropped) this.report(this.load().then((sources) => sources.receive(dropped)));
    return Boolean(dropped);
  }

  private load(): Promise<Sources> {
    return (this.loading ??= import('./sources').then(
      ({ Sources }) => {
        if (!this.workbench) throw new Error('The feature has not been attached.');
        return new Sources(this.workbench, this.server, this);
      },
      (cause: unknown) => {
        this.loading = undefined;
        throw new Error('The parts that read source code could not be loaded.', { cause });
      },
    ));
  }

  private report(work: Promise<unknown>): void {
    work.catch((error: unknown) => this.workbench?.editor.domain.report(error));
  }
}
