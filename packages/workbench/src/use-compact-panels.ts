import type { View } from '@armature/core';
import { inflate, unionOfAll } from '@armature/geometry';
import { useEffect } from 'react';
import type { Workbench } from './workbench';

/** In screen pixels: room for handles, and beneath them for the bar of the selection's actions. */
const HANDLE_ROOM = 16;
const BAR_ROOM = 44;

/** In a small editor, keeps the panels out of the way of what is being worked on. */
export function useCompactPanels({ editor: { canvas, domain }, ui }: Workbench): void {
  useEffect(() => {
    const { viewport } = canvas;
    let { spec } = domain.tool;
    let { size } = viewport;
    let detour: { readonly from: View; readonly to: View } | undefined;

    function closePanelsForTool(): void {
      if (domain.tool.spec === spec) return;
      ({ spec } = domain.tool);
      if (ui.getState().isCompact && spec !== domain.defaultTool) {
        ui.setState({ showsLeftPanel: false, showsRightPanel: false });
      }
    }

    /** The view goes back when the panel closes, unless the user has moved it meanwhile. */
    function keepSelectionInView(): void {
      if (viewport.size === size) return;
      ({ size } = viewport);
      if (detour?.to === viewport.view) viewport.set(detour.from);
      detour = undefined;

      const { isCompact, showsLeftPanel, showsRightPanel } = ui.getState();
      if (!isCompact || (!showsLeftPanel && !showsRightPanel)) return;
      const bounds = unionOfAll(canvas.selectedViews.map((view) => view.bounds));
      if (!bounds) return;
      const from = viewport.view;
      const room = inflate(bounds, HANDLE_ROOM / viewport.zoom);
      viewport.reveal({ ...room, height: room.height + BAR_ROOM / viewport.zoom });
      detour = { from, to: viewport.view };
    }

    const stops = [
      domain.toolChanged.subscribe(closePanelsForTool),
      viewport.changed.subscribe(keepSelectionInView),
    ];
    return () => stops.forEach((stop) => stop());
  }, [canvas, domain, ui]);
}
