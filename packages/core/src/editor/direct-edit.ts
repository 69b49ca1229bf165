import { Emitter, type Unsubscribe } from '@armature/model';
import type { EditPart } from '../parts/edit-part';
import type { RequestOf } from '../parts/requests';
import type { Cancel } from '../tools/clock';
import type { EditDomain } from './domain';

export interface DirectEditSession {
  readonly part: EditPart;
  readonly field: string;
  readonly initialText: string;
  readonly text: string;
  readonly isMultiline: boolean;
  /** Why the text as it stands cannot be committed. */
  readonly error: string | undefined;
}

/** Longer than the gap within a double click. */
const SLOW_CLICK_PAUSE = 500;

function requestOf({ field, text }: DirectEditSession): RequestOf<'directEdit'> {
  return { kind: 'directEdit', field, text };
}

/** The state of editing in place. The canvas shows it as a text field. */
export class DirectEdit {
  readonly changed = new Emitter();
  session: DirectEditSession | undefined;

  private stopWatchingPart: Unsubscribe | undefined;
  private cancelPause: Cancel | undefined;

  constructor(private readonly domain: EditDomain) {}

  open(part: EditPart, field: string, text: string, { isMultiline = true } = {}): void {
    if (this.domain.isReadOnly || !part.isActive) return;
    this.close();
    this.stopWatchingPart = part.subscribe(({ type }) => type === 'deactivated' && this.cancel());
    this.session = { part, field, initialText: text, text, isMultiline, error: undefined };
    this.setText(text);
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

  setText(text: string): void {
    if (!this.session) return;
    const { part, initialText } = this.session;
    const request = requestOf({ ...this.session, text });
    const error = text === initialText ? undefined : part.commandFor(request)?.refusal;
    this.session = { ...this.session, text, error };
    part.showFeedback('source', request);
    this.changed.emit();
  }

  /** Ends the edit with one command, or none if nothing changed. Invalid text keeps it open. */
  commit(): boolean {
    const { session } = this;
    if (!session) return true;
    if (session.error !== undefined) return false;
    this.cancel();
    if (session.text !== session.initialText) {
      this.domain.execute(session.part.commandFor(requestOf(session)));
    }
    return true;
  }

  /** For when the user has moved on: commits, or else drops the text and says why. */
  close(): void {
    this.forgetPendingOpen();
    if (this.commit()) return;
    this.domain.announceRefusal(this.session?.error);
    this.cancel();
  }

  cancel(): void {
    const { session } = this;
    this.forgetPendingOpen();
    if (!session) return;
    this.session = undefined;
    this.stopWatchingPart?.();
    session.part.eraseFeedback('source', requestOf(session));
    this.changed.emit();
  }
}
