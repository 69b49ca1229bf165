import { actionsOf, hasWords, wordsOf, type Action, type Editor } from '@armature/core';
import { displayKey } from '../../../controls/keys';
import { EDITING_TOPICS, GESTURES } from './gestures';

interface Shortcut {
  readonly label: string;
  /** As this platform writes them. Any one of them does it. */
  readonly keys: readonly string[];
}

export interface Topic {
  readonly title: string;
  readonly shortcuts: readonly Shortcut[];
}

/** In the sheet's order, each with what the ids of its actions begin with. */
const TOPICS: Readonly<Record<string, readonly string[]>> = {
  Tools: ['tool.', 'findIcon'],
  Pointer: [],
  'While dragging': [],
  Touch: [],
  'Getting about': ['find.', 'commands.', 'shortcuts.', 'diagram.', 'link.follow'],
  Editing: [
    'undo',
    'redo',
    'cut',
    'copy',
    'paste',
    'duplicate',
    'delete',
    'edit',
    'select',
    'style.',
    'link.',
  ],
  View: ['zoom.', 'view.'],
  Arranging: [
    'nudge',
    'group',
    'ungroup',
    'lock',
    'collapse',
    'expand',
    'order.',
    'rotate.',
    'flip.',
  ],
  Aligning: ['align.', 'distribute.', 'match.'],
  Text: ['text.'],
  'While typing a label': [],
  Tables: ['table.'],
  Files: ['file.'],
  'Without a pointer': ['focus.', 'handle.', 'menu.', 'container.', 'next.', 'assistant.'],
};

function topicOf({ id, submenu }: Action): string {
  const known = Object.entries(TOPICS).find(([, starts]) =>
    starts.some((start) => id.startsWith(start)),
  );
  return known?.[0] ?? submenu ?? 'Other';
}

function shortcut(label: string, bindings: readonly string[]): Shortcut {
  return { label, keys: [...new Set(bindings.flatMap((binding) => displayKey(binding) ?? []))] };
}

/** Every action that has a key, and every gesture, by topic. */
export function topicsOf(editor: Editor): Topic[] {
  const bound = actionsOf(editor).filter(({ keys = [] }) => keys.length > 0);
  const titles = new Set([...Object.keys(TOPICS), ...bound.map(topicOf), ...Object.keys(GESTURES)]);
  return [...titles]
    .filter((title) => !(editor.domain.isReadOnly && EDITING_TOPICS.has(title)))
    .map((title) => ({
      title,
      shortcuts: [
        ...bound
          .filter((action) => topicOf(action) === title)
          .map(({ label, keys = [] }) => shortcut(label.replace(/…$/, ''), keys)),
        ...(GESTURES[title] ?? []).map(([what, ...ways]) => shortcut(what, ways)),
      ],
    }));
}

/** Keeps what has every word of the query in its topic, its label or its keys. */
export function searchTopics(topics: readonly Topic[], query: string): Topic[] {
  const words = wordsOf(query);
  return topics
    .map(({ title, shortcuts }) => ({
      title,
      shortcuts: shortcuts.filter(({ label, keys }) =>
        hasWords([title, label, ...keys].join(' '), words),
      ),
    }))
    .filter(({ shortcuts }) => shortcuts.length > 0);
}
