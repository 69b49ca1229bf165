import {
  Layers,
  actions,
  moveToLayerCommand,
  outermostView,
  type Editor,
  type Extension,
} from '@armature/core';
import { flushSync } from 'react-dom';
import type { Workbench } from '../../workbench';
import { revealPanel } from './reveal-panel';

function layersIn({ domain, diagramId = '' }: Editor): Layers {
  return new Layers(domain, diagramId);
}

export function layerActions(workbench: () => Workbench): Extension {
  const hasPanels = (): boolean => workbench().outline !== undefined;

  /** The layers are among the diagram's properties, which show while nothing is selected. */
  function showLayers({ canvas }: Editor): void {
    flushSync(() => canvas.selection.clear());
    revealPanel(workbench().ui, 'showsRightPanel');
    workbench().territory.find('.layer-list [aria-current=true]')?.focus();
  }

  return actions.of(
    {
      id: 'layers.show',
      label: 'Show layers',
      icon: 'layers',
      isEnabled: hasPanels,
      run: showLayers,
    },
    {
      id: 'layers.add',
      label: 'Add layer',
      icon: 'layers',
      isEnabled: hasPanels,
      run(editor) {
        layersIn(editor).add();
        showLayers(editor);
      },
    },
    {
      id: 'layers.moveToCurrent',
      label: 'Move to the current layer',
      icon: 'layers',
      places: ['context'],
      group: 'structure',
      isEnabled(editor) {
        const { current } = layersIn(editor);
        return editor.canvas.selectedViews.some(
          (view) => outermostView(view).model.layer !== current,
        );
      },
      run(editor) {
        const { canvas, domain } = editor;
        domain.execute(moveToLayerCommand(canvas.selectedViews, layersIn(editor).current));
      },
    },
  );
}
