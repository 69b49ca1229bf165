import { find, type ElementRecord, type RecordId } from '@armature/model';
import type { EditDomain } from '../editor/domain';

/** How a list of problems names an element. */
export interface Subject {
  /** The name of its type. */
  readonly kind: string;
  /** The names from the top of the document down to it. Elements without one are passed over. */
  readonly path: readonly string[];
  /** Such as `Class Order`, or `Generalization in Order` if it has no name. */
  readonly title: string;
}

export function subjectOf({ store, types }: EditDomain, id: RecordId): Subject {
  const chain: ElementRecord[] = [];
  for (let at = find(store, 'element', id); at; at = find(store, 'element', at.parent)) {
    chain.push(at);
  }
  const [element] = chain;
  const kind =
    (element && (types.metamodelTypeOf(element.type)?.name ?? element.type)) ?? 'Element';
  const path = chain.flatMap(({ name }) => name || []).reverse();
  const nearest = path.at(-1);
  const title = nearest ? `${kind} ${element?.name ? '' : 'in '}${nearest}` : kind;
  return { kind, path, title };
}
