import type { Unsubscribe } from '@armature/model';
import type { Viewer } from './viewer';

/** Mirrors the selection among the viewers of one domain, by record. */
export function linkSelections(viewers: readonly Viewer[]): Unsubscribe {
  let isMirroring = false;
  /** The first viewer whose selection was altered by the change set now being handed round. */
  let altered: Viewer | undefined;

  function mirror(source: Viewer, { reveals }: { reveals: boolean }): void {
    const ids = source.selection.parts.map((part) => part.modelId);
    isMirroring = true;
    try {
      for (const viewer of viewers.filter((other) => other !== source)) {
        viewer.selection.set(viewer.selectableParts(ids));
        if (reveals && viewer.selection.primary) viewer.reveal(viewer.selection.primary);
      }
    } finally {
      isMirroring = false;
    }
  }

  function selectionChanged(source: Viewer): void {
    if (isMirroring) return;
    if (source.domain.isApplyingChanges) altered ??= source;
    else mirror(source, { reveals: true });
  }

  /** The domain listens to the store first, so by now every viewer has its new parts. */
  function changesApplied(): void {
    if (altered) mirror(altered, { reveals: false });
    altered = undefined;
  }

  const stops = [
    ...viewers.map((viewer) => viewer.selection.changed.subscribe(() => selectionChanged(viewer))),
    viewers[0]?.domain.store.subscribe(changesApplied),
  ];
  return () => stops.forEach((stop) => stop?.());
}
