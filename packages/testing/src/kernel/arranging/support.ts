import { clipboardText, paste, readPasted } from '@armature/core';
import type { Point, Rect } from '@armature/geometry';
import type { NewRecord } from '@armature/model';
import type { HeadlessEditor } from '../../headless';

/** Runs an action by its id, as its menu item would. */
export function run(user: HeadlessEditor, id: string): HeadlessEditor {
  return user.run(id);
}

/** The text that copying the selection puts on the clipboard. */
export function copy(user: HeadlessEditor): string {
  return clipboardText(user.canvas.selectedViews) ?? '';
}

export async function pasteText(user: HeadlessEditor, text: string, at?: Point): Promise<void> {
  const pasted = await readPasted(user.domain, text);
  if (pasted) paste(user.canvas, pasted, at);
}

/** The ids of what is painted, back to front. */
export function painted({ canvas }: HeadlessEditor): string[] {
  return canvas.scene.resting().map(({ part }) => part.id);
}

export function boundsOf(user: HeadlessEditor, ...names: string[]): Rect[] {
  return names.map((name) => user.part(name).bounds);
}

export function layer(id: string, more: { hidden?: true; locked?: true } = {}): NewRecord {
  return { id, kind: 'layer', type: 'layer', parent: 'main', name: id, ...more };
}
