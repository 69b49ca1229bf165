import {
  Emitter,
  plainText,
  sameValue,
  withText,
  type Change,
  type Label,
  type Unsubscribe,
} from '@armature/model';
import type { Command } from '../commands/command';
import type { Completions } from '../diagram/types';
import type { EditPart } from '../parts/edit-part';
import type { RequestOf } from '../parts/requests';
import type { Cancel } from '../timing/clock';
import { selectCreated } from '../tools/select-created';
import type { EditDomain } from './domain';

export interface DirectEditSession {
  /** Tells one opening of the editor from the next. */
  readonly id: number;
  readonly part: EditPart;
  readonly field: string;
  readonly initialLabel: Label | undefined;
  /** What has been typed, with its styling. */
  readonly label: Label | undefined;
  /** The same, as plain text. */
  readonly text: string;
  readonly isMultiline: boolean;
  /** Why the text as it stands cannot be committed. */
  readonly error: string | undefined;
  /** Whether the user has tried to commit this very text. */
  readonly isRejected: boolean;
  /** It began with a typed character, so the field opens with its caret after that. */
  readonly isTypedOver: boolean;
  readonly done: OpenOptions['done'];
  readonly complete: OpenOptions['complete'];
  readonly draft: OpenOptions['draft'];
}

export interface OpenOptions {
  readonly isMultiline?: boolean;
  /** Runs after the edit's command. */
  readonly done?: ((changes: readonly Change[]) => void) | undefined;
  /** Makes it a field for text with a syntax: it has no styling, and offers these. */
  readonly complete?: ((text: string, caret: number) => Completions | undefined) | undefined;
  /** The command that has just made the part. The edit joins its step, or with no text takes it back. */
  readonly draft?: Command | undefined;
}

/** A `directEdit` request as the editor makes it. A field of plain text can ignore `label`. */
export type TypingRequest = RequestOf<'directEdit'> & { readonly label?: Label | undefined };

declare module '../parts/requests' {
  interface RequestKinds {
    /** Performed, it opens the editor of the field after this part's, or of the one before. */
    editNeighbour: { readonly step: 1 | -1 };
    /** Follows Enter in this part's editor. A list may then begin another row. */
    editAnother: { readonly wasNew: boolean };
  }
}

/** Longer than the gap within a double click. */
const SLOW_CLICK_PAUSE = 500;

function requestOf({ field, text, label }: DirectEditSession): TypingRequest {
  return { kind: 'directEdit', field, text, label };
}

function isChanged({ label = '', initialLabel = '' }: DirectEditSession): boolean {
  return !sameValue(label, initialLabel);
}

/** Text with a syntax is wrong for most of the time that it is typed, so it is told off late. */
export function shownErrorOf({
  error,
  complete,
  isRejected,
}: DirectEditSession): string | undefined {
  return complete && !isRejected ? undefined : error;
}

/** The state of editing in place. The canvas shows it as a text field. */
export class DirectEdit {
  readonly changed = new Emitter();
  session: DirectEditSession | undefined;
  /** Set by a canvas that has to fetch its text field. It resolves once that is in place. */
  fieldLoading: Promise<void> | undefined;
  /** The part that a tool has drawn, until the next press or key. */
  justDrawn: EditPart | undefined;

  private openings = 0;
  private stopWatchingPart: Unsubscribe | undefined;
  private cancelPause: Cancel | undefined;

  constructor(private readonly domain: EditDomain) {}

  open(
    part: EditPart,
    field: string,
    label: Label | undefined,
    { isMultiline = true, done, complete, draft }: OpenOptions = {},
  ): void {
    if (this.domain.isReadOnly || !part.isActive) return;
    this.close();
    this.stopWatchingPart = part.subscribe(({ type }) => type === 'deactivated' && this.end());
    const id = ++this.openings;
    this.session = {
      id,
      part,
      field,
      initialLabel: label,
      label,
      text: '',
      isMultiline,
      error: undefined,
      isRejected: false,
      isTypedOver: false,
      done,
      complete,
      draft,
    };
    this.setLabel(label);
  }

  /** For a slow second click: opens the label's editor, unless other input comes first. */
  openAfterPause(part: EditPart): void {
    this.forgetPendingOpen();
    this.cancelPause = this.domain.clock.after(SLOW_CLICK_PAUSE, () => {
      if (part.selectionState === 'primary') part.perform({ kind: 'directEdit', field: 'label' });
    });
  }

  forgetPendingOpen(): void {
    this.cancelPause?.();
  }

  /** What is left of the text that the edit began with keeps its styling. */
  setText(text: string): void {
    const initial = this.session?.initialLabel;
    this.setLabel(text === plainText(initial) ? initial : withText(initial, text));
  }

  /** For an editor that has just opened. Returns whether one has. */
  typeOver(character: string): boolean {
    if (!this.session) return false;
    this.session = { ...this.session, isTypedOver: true };
    this.setText(character);
    return true;
  }

  setLabel(label: Label | undefined): void {
    if (!this.session) return;
    const typed = { ...this.session, label, text: plainText(label) };
    const request = requestOf(typed);
    const error = isChanged(typed) ? typed.part.commandFor(request)?.refusal : undefined;
    this.session = { ...typed, error, isRejected: false };
    typed.part.showFeedback('source', request);
    this.changed.emit();
  }

  /** Ends the edit with one command, or none if nothing changed. Invalid text keeps it open. */
  commit(done = this.session?.done): boolean {
    const { session } = this;
    if (!session) return true;
    const { part, draft, text } = session;
    if (!isChanged(session) || (draft && text.trim() === '')) {
      this.cancel();
      return true;
    }
    if (session.error !== undefined) {
      this.session = { ...session, isRejected: true };
      this.changed.emit();
      return false;
    }
    this.end();
    const outcome = this.domain.execute(part.commandFor(requestOf(session)), { completes: draft });
    if (outcome.status === 'done') done?.(outcome.changes);
    return true;
  }

  /** For Enter: commits, and in a list whose row was written in, goes on to a new one. */
  enter(): void {
    const { session } = this;
    if (!session) return;
    const { part, draft, done } = session;
    const { viewer } = part;
    function goOn(changes: readonly Change[]): void {
      done?.(changes);
      // What was typed may have turned the row into one of another list.
      if (viewer && !part.isActive) selectCreated(viewer, changes);
      const written = part.isActive ? part : viewer?.selection.primary;
      written?.perform({ kind: 'editAnother', wasNew: draft !== undefined });
    }
    this.commit(goOn);
  }

  /** Commits, and goes on to the next field or the one before, where the part has such a thing. */
  advance(step: 1 | -1): void {
    const part = this.session?.part;
    if (this.commit() && part?.isActive) part.perform({ kind: 'editNeighbour', step });
  }

  /** For when the user has moved on: commits, or else drops the text and says why. */
  close(): void {
    this.forgetPendingOpen();
    this.justDrawn = undefined;
    if (this.commit()) return;
    this.domain.announceRefusal(this.session?.error);
    this.cancel();
  }

  cancel(): void {
    const draft = this.session?.draft;
    this.end();
    if (draft) this.domain.stack.retract(draft);
  }

  private end(): void {
    const { session } = this;
    this.forgetPendingOpen();
    if (!session) return;
    this.session = undefined;
    this.stopWatchingPart?.();
    session.part.eraseFeedback('source', requestOf(session));
    this.changed.emit();
  }
}
