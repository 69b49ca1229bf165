import { actionsOf, runAction } from '@armature/core';
import { Comparison, mergeVersions } from '@armature/core/comparing';
import { parseDocument, serializeDocument, type DocumentData } from '@armature/model';
import type { HeadlessEditor } from '../headless';

// What the tests of comparing and merging share. One editor makes each version in turn.

export type Story<User> = (user: User) => unknown;

export function reopen(user: HeadlessEditor, data: DocumentData): void {
  user.open(serializeDocument(data));
  user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
}

export function act(user: HeadlessEditor, id: string): void {
  const action = actionsOf(user.editor).find((one) => one.id === id);
  if (!action) throw new Error(`There is no action "${id}".`);
  runAction(user.editor, action);
}

/** What `diff` says of a story. */
export function sentencesOf<User extends HeadlessEditor>(user: User, story: Story<User>): string[] {
  const former = parseDocument(user.save());
  story(user);
  return new Comparison(user.domain, former).differences.map(({ text }) => text);
}

/** Tells two stories from the open document, and opens their merge. Gives the three versions. */
export function mergeStories<User extends HeadlessEditor>(
  user: User,
  ourStory: Story<User>,
  theirStory: Story<User>,
): [base: DocumentData, ours: DocumentData, theirs: DocumentData] {
  const base = parseDocument(user.save());
  const told = (story: Story<User>): DocumentData => {
    reopen(user, base);
    story(user);
    return parseDocument(user.save());
  };
  const [ours, theirs] = [told(ourStory), told(theirStory)];
  reopen(user, mergeVersions(user.domain, base, ours, theirs).data);
  return [base, ours, theirs];
}
