import { InputError } from '@armature/model';
import { Facet } from '../extension/facet';
import { matchesKey } from '../keyboard/bindings';
import type { PaletteIcon } from '../palette/declarations';
import type { KeyInput } from '../tools/input';
import type { Editor } from './editor';

export type ActionPlace = 'main' | 'context' | 'toolbar' | 'zoom' | 'arrange' | 'explorer';

/** Declared once. Keys, menus and toolbars are all built from this. */
export interface Action {
  readonly id: string;
  readonly label: string;
  /** Such as `Mod+Shift+Z`. Menus show the first. */
  readonly keys?: readonly string[];
  /** Where it is offered, apart from its keys. */
  readonly places?: readonly ActionPlace[];
  /** Menus put a rule between groups. */
  readonly group?: string;
  /** In a menu, the title of the submenu that it goes in. */
  readonly submenu?: string;
  readonly icon?: PaletteIcon | undefined;
  /** Whether it leaves the document alone, and so is offered in a read-only editor. */
  readonly isHarmless?: boolean;
  isEnabled?(editor: Editor): boolean;
  /** Makes it a toggle: menus show a tick, and buttons look pressed, while this is true. */
  isOn?(editor: Editor): boolean;
  /** `key` is the key press that set it off, if one did. */
  run(editor: Editor, key?: KeyInput): void | Promise<void>;
}

export const actions = new Facet<Action>('actions');

/** Each gives actions that follow from other contributions, such as one for each type of diagram. */
export const actionSources = new Facet<(editor: Editor) => readonly Action[]>('action sources');

/** The extensions' actions, and then the sources' and the palette's, which they override by id. */
export function actionsOf(editor: Editor, place?: ActionPlace): Action[] {
  const { domain, palette } = editor;
  const { config } = domain;
  const sourced = config.all(actionSources).flatMap((source) => source(editor));
  const derived = [...sourced, ...palette.actions].filter(({ id }) => !config.find(actions, id));
  return [...config.distinct(actions), ...derived]
    .filter((action) => action.isHarmless || !domain.isReadOnly)
    .filter((action) => place === undefined || action.places?.includes(place));
}

export function isActionEnabled(editor: Editor, action: Action): boolean {
  const ask = (): boolean => action.isEnabled?.(editor) ?? true;
  return editor.domain.faults.guard(action, `the action “${action.id}”`, ask) ?? false;
}

/** Runs an action if it is enabled. Whatever goes wrong in it is reported to the user. */
export function runAction(editor: Editor, action: Action, key?: KeyInput): void {
  const { domain } = editor;
  function report(error: unknown): void {
    const isFault = domain.config.ownerOf(action) !== undefined && !(error instanceof InputError);
    if (isFault) domain.faults.reportThrow(action, `the action “${action.id}”`, error);
    else domain.report(error);
  }
  try {
    if (isActionEnabled(editor, action)) Promise.resolve(action.run(editor, key)).catch(report);
  } catch (error) {
    report(error);
  }
}

/** Runs the first enabled action bound to a key. Returns whether any action is bound to it. */
export function handleKey(editor: Editor, input: KeyInput): boolean {
  const bound = actionsOf(editor).filter(({ keys }) => keys?.some((key) => matchesKey(key, input)));
  const action = bound.find((candidate) => isActionEnabled(editor, candidate));
  if (action) runAction(editor, action, input);
  return bound.length > 0;
}
