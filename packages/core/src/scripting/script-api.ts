import {
  ORIGIN,
  transformPoint,
  transformRect,
  translateRect,
  type Matrix,
} from '@armature/geometry';
import { InputError } from '@armature/model';
import type { Outcome } from '../commands/stack';
import type { ViewPart } from '../diagram/view-part';
import { READ_ONLY_REFUSAL } from '../editor/domain';
import type { Editor, OpenedDocument } from '../editor/editor';
import { diagramNamed, readDocument, writeDocument } from '../editor/formats';
import { withFontsLoaded } from '../figures/text-measurer';
import { planAdditions } from './add';
import type { ArmatureApi } from './api';
import { ARGUMENTS, checked, checkedAdditions } from './arguments';
import { describe } from './describe';

/** What only the page that shows the editor can know. */
export interface ScriptHost {
  /** From the canvas's own pixels to client coordinates. */
  placement(): Matrix;
  /** Resolves when the page owes no painting or saving. */
  settled(): Promise<void>;
  /** Shows a document that a script has opened, in place of `Editor.open`. */
  show?(opened: OpenedDocument): void;
}

function requireDone(outcome: Outcome): void {
  if (outcome.status === 'failed') throw outcome.error;
  if (outcome.status === 'ignored' && outcome.refusal) throw new InputError(outcome.refusal);
}

export function createScriptApi(editor: Editor, host: ScriptHost): ArmatureApi {
  const { canvas, domain } = editor;
  const { viewport } = canvas;
  const settleGeometry = (): Promise<void> =>
    withFontsLoaded(domain.notation.measurer, () => void canvas.scene.settle());

  function partOf(method: string, id: string): ViewPart {
    const part = canvas.viewPart(id);
    if (!part) throw new InputError(`${method}: the open diagram has no view with the id "${id}"`);
    return part;
  }

  function travel(direction: 'undo' | 'redo'): void {
    if (domain.isReadOnly) throw new InputError(READ_ONLY_REFUSAL);
    domain.directEdit.close();
    requireDone(domain.stack[direction]());
  }

  return {
    async open(file) {
      const { others, ...main } = checked('open', ARGUMENTS.open, file);
      const opened = await readDocument(domain.config, main, others);
      if (host.show) host.show(opened);
      else editor.open(opened);
      await settleGeometry();
    },
    async export(options) {
      const { format, diagram } = checked('export', ARGUMENTS.export, options);
      return writeDocument(editor, format, diagram);
    },
    describe: () => describe(editor),
    async add(additions) {
      const { edits, ids } = planAdditions(editor, checkedAdditions(additions));
      requireDone(domain.stack.execute(domain.edit('Add', edits)));
      return ids;
    },

    selection: async () => canvas.selectedViews.map(({ id }) => id),
    async select(ids) {
      const parts = checked('select', ARGUMENTS.ids, ids).map((id) => partOf('select', id));
      const hidden = parts.find((part) => !part.isSelectable);
      if (hidden) throw new InputError(`select: "${hidden.id}" is hidden, and cannot be selected`);
      canvas.selection.set(parts);
    },
    currentDiagram: async () => editor.diagramId ?? '',
    async showDiagram(diagram) {
      editor.showDiagram(
        diagramNamed(domain.store, checked('showDiagram', ARGUMENTS.id, diagram)).id,
      );
    },

    async screenBounds(id) {
      const part = partOf('screenBounds', checked('screenBounds', ARGUMENTS.id, id));
      const bounds = translateRect(part.bounds, part.isCarried ? canvas.carrier.delta : ORIGIN);
      return transformRect(host.placement(), viewport.rectToScreen(bounds));
    },
    screenPoint: async (point) =>
      transformPoint(
        host.placement(),
        viewport.toScreen(checked('screenPoint', ARGUMENTS.point, point)),
      ),
    viewport: async () => ({ ...viewport.view }),
    setViewport: async (view) => viewport.set(checked('setViewport', ARGUMENTS.view, view)),
    async zoomToFit() {
      await settleGeometry();
      viewport.fit();
    },

    undo: async () => travel('undo'),
    redo: async () => travel('redo'),
    async idle() {
      await settleGeometry();
      const { session, fieldLoading } = editor.domain.directEdit;
      if (session) await fieldLoading;
      await host.settled();
    },
  };
}
