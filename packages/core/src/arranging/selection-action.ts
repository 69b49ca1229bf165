import type { Command } from '../commands/command';
import type { ViewPart } from '../diagram/view-part';
import type { Action } from '../editor/actions';
import { selectCreated } from '../tools/select-created';

interface SelectionCommand {
  /** Asked at every change of the selection, so it must be cheap. Any selection by default. */
  readonly appliesTo?: (views: readonly ViewPart[]) => boolean;
  readonly command: (views: readonly ViewPart[]) => Command | undefined;
  readonly selectsCreated?: boolean;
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
