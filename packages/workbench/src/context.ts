import { THEMES, type Theme } from '@armature/canvas';
import { createContext, useContext } from 'react';
import { useStore } from 'zustand';
import type { UiState } from './ui-state';
import type { Workbench } from './workbench';

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = useContext(WorkbenchContext);
  if (!workbench) throw new Error('This component needs a workbench round it.');
  return workbench;
}

export function useUi<Value>(select: (state: UiState) => Value): Value {
  return useStore(useWorkbench().ui, select);
}

export function useTheme(): Theme {
  return useUi((ui) => ui.forcedTheme ?? THEMES[ui.theme]);
}

/** For popovers, which are rendered outside the workbench's element and so inherit nothing. */
export function useOverlayClass(className: string): string {
  return `armature armature-${useUi((ui) => ui.theme)} ${className}`;
}
