import { attachOutline, type TreeViewer } from '@armature/core';
import { messageOf, type DocumentRecord } from '@armature/model';
import type { HeadlessEditor } from '../../headless';
import type { Flaw, Profile } from '../types';
import { watchTrespasses } from './authorship';
import { geometryOf } from './geometry';
import { History, changedLine } from './history';
import { differenceBetween, indexesMatch } from './indexes';
import { nothingLeftOver, outlineMatchesCanvas, partsMatchRecords } from './parts';
import {
  compartmentsAreInPlace,
  elementsMatchViews,
  groupsFit,
  viewsHangTogether,
} from './references';
import type { Reopened } from './reopened';

const ROW_HEIGHT = 20;

export function traceOf(error: unknown): string {
  return (error instanceof Error && error.stack) || messageOf(error);
}

/** Watches one editor, and says what is wrong with it between two steps. */
export class Inspector {
  /** What the editor saved at the last inspection. */
  text = '';

  private readonly outline: TreeViewer;
  private readonly history: History | undefined;
  private readonly errors: string[] = [];
  private readonly trespasses: readonly string[];
  private formerRecords: readonly DocumentRecord[] = [];

  constructor(
    readonly user: HeadlessEditor,
    private readonly profile: Profile,
    private readonly reopened: Reopened,
    isOnlyWriter: boolean,
  ) {
    const { stack, notices } = user.domain;
    this.outline = attachOutline(user.editor, ROW_HEIGHT).outline;
    this.history = isOnlyWriter ? new History(user) : undefined;
    this.trespasses = watchTrespasses(user);
    stack.failures.subscribe((error) => this.errors.push(traceOf(error)));
    notices.subscribe(({ tone, message }) => tone === 'error' && this.errors.push(message));
  }

  /** The first thing that is wrong. */
  inspect(): Flaw | undefined {
    this.text = this.user.save();
    for (const [invariant, details] of this.invariants()) {
      for (const detail of details) return { invariant, detail };
    }
    this.formerRecords = this.user.domain.store.records();
    return undefined;
  }

  private *invariants(): Iterable<readonly [name: string, details: Iterable<string>]> {
    const { user, outline, reopened } = this;
    yield ['no command fails', this.errors];
    yield ['no fault is reported', user.domain.faults.all.flatMap(({ problems }) => problems)];
    yield ["undo spares the other's edits", this.trespasses];
    yield ['save and load agree', this.saveAndLoadAgree()];
    yield ['no reference is broken', viewsHangTogether(user)];
    yield ['elements match their views', elementsMatchViews(user)];
    yield ['compartments are in place', compartmentsAreInPlace(user)];
    yield ['nothing is left over', nothingLeftOver(user)];
    yield ['parts match records', partsMatchRecords(user.canvas)];
    yield ['parts match records', partsMatchRecords(outline)];
    yield ['parts match records', outlineMatchesCanvas(outline, user)];
    yield [
      'indexes are fresh',
      indexesMatch(user.domain.store, reopened.store, this.formerRecords),
    ];
    yield ['geometry is fresh', this.geometryIsFresh()];
    yield ['groups fit', groupsFit(user)];
    for (const rule of this.profile.rules)
      yield [`the rules of ${this.profile.name} hold`, rule(user)];
    yield ['undo and redo are exact', this.history?.check(this.text) ?? []];
  }

  private *saveAndLoadAgree(): Iterable<string> {
    const { text, reopened } = this;
    try {
      reopened.read(text);
    } catch (error) {
      return yield messageOf(error);
    }
    if (reopened.resaved !== text) yield changedLine(reopened.resaved, text);
    for (const record of this.user.domain.store.records()) {
      const difference = differenceBetween(reopened.store.get(record.id), record, record.id);
      if (difference) yield difference;
    }
  }

  private *geometryIsFresh(): Iterable<string> {
    const { canvas, editor } = this.user;
    if (editor.diagramId === undefined) return;
    const [live, fresh] = [geometryOf(canvas), this.reopened.geometryOf(editor.diagramId)];
    // A canvas keeps the router's indexes after its last avoiding line has gone.
    const difference =
      differenceBetween(live.paintOrder, fresh.paintOrder, 'the order of painting') ??
      differenceBetween(fresh.routing && live.routing, fresh.routing, 'routing') ??
      (this.profile.hasMemory?.(this.user)
        ? undefined
        : differenceBetween(live.picture, fresh.picture, 'picture'));
    if (difference) yield difference;
  }
}
