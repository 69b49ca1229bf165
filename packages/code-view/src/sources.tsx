import type { ProjectFacts } from '@armature/code/service';
import { SourceSession, isStrangerTo } from '@armature/code/session';
import {
  Cancelled,
  Configuration,
  actions,
  importLayouts,
  type Extension,
  type OpenedDocument,
} from '@armature/core';
import { layoutOfImports } from '@armature/layout';
import { Emitter, InputError, Queue, messageOf } from '@armature/model';
import { WorkerEngine, slotContents, type Workbench } from '@armature/workbench';
import { ConnectionNote } from './ConnectionNote';
import { Custody } from './folders/custody';
import { originOf, originOfDocument, servedOrigin } from './folders/finding';
import { OriginKeeper } from './folders/keeper';
import type { Offer, Origin, SourceServer } from './folders/origin';
import type { SourceBuffer } from './pane/buffer';
import type { Project } from './project';
import './source.css';
import { WorkerService } from './worker/worker-service';

export type Connection =
  | { readonly state: 'untied' }
  | { readonly state: 'opening' }
  /** `origin` is where the sources were last, and `reason` why they cannot be had there now. */
  | {
      readonly state: 'absent';
      readonly origin?: Origin | undefined;
      readonly reason?: string;
      readonly isStranger?: boolean;
      /** Whether another tab has taken them over. */
      readonly isElsewhere?: boolean;
    }
  | { readonly state: 'connected'; readonly project: Project };

type Open = (made: OpenedDocument) => Promise<void>;

interface Following {
  /** Whether the document's way to these sources is yet to be remembered. */
  readonly isNew: boolean;
  readonly insists?: boolean;
}

const WRITING = { mode: 'readwrite' } as const;
const ELSEWHERE = 'Another tab now follows the source. The diagrams here keep up with it.';

/** Connects a workbench's documents to their sources, one at a time. */
export class Sources {
  readonly changed = new Emitter();
  connection: Connection = { state: 'untied' };

  private readonly session: SourceSession;
  /** What the editor has whether or not the sources are connected. */
  private readonly extension: Extension;
  /** It stays until another has been opened, in case that fails. */
  private project: Project | undefined;
  /** The unsaved text of a project whose connection has been lost, until it is connected again. */
  private rescued: SourceBuffer[] = [];
  private readonly queue = new Queue();
  private isOpeningOwn = false;
  private readonly custody = new Custody();

  /** `slot` is the contribution after which this puts its own. */
  constructor(
    readonly workbench: Workbench,
    private readonly server: SourceServer | undefined,
    private readonly slot: object,
  ) {
    const { editor } = workbench;
    const layouts = new Configuration(layoutOfImports(new WorkerEngine().layOut));
    this.session = new SourceSession(editor, layouts.all(importLayouts)[0]);
    this.extension = [
      actions.of(...this.session.actions),
      slotContents.of({
        id: 'source.connection',
        slot: 'stage',
        Component: () => <ConnectionNote sources={this} />,
      }),
    ];
    this.session.drawWhenShown();
    editor.documentChanged.subscribe((change) => change === 'opened' && this.meetDocument());
    this.meetDocument();
  }

  async settled(): Promise<void> {
    await this.queue.settled();
    await this.session.settled();
  }

  /** Makes a new document of the sources. If they cannot be read, the open one stays. */
  open(offer: Offer): Promise<void> {
    const { documents } = this.workbench;
    if (!documents.mayClose()) return Promise.resolve();
    return this.inTurn(() => this.reverse(offer, (made) => documents.adopt(made)));
  }

  async reverseServed(open: Open): Promise<void> {
    const { server } = this;
    if (server) await this.inTurn(() => this.reverse(servedOrigin(server, ''), open));
  }

  /** Gives the open document its sources. Unless it `insists`, another project's are refused. */
  connect(offer: Offer, insists = false): Promise<void> {
    return this.inTurn(async () => {
      if (offer.kind === 'picked') await offer.handle.requestPermission(WRITING);
      await this.follow(await originOf(offer, this.workbench), { isNew: true, insists });
    });
  }

  /** Takes the sources back from another tab. */
  reclaim(): Promise<void> {
    return this.inTurn(() => this.followKnown());
  }

  /** What is dropped goes to a document that lacks its sources only if it has their name. */
  receive(offer: Offer): Promise<void> {
    const name = offer.kind === 'dropped' ? offer.entry.name : undefined;
    const isAwaited = this.connection.state === 'absent' && name === this.session.tie?.name;
    return isAwaited ? this.connect(offer) : this.open(offer);
  }

  private inTurn(task: () => Promise<void>): Promise<void> {
    return this.queue.add(task).catch((error: unknown) => {
      if (!(error instanceof Cancelled)) throw error;
    });
  }

  private meetDocument(): void {
    const { workbench, session } = this;
    this.rescued = [];
    this.setConnection({ state: this.isOpeningOwn ? 'opening' : 'untied' });
    if (this.isOpeningOwn || !workbench.opensFiles || !workbench.outline || !session.tie) return;
    void this.inTurn(async () => {
      await workbench.editor.domain.work.settled();
      if (this.connection.state === 'untied') await this.followKnown();
    });
  }

  /** Finds the sources where the document has last had them. */
  private async followKnown(): Promise<void> {
    const { tie } = this.session;
    if (!tie) return;
    const origin = await originOfDocument(this.workbench, tie.folder, this.server);
    // Only a click can ask for the permission again.
    const isBarred =
      origin?.kind === 'picked' && (await origin.handle.queryPermission(WRITING)) !== 'granted';
    if (origin && !isBarred) await this.follow(origin, { isNew: origin.kind === 'served' });
    else this.setConnection({ state: 'absent', origin });
  }

  private async reverse(offer: Offer, open: Open): Promise<void> {
    const before = this.connection;
    this.connection = { state: 'opening' };
    this.changed.emit();
    let service: WorkerService;
    try {
      service = new WorkerService(
        await originOf(offer, this.workbench),
        this.workbench.editor.domain.work,
      );
      await this.session.reverse(service, {
        name: service.origin.name,
        folder: '.',
        open: (made) => {
          this.isOpeningOwn = true;
          return open(made).finally(() => (this.isOpeningOwn = false));
        },
      });
    } catch (error) {
      this.connection = before;
      this.changed.emit();
      throw error;
    }
    await this.begin(service, true);
  }

  private async follow(origin: Origin, { isNew, insists }: Following): Promise<void> {
    const { model, domain } = this.workbench.editor;
    let isStranger = false;
    const service = new WorkerService(origin, domain.work);
    const vet = (facts: ProjectFacts): void => {
      isStranger = !insists && isStrangerTo(model, facts);
      if (isStranger) throw new InputError(`${origin.name} has none of this model’s types.`);
    };
    this.setConnection({ state: 'opening' });
    try {
      await this.session.follow(service, { vet });
      await this.begin(service, isNew);
    } catch (error) {
      this.setConnection({ state: 'absent', origin, reason: messageOf(error), isStranger });
    }
  }

  private async begin(service: WorkerService, isNew: boolean): Promise<void> {
    const { workbench, session } = this;
    const keeper = new OriginKeeper(workbench, service.origin);
    service.written.subscribe((changes) => void this.inTurn(() => keeper.keepChanges(changes)));
    service.crashed.subscribe((reason) =>
      this.lose({ state: 'absent', origin: keeper.origin, reason }),
    );
    this.custody.take(workbench.documents.autosave?.documentId, () =>
      this.lose({ state: 'absent', reason: ELSEWHERE, isElsewhere: true }),
    );

    const { Project } = await import('./project');
    if (session.service !== service) return;
    const project = new Project(workbench, session, service);
    this.setConnection({ state: 'connected', project });
    project.run(project.pane.adopt(this.rescued.splice(0)));
    if (isNew) await keeper.keep(this.server);
  }

  private lose(connection: Connection): void {
    this.rescued = this.project?.pane.unsaved ?? [];
    if (this.rescued.length > 0) {
      addEventListener('beforeunload', (event) => this.rescued[0] && event.preventDefault());
    }
    this.session.disconnect();
    this.setConnection(connection);
  }

  private setConnection(connection: Connection): void {
    if (connection.state === 'absent' || connection.state === 'untied') this.custody.giveUp();
    this.project?.close();
    this.project = connection.state === 'connected' ? connection.project : undefined;
    this.connection = connection;
    this.workbench.editor.domain.config.fill(this.slot, [
      this.extension,
      this.project?.extension ?? [],
    ]);
    this.changed.emit();
  }
}
