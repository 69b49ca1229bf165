import { onEdit, type ArmatureApi, type Editor } from '@armature/core';
import type { Algorithm } from '@armature/layout';
import { Queue, messageOf, serializeDocument } from '@armature/model';
import { buttonsFor, type Controls } from './controls';
import { chooseTemplate, inform, mayDiscard, offerDraft, prompt } from './dialogs';
import { exported } from './exports';
import { HostedDocument } from './hosted-document';
import { algorithmFor } from './layouts';
import { documentIn } from './payloads';
import type { HostRequest, Post, Reply } from './requests';

export interface Setting {
  readonly editor: Editor;
  readonly api: ArmatureApi;
  /** Those of the editor's URL. */
  readonly parameters: HostRequest;
  readonly controls: Controls;
  readonly post: Post;
  readonly layOut: (algorithm: Algorithm) => Promise<void>;
}

type Handler = (request: HostRequest) => unknown;

/** The editor's side of draw.io's embed protocol. It knows nothing of windows. */
export class Session {
  private readonly document: HostedDocument;
  private readonly turns = new Queue();
  private isGreeted = false;
  /** Whether the host itself will say when a save has worked. */
  private keepsModified = false;

  /** These are carried out in the order of their coming, each after the last has ended. */
  private readonly tasks = new Map<string, Handler>([
    ['configure', () => this.greet()],
    ['load', (request) => this.load(request)],
    ['merge', (request) => this.merge(request)],
    ['export', (request) => this.export(request)],
    ['layout', (request) => this.setting.layOut(algorithmFor(request))],
    ['status', (request) => this.showStatus(request)],
    ['spinner', (request) => this.showSpinner(request)],
  ]);

  /** These wait for the user, and so hold up nothing. */
  private readonly questions = new Map<string, Handler>([
    ['exit', () => this.exit()],
    ['template', (request) => this.startFromTemplate(request)],
    ['dialog', (request) => inform(request, this.setting.controls)],
    ['prompt', async (request) => this.reply(request, await prompt(request, this.controls))],
    ['draft', async (request) => this.reply(request, await offerDraft(request, this.controls))],
  ]);

  constructor(private readonly setting: Setting) {
    const { editor, controls, post, parameters } = setting;
    this.document = new HostedDocument(editor, controls, post);
    editor.domain.store.subscribe(({ origin }) => {
      if (origin !== 'load' && origin !== 'outside')
        controls.setState({ isModified: true, status: undefined });
    });
    onEdit(editor.domain, () => void this.inTurn(() => this.document.autosave()));
    if (parameters.flag('configure')) post({ event: 'configure' });
    else this.greet();
  }

  private get controls(): Controls {
    return this.setting.controls;
  }

  receive(request: HostRequest): Promise<void> {
    const fail = (error: unknown): void => this.fail(request, error);
    return this.inTurn(async () => {
      const [task, question] = [this.tasks.get(request.action), this.questions.get(request.action)];
      if (task) await task(request);
      else if (question) Promise.resolve(question(request)).catch(fail);
      else this.setting.post({ error: 'unknownMessage', data: JSON.stringify(request.fields) });
    }, fail);
  }

  save({ exit }: { exit: boolean }): Promise<void> {
    const { editor, controls } = this.setting;
    editor.domain.directEdit.close();
    return this.inTurn(async () => {
      await this.document.handOver(exit ? { event: 'save', exit } : { event: 'save' });
      // A host that shows only Save & Exit may pass over any other save.
      const { buttons } = controls.getState();
      const isHeard = exit || buttons.includes('save') || !buttons.includes('saveAndExit');
      if (isHeard && !this.keepsModified) controls.setState({ isModified: false });
    });
  }

  async exit(): Promise<void> {
    this.setting.editor.domain.directEdit.close();
    await this.turns.settled();
    if (!(await mayDiscard(this.controls))) return;
    this.document.echoes.forget();
    this.setting.post({ event: 'exit', modified: false });
  }

  /** Resolves when every request so far has been carried out, or put to the user. */
  settled(): Promise<void> {
    return this.turns.settled();
  }

  private inTurn(
    task: () => Promise<void>,
    fail = (error: unknown): void => this.setting.editor.domain.report(error),
  ): Promise<void> {
    return this.turns.add(task).catch(fail);
  }

  private reply({ fields }: HostRequest, reply: Reply): void {
    this.setting.post({ ...reply, message: fields });
  }

  /** Only a merge's failure goes under its own event. Hosts store whatever an `export` holds. */
  private fail(request: HostRequest, error: unknown): void {
    this.setting.editor.domain.report(error);
    const event = request.action === 'merge' ? 'merge' : 'error';
    this.reply(request, { event, error: messageOf(error) });
  }

  /** None of draw.io's configuration has a meaning here. */
  private greet(): void {
    if (!this.isGreeted) this.setting.post({ event: 'init' });
    this.isGreeted = true;
  }

  private async load(request: HostRequest): Promise<void> {
    const { editor, controls, parameters, post } = this.setting;
    controls.setState({ buttons: buttonsFor(parameters, request), spinner: undefined });
    this.keepsModified =
      parameters.flag('keepmodified') === true ||
      (parameters.flag('modified') ?? request.flag('modified')) === false;
    this.document.autosaves = request.flag('autosave') === true;
    try {
      const opened = await documentIn(request, editor);
      await this.document.load({ ...opened, name: request.text('title') || opened.name });
    } catch (error) {
      await editor.domain.work.settled();
      this.document.lock();
      throw error;
    }
    post({ event: 'load', ...(await this.document.fields()) });
  }

  private async merge(request: HostRequest): Promise<void> {
    const opened = await documentIn(request, this.setting.editor);
    await this.document.merge(opened);
    this.reply(request, { event: 'merge' });
  }

  private async export(request: HostRequest): Promise<void> {
    const { editor, api, controls } = this.setting;
    const { spinner } = controls.getState();
    if (request.fields.spin) {
      const text = request.flag('spin') ? undefined : request.text('spin');
      controls.setState({ spinner: text ?? 'Exporting' });
    }
    try {
      editor.domain.directEdit.close();
      if (request.text('xml')) await this.document.show(await documentIn(request, editor));
      const fields = await this.document.fields();
      this.reply(request, {
        event: 'export',
        ...(await exported(request, editor, api)),
        ...fields,
      });
    } finally {
      controls.setState({ spinner: controls.getState().isLoaded ? undefined : spinner });
    }
  }

  private showStatus(request: HostRequest): void {
    const isModified = request.flag('modified') ?? this.controls.getState().isModified;
    this.controls.setState({ status: request.text('message'), isModified });
  }

  private showSpinner(request: HostRequest): void {
    const isShown = request.flag('show') ?? true;
    this.controls.setState({
      spinner: isShown ? (request.text('message') ?? 'Working') : undefined,
    });
  }

  private async startFromTemplate(request: HostRequest): Promise<void> {
    const { editor, controls } = this.setting;
    const { opened, blank } = (await chooseTemplate(editor, controls)) ?? {};
    if (!opened) return controls.getState().isLoaded ? undefined : this.exit();
    if (request.fields.callback) {
      const xml = serializeDocument(opened.data);
      return this.reply(request, { event: 'template', xml, name: opened.name, blank });
    }
    if (!(await mayDiscard(controls))) return;
    await this.turns.add(() => this.document.load({ ...opened, name: 'Untitled' }));
    controls.setState({ spinner: undefined });
  }
}
