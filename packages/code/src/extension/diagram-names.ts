import {
  command,
  diagramHolding,
  viewsOfElement,
  type Command,
  type EditDomain,
} from '@armature/core';
import { find, type Change, type RecordId } from '@armature/model';
import { withNamesake } from '../diagrams/naming';
import { isType, urlOf } from '../mirror/marks';

/** A diagram that is named after a type of the source that it shows is renamed with that. */
export function renameDiagrams(
  changes: readonly Change[],
  { store }: EditDomain,
): Command | undefined {
  const names = new Map<RecordId, string>();
  for (const { id, before, after } of changes) {
    if (before?.kind !== 'element' || after?.kind !== 'element') continue;
    const { name } = after;
    if (!name || name === before.name || !isType(after) || !urlOf(after)) continue;
    for (const view of viewsOfElement(store, id)) {
      const diagram = find(store, 'diagram', diagramHolding(store, view.id));
      const renamed = diagram && withNamesake(diagram.name, before.name, name);
      if (renamed && renamed !== diagram.name) names.set(diagram.id, renamed);
    }
  }
  if (names.size === 0) return undefined;
  return command('Rename diagram', (tx) => {
    for (const [id, name] of names) tx.set(id, { name });
  });
}
