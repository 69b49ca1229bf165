import { flushSync } from 'react-dom';
import { togglePanel, type UiStore } from '../../ui-state';

/** Opens a panel if it is closed, and returns once it is there to be focused. */
export function revealPanel(ui: UiStore, panel: 'showsLeftPanel' | 'showsRightPanel'): void {
  if (!ui.getState()[panel]) flushSync(() => togglePanel(ui, panel));
}
