import { ProgressNote } from '@armature/workbench';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Controls } from '../controls';

export function HostSpinner({ controls }: { controls: Controls }): ReactElement | null {
  const text = useStore(controls, ({ spinner }) => spinner);
  if (text === undefined) return null;
  return <ProgressNote name={text} text={text} share={undefined} />;
}
