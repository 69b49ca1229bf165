import type { Theme, ThemeName } from '@armature/canvas';
import { createStore, type StoreApi } from 'zustand';
import { forcedTheme } from './features/access/forced-theme';
import { recall, remember } from './storage/preferences';

export interface Message {
  readonly tone: 'error' | 'info';
  readonly text: string;
  readonly details?: readonly string[] | undefined;
}

export interface UiState {
  readonly theme: ThemeName;
  /** While the system forces its colours, the canvas uses this in place of the theme. */
  readonly forcedTheme: Theme | undefined;
  /** Whether the window is so small that tools are in a dock, and one panel shows at a time. */
  readonly isCompact: boolean;
  /** Whether the main pointer is a finger. */
  readonly isCoarse: boolean;
  readonly showsLeftPanel: boolean;
  readonly showsRightPanel: boolean;
  readonly messages: readonly Message[];
}

export type UiStore = StoreApi<UiState>;

const MEDIA = {
  compact: '(width < 640px), (pointer: coarse) and (width < 1000px)',
  coarse: '(pointer: coarse)',
  forced: '(forced-colors: active)',
  dark: '(prefers-color-scheme: dark)',
};
/** In CSS pixels. In a narrower window the panel starts closed. */
const WIDTH_FOR_RIGHT_PANEL = 900;
const MOST_MESSAGES = 3;

export function asThemeName(name: string | null | undefined): ThemeName | undefined {
  return name === 'light' || name === 'dark' ? name : undefined;
}

function surroundings(): Pick<UiState, 'forcedTheme' | 'isCompact' | 'isCoarse'> {
  return {
    forcedTheme: matchMedia(MEDIA.forced).matches ? forcedTheme() : undefined,
    isCompact: matchMedia(MEDIA.compact).matches,
    isCoarse: matchMedia(MEDIA.coarse).matches,
  };
}

function usualPanels(isCompact: boolean): Pick<UiState, 'showsLeftPanel' | 'showsRightPanel'> {
  return {
    showsLeftPanel: !isCompact,
    showsRightPanel: !isCompact && innerWidth >= WIDTH_FOR_RIGHT_PANEL,
  };
}

function fitPanels(ui: UiStore, now: UiState, before: UiState): void {
  if (now.isCompact !== before.isCompact) ui.setState(usualPanels(now.isCompact));
  else if (now.isCompact && now.showsLeftPanel && now.showsRightPanel) {
    ui.setState(before.showsLeftPanel ? { showsLeftPanel: false } : { showsRightPanel: false });
  }
}

/** The theme is the one asked for, or else the user's last choice, or else the system's. */
export function createUiStore(theme: ThemeName | undefined): UiStore {
  const systemTheme = matchMedia(MEDIA.dark).matches ? 'dark' : 'light';
  const around = surroundings();
  const ui = createStore<UiState>(() => ({
    theme: theme ?? asThemeName(recall('localStorage', 'theme')) ?? systemTheme,
    ...around,
    ...usualPanels(around.isCompact),
    messages: [],
  }));
  ui.subscribe((now, before) => fitPanels(ui, now, before));
  for (const query of Object.values(MEDIA)) {
    matchMedia(query).addEventListener('change', () => ui.setState(surroundings()));
  }
  return ui;
}

export function toggleTheme(ui: UiStore): void {
  const theme = ui.getState().theme === 'dark' ? 'light' : 'dark';
  ui.setState({ theme });
  remember('localStorage', 'theme', theme);
}

export function togglePanel(ui: UiStore, panel: 'showsLeftPanel' | 'showsRightPanel'): void {
  ui.setState({ [panel]: !ui.getState()[panel] });
}

export function showMessage(ui: UiStore, message: Message): void {
  const others = ui.getState().messages.filter(({ text }) => text !== message.text);
  ui.setState({ messages: [...others, message].slice(-MOST_MESSAGES) });
}

export function dismissMessage(ui: UiStore, message: Message): void {
  ui.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}
