import {
  ORIGIN,
  transformPoint,
  transformRect,
  translateRect,
  type Matrix,
} from '@armature/geometry';
import { InputError } from '@armature/model';
import type { Direction } from '../commands/command';
import type { Outcome } from '../commands/stack';
import type { ViewPart } from '../diagram/view-part';
import { READ_ONLY_REFUSAL, type EditDomain } from '../editor/domain';
import type { Editor } from '../editor/editor';
import { diagramNamed, writeDocument, writerOf } from '../editor/format-writing';
import { extensionsClaiming, loadExtensionsFor } from '../extension/lazy';
import { withFontsLoaded } from '../figures/text-measurer';
import { runLong, travelLong } from '../timing/long-edits';
import { readLong, showLong } from '../timing/long-jobs';
import { adding, typesIn, type AddedIds } from './add';
import type { ArmatureApi } from './api';
import { ARGUMENTS, checked, checkedAdditions } from './arguments';
import { describe } from './describe';

/** What only the page that shows the editor can know. */
export interface ScriptHost {
  /** From the canvas's own pixels to client coordinates. */
  placement(): Matrix;
  /** Resolves when the page owes no painting or saving. */
  settled(): Promise<void>;
}

function requireDone(outcome: Outcome): void {
  if (outcome.status === 'failed') throw outcome.error;
  if (outcome.status === 'ignored' && outcome.refusal) throw new InputError(outcome.refusal);
}

/**
 * Makes each call wait for extensions that are on their way, and for any long work, which leaves
 * the document half done while it pauses.
 */
function waitingFor({ follower, work }: EditDomain, api: ArmatureApi): ArmatureApi {
  const methods = Object.entries(api);
  const patient = methods.map(([name, method]) => [
    name,
    async (...args: unknown[]) => {
      while (follower.loading.size > 0) await Promise.all(follower.loading.values());
      while (work.isBusy) await work.settled();
      return method(...args);
    },
  ]);
  return Object.fromEntries(patient);
}

export function createScriptApi(editor: Editor, host: ScriptHost): ArmatureApi {
  const { canvas, domain } = editor;
  const { viewport } = canvas;
  const settleGeometry = (): Promise<void> =>
    withFontsLoaded(domain.notation.measurer, () =>
      domain.work.run('Drawing', canvas.scene.settling()),
    );

  function partOf(method: string, id: string): ViewPart {
    const part = canvas.viewPart(id);
    if (!part) throw new InputError(`${method}: the open diagram has no view with the id "${id}"`);
    return part;
  }

  async function travel(direction: Direction): Promise<void> {
    if (domain.isReadOnly) throw new InputError(READ_ONLY_REFUSAL);
    domain.directEdit.close();
    requireDone(await travelLong(domain, direction));
  }

  return waitingFor(domain, {
    async open(file) {
      const { others, ...main } = checked('open', ARGUMENTS.open, file);
      const opened = await readLong(editor, main, others);
      await editor.adopt(opened);
      await settleGeometry();
    },
    async export(options) {
      const { format, diagram, strict, ...picture } = checked('export', ARGUMENTS.export, options);
      const warnings: string[] = [];
      const file = await writeDocument(
        editor,
        format,
        diagram,
        (one) => warnings.push(one),
        picture,
      );
      if (warnings.length === 0) return file;
      if (strict) throw new InputError(`export: ${warnings.join(' ')}`);
      if (writerOf(domain.config, format).isPicture) editor.inform(warnings.join(' '));
      return file;
    },
    describe: () => describe(editor),
    async add(additions) {
      const ids: AddedIds = { nodes: [], edges: [] };
      const sound = checkedAdditions(additions);
      const types = typesIn(sound);
      // A needless wait would let a later call overtake this one.
      if (extensionsClaiming(domain.config, types).length > 0) {
        await loadExtensionsFor(domain.config, types);
      }
      requireDone(await runLong(domain, 'Adding', adding(editor, sound, ids)));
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
      const { id } = diagramNamed(domain.store, checked('showDiagram', ARGUMENTS.id, diagram));
      await showLong(editor, id);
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

    undo: () => travel('undo'),
    redo: () => travel('redo'),
    async idle() {
      await settleGeometry();
      const { session, fieldLoading } = editor.domain.directEdit;
      if (session) await fieldLoading;
      await host.settled();
    },
  });
}
