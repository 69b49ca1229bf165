// What the layers of buttons that lie over the canvas have in common.

import { useSyncExternalStore } from 'react';
import { useWorkbench } from '../../context';

/** A badge must not keep the wheel from the canvas beneath it. */
export function passWheelOn(layer: HTMLElement): () => void {
  const onWheel = (event: WheelEvent): void => {
    const canvas = layer.parentElement?.querySelector('[data-armature-canvas]');
    if (canvas?.dispatchEvent(new WheelEvent('wheel', event)) === false) event.preventDefault();
  };
  layer.addEventListener('wheel', onWheel, { passive: false });
  return () => layer.removeEventListener('wheel', onWheel);
}

/** Whether a gesture or a tool needs the pointer, so that no badge may be in its way. */
export function useIsCanvasBusy(): boolean {
  const { domain } = useWorkbench().editor;
  return useSyncExternalStore(domain.toolChanged.subscribe, () => {
    const { state } = domain.tool.report;
    return domain.tool.spec !== domain.defaultTool || (state !== 'initial' && state !== 'pressed');
  });
}
