import type { Theme, ThemeName } from '@armature/canvas';
import { createStore, type StoreApi } from 'zustand';
import { forcedTheme } from './features/access/forced-theme';
import type { Preferences } from './storage/preferences';

export interface Choice {
  readonly label: string;
  run(this: void): Promise<unknown>;
}

export interface Message {
  readonly tone: 'error' | 'info';
  readonly text: string;
  readonly details?: readonly string[] | undefined;
  /** What the user can do about it. The message stays until whoever showed it takes it away. */
  readonly choices?: readonly Choice[] | undefined;
}

export interface UiState {
  readonly theme: ThemeName;
  /** While the system forces its colours, the canvas uses this in place of the theme. */
  readonly forcedTheme: Theme | undefined;
  /** Of the editor's own element, in CSS pixels. It is 0 until that has been shown. */
  readonly width: number;
  /** Whether the editor is so small that tools are in a dock, and one panel shows at a time. */
  readonly isCompact: boolean;
  /** Whether the main pointer is a finger. */
  readonly isCoarse: boolean;
  readonly showsLeftPanel: boolean;
  readonly showsRightPanel: boolean;
  readonly messages: readonly Message[];
}

export type UiStore = StoreApi<UiState>;

const MEDIA = {
  coarse: '(pointer: coarse)',
  forced: '(forced-colors: active)',
  dark: '(prefers-color-scheme: dark)',
};
/** In CSS pixels: the least width for each. */
const ROOM = { sidePanels: 640, rightPanel: 900, panelsUnderFingers: 1000 };
const MOST_MESSAGES = 3;

export function asThemeName(name: string | null | undefined): ThemeName | undefined {
  return name === 'light' || name === 'dark' ? name : undefined;
}

/** Whether panels are sheets beneath the canvas, for want of room beside it. */
export function isNarrow({ width }: Pick<UiState, 'width'>): boolean {
  return width > 0 && width < ROOM.sidePanels;
}

type Surroundings = Pick<UiState, 'width' | 'forcedTheme' | 'isCompact' | 'isCoarse'>;

function surroundings(width: number): Surroundings {
  const isCoarse = matchMedia(MEDIA.coarse).matches;
  return {
    width,
    forcedTheme: matchMedia(MEDIA.forced).matches ? forcedTheme() : undefined,
    isCompact: width > 0 && width < (isCoarse ? ROOM.panelsUnderFingers : ROOM.sidePanels),
    isCoarse,
  };
}

function usualPanels({ isCompact, width }: UiState): Partial<UiState> {
  return { showsLeftPanel: !isCompact, showsRightPanel: !isCompact && width >= ROOM.rightPanel };
}

function fitPanels(ui: UiStore, now: UiState, before: UiState): void {
  const isFirstSeen = before.width === 0 && now.width > 0;
  if (isFirstSeen || now.isCompact !== before.isCompact) ui.setState(usualPanels(now));
  else if (now.isCompact && now.showsLeftPanel && now.showsRightPanel) {
    ui.setState(before.showsLeftPanel ? { showsLeftPanel: false } : { showsRightPanel: false });
  }
}

/** The theme is the one asked for, or else the user's last choice, or else the system's. */
export function createUiStore(theme: ThemeName | undefined, preferences: Preferences): UiStore {
  const systemTheme = matchMedia(MEDIA.dark).matches ? 'dark' : 'light';
  const ui = createStore<UiState>(() => ({
    theme: theme ?? asThemeName(preferences.recall('theme')) ?? systemTheme,
    ...surroundings(0),
    showsLeftPanel: false,
    showsRightPanel: false,
    messages: [],
  }));
  ui.subscribe((now, before) => fitPanels(ui, now, before));
  return ui;
}

/** Keeps the state true to the device and to the editor's element. Returns the way to stop. */
export function followSurroundings(ui: UiStore, element: HTMLElement): () => void {
  const listening = new AbortController();
  // An editor that is hidden for a while comes back as it was.
  const look = (): void => ui.setState(surroundings(element.offsetWidth || ui.getState().width));
  const observer = new ResizeObserver(look);
  observer.observe(element);
  for (const query of Object.values(MEDIA)) {
    matchMedia(query).addEventListener('change', look, { signal: listening.signal });
  }
  look();
  return () => {
    observer.disconnect();
    listening.abort();
  };
}

export function toggleTheme(ui: UiStore, preferences: Preferences): void {
  const theme = ui.getState().theme === 'dark' ? 'light' : 'dark';
  ui.setState({ theme });
  preferences.remember('theme', theme);
}

export function togglePanel(ui: UiStore, panel: 'showsLeftPanel' | 'showsRightPanel'): void {
  ui.setState({ [panel]: !ui.getState()[panel] });
}

export function showMessage(ui: UiStore, message: Message): void {
  const others = ui.getState().messages.filter(({ text }) => text !== message.text);
  // A question is not crowded out by news.
  const oldest = others.find(({ choices }) => !choices) ?? others[0];
  const kept = others.filter((other) => others.length < MOST_MESSAGES || other !== oldest);
  ui.setState({ messages: [...kept, message] });
}

export function dismissMessage(ui: UiStore, message: Message): void {
  ui.setState(({ messages }) => ({ messages: messages.filter((other) => other !== message) }));
}
