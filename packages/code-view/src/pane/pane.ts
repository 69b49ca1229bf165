import type { FeaturePlace } from '@armature/code/service';
import { Emitter } from '@armature/model';
import { EditorSelection, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { Project } from '../project';
import { SourceBuffer } from './buffer';
import { editingOf, markDeclaration, markProblem, type Stretch } from './editing';

export type PanePage = 'text' | 'preview' | 'problems';

const PREFERENCE = 'sourcePane';
/** In CSS pixels. In a narrower editor, the pane starts closed. */
const ROOM_FOR_PANE = 1200;
/** In CSS pixels: how far from the pane's edges a declaration is brought. */
export const SCROLL_MARGIN = 60;
/** In lines. One that is this long is brought to the top, since its end may not have been laid out. */
const LONG_DECLARATION = 10;

/** What the pane beside the diagram shows, and the files that are being edited in it. */
export class Pane {
  readonly changed = new Emitter();
  /** Fires when the user has moved the caret. */
  readonly caretMoved = new Emitter();
  /** Nothing while it is closed. */
  page: PanePage | undefined;
  buffer: SourceBuffer | undefined;

  /** The one that is shown, and those with unsaved edits. */
  private readonly buffers = new Map<string, SourceBuffer>();
  /** Of several requests to show something, only the last is met. */
  private requests = 0;
  private isSaving = false;

  constructor(private readonly project: Project) {
    const { preferences, ui } = project.workbench;
    const isWanted = preferences.recall(PREFERENCE) !== 'closed';
    if (isWanted && ui.getState().width >= ROOM_FOR_PANE) this.page = 'text';
  }

  get unsaved(): SourceBuffer[] {
    return [...this.buffers.values()].filter(({ isDirty }) => isDirty);
  }

  turnTo(page: PanePage | undefined): void {
    this.page = page;
    this.changed.emit();
  }

  toggle(): void {
    this.turnTo(this.page ? undefined : 'text');
    this.project.workbench.preferences.remember(PREFERENCE, this.page ? 'open' : 'closed');
  }

  /** `line` is from 1. */
  async showFile(path: string, line?: number): Promise<void> {
    const buffer = await this.open(path, ++this.requests);
    if (!buffer || line === undefined) return;
    this.moveTo(buffer, this.startOfLine(buffer, line));
  }

  /** Shows a declaration and marks it. */
  async showFeature(url: string): Promise<void> {
    const request = ++this.requests;
    const place = await this.project.service.placeOf(url);
    const buffer = place && (await this.open(place.path, request));
    if (!buffer) return;
    this.mark(url.startsWith('feature:file:') ? undefined : place);
    this.moveTo(buffer, buffer.positionOf(place.name.from), buffer.positionOf(place.to));
  }

  /** Marks a declaration if it is in the shown file, and moves nothing. */
  mark(place: FeaturePlace | undefined): void {
    const { buffer } = this;
    if (!buffer) return;
    const stretchOf = ({ from, to }: Stretch): Stretch => ({
      from: buffer.positionOf(from),
      to: buffer.positionOf(to),
    });
    const isHere = place?.path === buffer.path;
    const mark = isHere ? { whole: stretchOf(place), name: stretchOf(place.name) } : undefined;
    buffer.dispatch({ effects: markDeclaration.of(mark) });
  }

  async save(buffer: SourceBuffer): Promise<void> {
    if (!buffer.isDirty || buffer.clash || this.isSaving) return;
    const { path, fileText, editedText } = buffer;
    this.isSaving = true;
    try {
      await this.project.service.saveText(path, fileText, editedText);
      buffer.rebase(editedText);
    } finally {
      this.isSaving = false;
      await this.refresh();
    }
  }

  /** Takes over the unsaved edits of another pane. */
  async adopt(buffers: readonly SourceBuffer[]): Promise<void> {
    for (const { path, fileText, state } of buffers) {
      const buffer = (this.buffer = this.newBuffer(path, fileText));
      buffer.dispatch({ changes: { from: 0, to: buffer.state.doc.length, insert: state.doc } });
      buffer.rebase(fileText);
      this.buffers.set(path, buffer);
    }
    await this.refresh();
  }

  /** Forgets a buffer, with its edits. */
  drop(buffer: SourceBuffer): void {
    this.buffers.delete(buffer.path);
    if (this.buffer === buffer) this.buffer = undefined;
    this.changed.emit();
  }

  /** Brings the buffers up to date with their files. */
  async refresh(): Promise<void> {
    for (const buffer of this.buffers.values()) {
      const text = await this.project.service.textOf(buffer.path);
      // The file may already hold what is being saved, which is no outside change.
      if (this.isSaving) return;
      buffer.follow(text);
      if (text === undefined && !buffer.isDirty) this.drop(buffer);
      else this.showProblemOf(buffer);
    }
    this.changed.emit();
  }

  private async open(path: string, request: number): Promise<SourceBuffer | undefined> {
    const text = this.buffers.get(path)?.fileText ?? (await this.project.service.textOf(path));
    if (text === undefined || request !== this.requests) return undefined;
    const buffer = this.buffers.get(path) ?? this.newBuffer(path, text);
    if (this.buffer && this.buffer !== buffer && !this.buffer.isDirty) {
      this.buffers.delete(this.buffer.path);
    }
    this.buffers.set(path, buffer);
    this.buffer = buffer;
    this.changed.emit();
    return buffer;
  }

  private newBuffer(path: string, text: string): SourceBuffer {
    const save = (): boolean => {
      this.project.run(this.save(buffer));
      return true;
    };
    const { isReadOnly } = this.project.workbench.editor.domain;
    const buffer = new SourceBuffer(path, text, [
      Prec.high(keymap.of([{ key: 'Mod-s', run: save, scope: 'editor search-panel' }])),
      editingOf(path, text, isReadOnly),
    ]);
    buffer.updated.subscribe((transactions) => {
      if (transactions.some(({ docChanged }) => docChanged)) this.changed.emit();
      if (transactions.some((each) => each.isUserEvent('select'))) this.caretMoved.emit();
    });
    this.showProblemOf(buffer);
    return buffer;
  }

  private showProblemOf(buffer: SourceBuffer): void {
    const problem = this.project.session.problems.find(({ path }) => path === buffer.path);
    const mark = problem && {
      position: this.startOfLine(buffer, problem.line ?? 1),
      message: problem.message,
    };
    buffer.dispatch({ effects: markProblem.of(mark) });
  }

  /** Where a line of the file begins in the editor. */
  private startOfLine(buffer: SourceBuffer, line: number): number {
    const lines = buffer.fileText.split(/(?<=\n|\r(?!\n))/);
    return buffer.positionOf(lines.slice(0, Math.min(line, lines.length) - 1).join('').length);
  }

  /** Puts the caret there, and shows as much as fits of what follows, up to `end`. */
  private moveTo(buffer: SourceBuffer, anchor: number, end = anchor): void {
    const { doc } = buffer.state;
    const isLong = doc.lineAt(end).number - doc.lineAt(anchor).number >= LONG_DECLARATION;
    const effects = EditorView.scrollIntoView(
      EditorSelection.range(isLong ? anchor : end, anchor),
      {
        y: isLong ? 'start' : 'nearest',
        yMargin: SCROLL_MARGIN,
      },
    );
    buffer.dispatch({ selection: { anchor }, effects });
  }
}
