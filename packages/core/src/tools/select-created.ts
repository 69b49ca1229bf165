import type { Change } from '@armature/model';
import { outermost } from '../parts/ancestry';
import type { Viewer } from '../viewers/viewer';

/** Selects what a command made, but not the contents of what it made. */
export function selectCreated(viewer: Viewer, changes: readonly Change[]): void {
  const ids = changes.filter(({ before }) => !before).map(({ id }) => id);
  viewer.selection.set(outermost(viewer.selectableParts(ids)));
  viewer.contents?.perform({ kind: 'selectCreated' });
}

/** As `selectCreated`, for what is drawn new, and so has yet to be named. */
export function selectDrawn(viewer: Viewer, changes: readonly Change[]): void {
  selectCreated(viewer, changes);
  viewer.domain.directEdit.justDrawn = viewer.selection.primary;
}
