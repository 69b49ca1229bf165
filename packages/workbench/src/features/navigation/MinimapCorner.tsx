import { Minimap } from '@armature/canvas';
import { useLayoutEffect, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useTheme, useUi, useWorkbench } from '../../context';
import type { Preferences } from '../../storage/preferences';
import './minimap.css';
import type { NavigationProps, NavigationStore } from './state';

const KEY = 'minimap';
/** In CSS pixels. */
const SIZE = { width: 208, height: 140 };
const SMALL_SIZE = { width: 144, height: 104 };

export function toggleMinimap(store: NavigationStore, preferences: Preferences): void {
  const showsMinimap = !store.getState().showsMinimap;
  store.setState({ showsMinimap });
  preferences.remember(KEY, showsMinimap ? 'shown' : 'hidden');
}

export function MinimapCorner({ store }: NavigationProps): ReactElement | null {
  const { surface, outline, preferences } = useWorkbench();
  const theme = useTheme();
  const isCompact = useUi((ui) => ui.isCompact);
  const isShown = useStore(store, ({ showsMinimap }) => showsMinimap);
  useLayoutEffect(() => {
    // An editor without panels always starts bare.
    if (outline) store.setState({ showsMinimap: preferences.recall(KEY) === 'shown' });
  }, [store, outline, preferences]);

  if (!isShown) return null;
  return (
    <div className="minimap-corner raised-box" data-compact={isCompact}>
      <Minimap surface={surface} theme={theme} {...(isCompact ? SMALL_SIZE : SIZE)} />
    </div>
  );
}
