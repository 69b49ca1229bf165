import type { Command } from '../commands/command';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { selectCreated } from '../tools/select-created';

interface SelectionCommand {
  /** Asked at every change of the selection, so it must be cheap. Any selection by default. */
  readonly appliesTo?: (views: readonly ViewPart[]) => boolean;
  readonly command: (views: readonly ViewPart[]) => Command | undefined;
  readonly selectsCreated?: boolean;
}

function isInSelected({ parentView }: ViewPart): boolean {
  return (
    parentView !== undefined && (parentView.selectionState !== 'none' || isInSelected(parentView))
  );
}

/** Whether the selection has this many nodes that lie in no other of it. It stops once it knows. */
export function hasSeparateNodes(selected: readonly ViewPart[], count: number): boolean {
  let found = 0;
  return selected.some(
    (view) => view instanceof NodePart && !isInSelected(view) && ++found >= count,
  );
}

/** An action on the selected views. It stays enabled when refused, so that it can say why. */
export function onSelectedViews({
  appliesTo = (views) => views.length > 0,
  command,
  selectsCreated = false,
}: SelectionCommand): Pick<Action, 'isEnabled' | 'run'> {
  return {
    isEnabled: ({ canvas }) => appliesTo(canvas.selectedViews),
    run({ canvas, domain }) {
      const outcome = domain.execute(command(canvas.selectedViews));
      if (selectsCreated && outcome.status === 'done') selectCreated(canvas, outcome.changes);
    },
  };
}
