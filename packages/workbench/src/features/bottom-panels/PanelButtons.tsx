import { useUpdates } from '@armature/canvas';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useWorkbench } from '../../context';
import { panelsOf, togglePanel, type PanelStore } from './state';

export function PanelButtons({ store }: { store: PanelStore }): ReactNode {
  const { editor } = useWorkbench();
  const { open } = useStore(store);
  useUpdates(editor.domain.config.changed);
  const panels = panelsOf(editor);
  if (panels.length === 0) return null;
  return (
    <div className="panel-buttons">
      {panels.map(({ id, label, Status }) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === open}
          onClick={() => togglePanel(store, id)}
        >
          {label} {Status && <Status />}
        </button>
      ))}
    </div>
  );
}
