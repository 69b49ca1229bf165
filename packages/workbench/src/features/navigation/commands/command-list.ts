import {
  actionsOf,
  fuzzyMatch,
  isActionEnabled,
  type Action,
  type Editor,
  type Span,
} from '@armature/core';
import { diagramsOf } from '@armature/model';
import type { Preferences } from '../../../storage/preferences';
import { titleOf } from '../titles';

export interface ListedCommand {
  readonly action: Action;
  readonly title: string;
  readonly isEnabled: boolean;
  readonly isOn: boolean | undefined;
  /** What of the title the query has matched. */
  readonly spans: readonly Span[];
}

const RECENT_KEY = 'recentCommands';
const MOST_RECENT = 8;

/** The ids of the actions last run from the palette, the latest first. */
export function recentCommands(preferences: Preferences): string[] {
  return preferences.recall(RECENT_KEY)?.split('\n') ?? [];
}

export function noteUse({ id }: Action, preferences: Preferences): void {
  const recent = [...new Set([id, ...recentCommands(preferences)])].slice(0, MOST_RECENT);
  preferences.remember(RECENT_KEY, recent.join('\n'));
}

function diagramActions({ domain }: Editor): Action[] {
  return diagramsOf(domain.store).map(({ id, name }) => ({
    id: `diagram.show.${id}`,
    label: `Go to diagram ${name}`,
    icon: 'diagrams',
    isEnabled: ({ diagramId }) => diagramId !== id,
    run: (editor) => editor.showDiagram(id),
  }));
}

/** Every action as it stands now. Those that menus offer for the open document come first. */
export function listCommands(editor: Editor): ListedCommand[] {
  const all = actionsOf(editor).filter(({ id }) => id !== 'commands.open');
  const isPlaced = ({ id, places }: Action): boolean =>
    places !== undefined && !id.startsWith('file.');
  return [
    ...all.filter(isPlaced),
    ...diagramActions(editor),
    ...all.filter((action) => !isPlaced(action)),
  ].map((action) => ({
    action,
    title: titleOf(editor, action),
    isEnabled: isActionEnabled(editor, action),
    isOn: action.isOn?.(editor),
    spans: [],
  }));
}

/** Those that match: the enabled first, then by how well, how lately used and how short. */
export function rankCommands(
  commands: readonly ListedCommand[],
  query: string,
  recent: readonly string[],
): ListedCommand[] {
  const isSearching = query.trim() !== '';
  return commands
    .flatMap((command) => {
      const match = fuzzyMatch(query, command.title);
      const place = recent.indexOf(command.action.id);
      const age = place < 0 ? recent.length : place;
      return match ? [{ ...command, ...match, age }] : [];
    })
    .sort(
      (a, b) =>
        Number(b.isEnabled) - Number(a.isEnabled) ||
        b.score - a.score ||
        a.age - b.age ||
        (isSearching ? a.action.label.length - b.action.label.length : 0),
    );
}
