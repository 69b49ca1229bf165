import { edgeTypes, nodeTypes, type ViewType } from '../diagram/types';
import type { Editor } from './editor';

/** Makes the canvas's parts afresh when a type that they show has come, gone or been replaced. */
export function renewPartsOnReconfiguring(editor: Editor): void {
  const { canvas, domain } = editor;
  const currentTypes = (): Set<ViewType> =>
    new Set([...domain.config.all(nodeTypes), ...domain.config.all(edgeTypes)]);
  let known = currentTypes();
  const staleIds = new Set<string | undefined>();

  function renew(): void {
    if (staleIds.size === 0 || domain.isApplyingChanges) return;
    if (domain.work.isPaused) return void domain.work.settled().then(renew);
    const isShown = [...canvas.registry.all].some(
      ({ model }) => model?.kind !== 'diagram' && staleIds.has(model?.type),
    );
    staleIds.clear();
    if (!isShown) return;
    const { diagramId } = editor;
    const selected = canvas.selection.parts.map(({ modelId }) => modelId);
    domain.directEdit.close();
    domain.tool.interrupt();
    canvas.setContents(diagramId);
    if (selected.length > 0) canvas.selection.set(canvas.selectableParts(selected));
  }

  domain.config.changed.subscribe(() => {
    const current = currentTypes();
    for (const type of [...known, ...current]) {
      if (known.has(type) !== current.has(type)) staleIds.add(type.id);
    }
    known = current;
    renew();
  });
  domain.store.subscribe(renew);
}
