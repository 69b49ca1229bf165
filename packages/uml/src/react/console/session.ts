// What has been asked in an editor's console. It outlasts the panel, but not the page.

import { elementsOnly, type EditorHandle, type ElementRecord } from '@armature/api';
import { explain, Invalid, OclError, type Defined } from '@armature/ocl';
import { metaclassOf, rootPackageOf } from '../../model';
import { UmlOcl } from '../../ocl/uml-ocl';

const MOST_ENTRIES = 50;

export interface Entry {
  readonly key: number;
  readonly text: string;
  /** Names `self`. */
  readonly context: string;
  readonly outcome: OclError | Defined;
}

/** The selected element, or else the root package. */
export function contextOf({ selectedElements, model }: EditorHandle): ElementRecord | undefined {
  return selectedElements.findLast((element) => metaclassOf(element)) ?? rootPackageOf(model);
}

export function titleOf(element: ElementRecord | undefined): string {
  return [metaclassOf(element)?.name ?? 'null', element?.name].filter(Boolean).join(' ');
}

/** A new one each time, since the profiles may have changed. */
export const oclFor = ({ model }: EditorHandle): UmlOcl => new UmlOcl(elementsOnly(model));

function outcomeOf(editor: EditorHandle, text: string): Entry['outcome'] {
  try {
    const value = oclFor(editor).evaluate(text, contextOf(editor));
    return value instanceof Invalid ? explain(value, text) : value;
  } catch (error) {
    if (error instanceof OclError) return error;
    throw error;
  }
}

export class Session {
  entries: readonly Entry[] = [];
  /** What has been typed and not yet evaluated. */
  draft = '';

  /** Each expression once, the latest last. Clearing the entries leaves it. */
  private history: readonly string[] = [];
  private place = 0;
  private unsent = '';
  private count = 0;

  constructor(private readonly editor: EditorHandle) {}

  evaluate(text: string): Entry {
    const context = titleOf(contextOf(this.editor));
    const entry: Entry = {
      key: this.count++,
      text,
      context,
      outcome: outcomeOf(this.editor, text),
    };
    this.entries = [...this.entries, entry].slice(-MOST_ENTRIES);
    this.history = [...this.history.filter((earlier) => earlier !== text), text];
    this.place = this.history.length;
    return entry;
  }

  clear(): void {
    this.entries = [];
  }

  /** An earlier or later expression, if there is one. After the latest comes what was being typed. */
  recall(step: -1 | 1, typed: string): string | undefined {
    const place = this.place + step;
    if (place < 0 || place > this.history.length) return undefined;
    if (this.place === this.history.length) this.unsent = typed;
    this.place = place;
    return this.history[place] ?? this.unsent;
  }
}

const sessions = new WeakMap<EditorHandle, Session>();

export function sessionOf(editor: EditorHandle): Session {
  const session = sessions.get(editor) ?? new Session(editor);
  sessions.set(editor, session);
  return session;
}
