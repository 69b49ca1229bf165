import type { Editor } from '@armature/core';
import { diagramsOf } from '@armature/model';
import type { Reply } from './requests';

const NOTHING = { x: 0, y: 0, width: 0, height: 0 };

/** draw.io shifts before it zooms, and gives bounds in the canvas's pixels. There is no paper. */
export function viewFieldsOf({ canvas, model, diagramId }: Editor): Reply {
  const { x, y, zoom } = canvas.viewport.view;
  const bounds = canvas.viewport.rectToScreen(canvas.scene.bounds ?? NOTHING);
  return {
    scale: zoom,
    translate: { x: x / zoom, y: y / zoom },
    bounds,
    page: bounds,
    pageVisible: false,
    currentPage: diagramsOf(model).findIndex(({ id }) => id === diagramId),
  };
}
