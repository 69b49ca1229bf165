import {
  isSameDocument,
  serializeLong,
  takeVersion,
  type Editor,
  type OpenedDocument,
} from '@armature/core';
import { InputError, serializeDocument, type DocumentData } from '@armature/model';
import type { Controls } from './controls';
import { Echoes } from './echoes';
import type { Post, Reply } from './requests';
import { viewFieldsOf } from './view-fields';

const SIDES = { ours: 'Your edit', theirs: 'The outside change' };

/** Keeps the open document and the host's copy of it in step. Calls must not overlap. */
export class HostedDocument {
  /** Whether each edit is sent. */
  autosaves = false;
  readonly echoes = new Echoes();

  /** The last version that both sides had. Nothing while the editor has none of the host's. */
  private shared: DocumentData | undefined;
  /** Whether the editor would be read-only even with a document. */
  private readonly isReadOnly: boolean;

  constructor(
    private readonly editor: Editor,
    private readonly controls: Controls,
    private readonly post: Post,
  ) {
    this.isReadOnly = editor.domain.isReadOnly;
    this.lock();
  }

  /** Whatever is on the canvas is not the host's document, and must never be sent as that. */
  lock(): void {
    this.shared = undefined;
    this.editor.setReadOnly(true);
    this.controls.setState({ isLoaded: false, isModified: false });
  }

  async load(opened: OpenedDocument): Promise<void> {
    const { editor } = this;
    if (this.shared && this.echoes.takes(serializeDocument(opened.data), await this.text())) return;
    editor.setReadOnly(this.isReadOnly);
    await editor.adopt(opened);
    this.shared = editor.data;
    this.controls.setState({ isLoaded: true, isModified: false });
  }

  /** As `load`, unless that is the document which is open. */
  async show(opened: OpenedDocument): Promise<void> {
    if (this.shared && isSameDocument(opened.data, this.editor.data)) return;
    await this.load({ ...opened, name: this.editor.name });
  }

  /** Brings in what has changed outside, and keeps the edits that the host has not seen. */
  async merge({ data: theirs }: OpenedDocument): Promise<void> {
    const { editor } = this;
    const { mergeVersions } = await import('@armature/core/comparing');
    await editor.domain.work.settled();
    const { data } = mergeVersions(editor.domain, this.require(), editor.data, theirs, SIDES);
    const isTheirs = isSameDocument(data, theirs);
    takeVersion(editor, data, { isFinished: isTheirs });
    this.shared = isTheirs ? editor.data : theirs;
  }

  async autosave(): Promise<void> {
    const { shared, editor } = this;
    await editor.domain.work.settled();
    if (this.autosaves && shared && !isSameDocument(shared, editor.data))
      await this.handOver({ event: 'autosave' });
  }

  /** Sends an event that carries the document, which the host is taken to store. */
  async handOver(event: Reply): Promise<void> {
    await this.editor.domain.work.settled();
    const { data } = this.editor;
    const fields = await this.fields();
    this.shared = data;
    this.echoes.sent(fields.xml);
    this.post({ ...event, ...fields });
  }

  /** What each event that carries the document has. */
  async fields(): Promise<Reply & { xml: string }> {
    const xml = await this.text();
    await this.editor.domain.work.run('Drawing', this.editor.canvas.scene.settling());
    return { xml, ...viewFieldsOf(this.editor) };
  }

  private text(): Promise<string> {
    this.require();
    return serializeLong(this.editor);
  }

  private require(): DocumentData {
    if (this.shared) return this.shared;
    throw new InputError('No diagram has been loaded.');
  }
}
