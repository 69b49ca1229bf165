import type { Unsubscribe } from '@armature/model';
import type { Viewer } from './viewer';

/** Mirrors the selection among viewers, by record. */
export function linkSelections(viewers: readonly Viewer[]): Unsubscribe {
  let isMirroring = false;

  function mirror(source: Viewer): void {
    // While a change set is handed round, each viewer mends its own selection.
    if (isMirroring || source.domain.isApplyingChanges) return;
    const ids = source.selection.parts.map((part) => part.modelId);
    isMirroring = true;
    try {
      for (const viewer of viewers.filter((other) => other !== source)) {
        viewer.selection.set(viewer.selectableParts(ids));
        if (viewer.selection.primary) viewer.reveal(viewer.selection.primary);
      }
    } finally {
      isMirroring = false;
    }
  }

  const stops = viewers.map((viewer) => viewer.selection.changed.subscribe(() => mirror(viewer)));
  return () => stops.forEach((stop) => stop());
}
