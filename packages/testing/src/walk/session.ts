import { overwriting } from '@armature/core';
import { takeIdsFrom, type Change, type ChangeSet } from '@armature/model';
import type { HeadlessEditor } from '../headless';
import { Dice, mix } from '../random/dice';
import { Hands, type Surroundings } from './hands';
import { changedLine } from './invariants/history';
import { Inspector } from './invariants/inspector';
import { anyMove, preparationOf } from './preparation';
import type { Flaw, Plan, Profile, Step } from './types';

const HOME = { x: 0, y: 0, zoom: 1 };

/** The editors of one walk, and what passes between them. */
export class Session implements Surroundings {
  readonly profile: Profile;
  readonly inspectors: readonly Inspector[];
  clipboard = '';
  /** Set to have what is done written down. */
  story: string[] | undefined;

  private readonly users: readonly HeadlessEditor[];
  private readonly post: { readonly from: HeadlessEditor; readonly changeSet: ChangeSet }[] = [];
  private written: Change[] = [];
  private isInterrupting = false;

  constructor({ profile, seed, editors }: Plan) {
    const { starts, reopened } = preparationOf(profile);
    const start = new Dice(seed).oneOf(starts);
    this.profile = profile;
    this.users = Array.from({ length: editors }, () => profile.editor());
    this.inspectors = this.users.map((user) => {
      user.open(start);
      user.domain.store.subscribe((changeSet) => {
        if (changeSet.origin === 'outside') return;
        if (!this.isInterrupting) this.written.push(...changeSet.changes);
        if (editors > 1) this.post.push({ from: user, changeSet });
      });
      return new Inspector(user, profile, reopened, editors === 1);
    });
  }

  tell(user: HeadlessEditor, call: string, args: readonly unknown[]): void {
    const name = user === this.users[0] ? 'user' : 'other';
    this.story?.push(`  ${name}.${call}(${args.map((arg) => JSON.stringify(arg)).join(', ')})`);
  }

  async pause(user: HeadlessEditor, dice: Dice): Promise<void> {
    const other = this.users.find((one) => one !== user);
    const ownDice = new Dice(dice.roll());
    if (!other || this.isInterrupting || !ownDice.oneIn(3)) return;
    this.isInterrupting = true;
    this.deliver();
    await this.act(other, { move: anyMove(this.profile, ownDice), seed: ownDice.roll() });
    this.isInterrupting = false;
  }

  /** Returns whether the move did what it is for. */
  async take(step: Step): Promise<boolean> {
    let idCount = 0;
    takeIdsFrom(() => mix(step.seed, idCount++).toString(36));
    this.written = [];
    this.story?.push(step.move.name);
    try {
      const verdict = await this.act(new Dice(~step.seed).oneOf(this.users), step);
      return verdict ?? this.written.some(step.move.isAim ?? (() => true));
    } finally {
      takeIdsFrom(undefined);
    }
  }

  inspect(): Flaw | undefined {
    for (const inspector of this.inspectors) {
      const flaw = inspector.inspect();
      if (flaw) return flaw;
    }
    const [first = '', second = first] = this.inspectors.map(({ text }) => text);
    if (first === second) return undefined;
    return { invariant: 'both editors agree', detail: changedLine(first, second) };
  }

  private async act(user: HeadlessEditor, { move, seed }: Step): Promise<boolean | void> {
    const hands = new Hands(user, new Dice(seed), this);
    user.canvas.viewport.set(HOME);
    const verdict = await move.make(hands);
    hands.letGo();
    this.deliver();
    return verdict;
  }

  private deliver(): void {
    // The list grows if a receiver writes in its turn.
    for (const { from, changeSet } of this.post) {
      const write = overwriting('', changeSet.changes);
      const receiver = this.users.find((user) => user !== from);
      receiver?.domain.store.transact('outside', (tx) => write.execute(tx));
    }
    this.post.length = 0;
  }
}
