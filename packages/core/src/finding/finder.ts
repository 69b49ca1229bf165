import type { Rect } from '@armature/geometry';
import { Emitter, type ChangeSet, type Unsubscribe } from '@armature/model';
import type { Editor } from '../editor/editor';
import { foldText } from './folding';
import { MatchMarks } from './marks';
import { indexFrom, mendMatches, type TextMatch } from './matches';
import { replacementOf, type Replacement } from './replacing';
import { showMatch } from './showing';
import { TextIndex } from './text-index';

/** A search through all of a document's diagrams. While it is active, it follows every edit. */
export class Finder {
  readonly changed = new Emitter();
  query = '';
  matches: readonly TextMatch[] = [];
  /** Of the match that was last gone to. Undefined before the first step, and once that is gone. */
  index: number | undefined;

  private needle = '';
  /** Where the next step sets out from while there is no index. */
  private lastPlace: TextMatch | undefined;
  private texts: TextIndex | undefined;
  private marks: MatchMarks | undefined;
  private covered: (() => readonly Rect[]) | undefined;

  constructor(private readonly editor: Editor) {}

  get current(): TextMatch | undefined {
    return this.index === undefined ? undefined : this.matches[this.index];
  }

  /**
   * Takes up the last query again, until the result is called. `covered` tells where panels lie
   * over the canvas, in its own pixels.
   */
  activate(covered?: () => readonly Rect[]): Unsubscribe {
    this.covered = covered;
    const { canvas, domain } = this.editor;
    const marks = (this.marks = new MatchMarks(canvas));
    const stopFollowing = domain.store.subscribe((changeSet) => this.follow(changeSet));
    this.search(this.query);
    return () => {
      stopFollowing();
      marks.dispose();
      this.marks = this.texts = this.index = undefined;
      this.matches = [];
    };
  }

  /** Lists and marks the matches. It leaves the view and the selection alone. */
  search(query: string): void {
    this.query = query;
    this.needle = foldText(query);
    this.index = this.lastPlace = undefined;
    this.list(this.findAll());
  }

  /** Goes on to the next or previous match, and round at the ends. It begins on the open diagram. */
  step(direction: 1 | -1): void {
    const { length } = this.matches;
    if (length === 0) return;
    const from = this.index ?? this.indexAhead() - (direction === 1 ? 1 : 0);
    this.goTo((from + direction + length) % length);
  }

  goTo(index: number): void {
    const match = this.matches[index];
    if (!match) return;
    [this.index, this.lastPlace] = [index, match];
    showMatch(this.editor, match.id, this.needle, this.covered?.() ?? []);
    this.changed.emit();
  }

  /** Replaces the current match and goes to the next. With none current, it only goes to one. */
  replace(text: string): Replacement | undefined {
    const { current } = this;
    const replacement = current && this.carryOut([current], text);
    if (current && replacement?.replaced) {
      // What has just been written may match too, and must not be the next to be replaced.
      this.lastPlace = { ...current, start: current.start + text.length };
      this.index = undefined;
    }
    this.step(1);
    return replacement;
  }

  replaceAll(text: string): Replacement {
    return this.carryOut(this.matches, text);
  }

  private findAll(): TextMatch[] {
    if (this.needle === '') return [];
    this.texts ??= new TextIndex(this.editor.domain);
    return this.texts.search(this.needle);
  }

  private carryOut(matches: readonly TextMatch[], text: string): Replacement {
    const replacement = replacementOf(this.editor, matches, text);
    const { command } = replacement;
    if (!command || this.editor.domain.execute(command).status === 'done') return replacement;
    return { ...replacement, replaced: 0, skipped: matches.length };
  }

  private indexAhead(): number {
    const { editor, lastPlace, matches } = this;
    const { store } = editor.domain;
    const top = { id: editor.diagramId ?? '', start: 0, end: 0 };
    return indexFrom(store, matches, lastPlace && store.get(lastPlace.id) ? lastPlace : top);
  }

  private follow({ origin, changes }: ChangeSet): void {
    const { store } = this.editor.domain;
    this.texts = undefined;
    if (origin === 'load') return this.search(this.query);
    const { current } = this;
    const matches = mendMatches(store, this.matches, this.needle, changes) ?? this.findAll();
    // What is said of a match, such as its diagram's name, may have changed even so.
    if (matches === this.matches) return this.changed.emit();
    const index = matches.findIndex(
      ({ id, start }) => id === current?.id && start === current.start,
    );
    this.index = index < 0 ? undefined : index;
    this.list(matches);
  }

  private list(matches: readonly TextMatch[]): void {
    this.matches = matches;
    this.marks?.show(matches, this.needle);
    this.changed.emit();
  }
}
