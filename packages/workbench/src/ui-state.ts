import type { ThemeName } from '@armature/canvas';
import { createStore, type StoreApi } from 'zustand';
import { recall, remember } from './storage/preferences';

export interface Message {
  readonly tone: 'error' | 'info';
  readonly text: string;
  readonly details?: readonly string[];
}

export interface UiState {
  readonly theme: ThemeName;
  readonly showsLeftPanel: boolean;
  readonly showsRightPanel: boolean;
  readonly messages: readonly Message[];
}

export type UiStore = StoreApi<UiState>;

/** In CSS pixels. In a narrower window the panel starts closed. */
const WIDTH_FOR_LEFT_PANEL = 640;
const WIDTH_FOR_RIGHT_PANEL = 900;
const MOST_MESSAGES = 3;

export function asThemeName(name: string | null | undefined): ThemeName | undefined {
  return name === 'light' || name === 'dark' ? name : undefined;
}

/** The theme is the one asked for, or else the user's last choice, or else the system's. */
export function createUiStore(theme: ThemeName | undefined): UiStore {
  const systemTheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  return createStore<UiState>(() => ({
    theme: theme ?? asThemeName(recall('localStorage', 'theme')) ?? systemTheme,
    showsLeftPanel: innerWidth >= WIDTH_FOR_LEFT_PANEL,
    showsRightPanel: innerWidth >= WIDTH_FOR_RIGHT_PANEL,
    messages: [],
  }));
}

export function toggleTheme(ui: UiStore): void {
  const theme = ui.getState().theme === 'dark' ? 'light' : 'dark';
  ui.setState({ theme });
  remember('localStorage', 'theme', theme);
}

/** A window that is too narrow for both panels and a canvas shows one panel at a time. */
export function togglePanel(ui: UiStore, panel: 'showsLeftPanel' | 'showsRightPanel'): void {
  const isShown = !ui.getState()[panel];
  if (isShown && innerWidth < WIDTH_FOR_LEFT_PANEL) {
    ui.setState({ showsLeftPanel: false, showsRightPanel: false });
  }
  ui.setState({ [panel]: isShown });
}

export function showMessage(ui: UiStore, message: Message): void {
  const others = ui.getState().messages.filter(({ text }) => text !== message.text);
  ui.setState({ messages: [...others, message].slice(-MOST_MESSAGES) });
}

export function dismissMessage(ui: UiStore, message: Message): void {
  ui.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}
