import type { Change } from '@armature/model';
import type { HeadlessEditor } from '../headless';
import type { Hands } from './hands';

/** One kind of thing that a user does. */
export interface Move {
  readonly name: string;
  /** How often it comes, against the others. */
  readonly weight: number;
  /** A move that leaves the document alone returns whether it did what it is for. */
  make(hands: Hands): Promise<boolean | void> | boolean | void;
  /** Whether a change shows that the move did what it is for. By default any does. */
  readonly isAim?: (change: Change) => boolean;
}

/** Gives a clause for each thing that is wrong. */
type Rule = (user: HeadlessEditor) => Iterable<string>;

/** All that a walk needs to know of one kind of diagram. */
export interface Profile {
  readonly name: string;
  /** An editor that has the language. */
  editor(): HeadlessEditor;
  /** Each draws a small document to start from. */
  readonly starts: readonly (() => HeadlessEditor)[];
  /** Ids of palette tools. One that is listed twice comes twice as often. */
  readonly shapes: readonly string[];
  readonly lines: readonly string[];
  /** The tool for a shape that takes others in. */
  readonly container: string;
  /** What is typed into labels. */
  readonly texts: readonly string[];
  /** Besides those that suit every diagram. */
  readonly moves: readonly Move[];
  readonly rules: readonly Rule[];
  /** Whether the picture rightly depends on what came before, and so may differ from a fresh one. */
  hasMemory?(user: HeadlessEditor): boolean;
}

/** A move and all its chance. It does much the same whichever steps came before. */
export interface Step {
  readonly move: Move;
  readonly seed: number;
}

export interface Plan {
  readonly profile: Profile;
  readonly seed: number;
  /** With two, each editor is sent the other's changes, as browser tabs are. */
  readonly editors: 1 | 2;
  readonly steps: readonly Step[];
}

export interface Flaw {
  /** The name of the invariant. */
  readonly invariant: string;
  readonly detail: string;
}
