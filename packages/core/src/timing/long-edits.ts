import { messageOf, performEdits, portion, type Edit, type Steps } from '@armature/model';
import { command, type Command, type Direction } from '../commands/command';
import type { ExecuteOptions } from '../commands/history';
import type { Outcome } from '../commands/stack';
import type { EditDomain } from '../editor/domain';

const EDITS_PER_MEMBER = 500;

/** As `EditDomain.edit`, for edits that each leave a sound document, so that the command can pause. */
export function longEdit(domain: EditDomain, label: string, edits: readonly Edit[]): Command {
  const members: Command[] = [];
  for (let start = 0; start < edits.length; start += EDITS_PER_MEMBER) {
    const some = edits.slice(start, start + EDITS_PER_MEMBER);
    members.push(command(label, (tx) => performEdits(some, tx, domain.advice)));
  }
  return { ...domain.edit(label, edits), members };
}

/** Runs an operation of the stack as long work, and lets the canvases catch up with it. */
export function runLong(
  domain: EditDomain,
  title: string,
  operation: Steps<Outcome>,
): Promise<Outcome> {
  function* steps(): Steps<Outcome> {
    const outcome = yield* portion(operation, 0, 0.8);
    for (const { scene } of domain.work.canPause ? domain.canvases : []) {
      if (scene.isFarBehind) yield* portion(scene.settling(), 0.8, 1);
    }
    return outcome;
  }
  return domain.work.run(title, steps());
}

/** Undoes or redoes as long work. The editor waits for any outside effect, which may refuse. */
export async function travelLong(domain: EditDomain, direction: Direction): Promise<Outcome> {
  const { stack, work } = domain;
  const isUndo = direction === 'undo';
  const title = isUndo ? 'Undoing' : 'Redoing';
  // Until then, it is not known which step is next.
  if (work.isBusy) await work.settled();
  const next = isUndo ? stack.undoCommand : stack.redoCommand;
  if (next?.prepare) {
    try {
      await work.hold(title, () => stack.prepare(direction));
    } catch (error) {
      return {
        status: 'ignored',
        refusal: `“${next.label}” cannot be ${direction}ne. ${messageOf(error)}`,
      };
    }
  }
  return runLong(domain, title, isUndo ? stack.undoing() : stack.redoing());
}

/**
 * As `EditDomain.execute`, for a command that may take long to make or to run. `title` is what its
 * progress is called. If it turns out to be quick, it has been executed by the time this returns.
 */
export function executeLong(
  domain: EditDomain,
  title: string,
  making: Command | Steps<Command | undefined>,
  options?: ExecuteOptions,
): void {
  function* steps(): Steps<Outcome> {
    const made = domain.permitted('execute' in making ? making : yield* portion(making, 0, 0.2));
    const outcome = yield* portion(domain.stack.executing(made, options), 0.2, 1);
    if (outcome.status === 'ignored') domain.announceRefusal(outcome.refusal);
    return outcome;
  }
  runLong(domain, title, steps()).catch((error: unknown) => domain.report(error));
}
