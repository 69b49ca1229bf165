import type { ElementRecord, RecordId } from './records';
import type { ModelReader } from './store/reader';

/**
 * The type of a top-level element that holds a read-only copy of what another file or a library
 * defines. It has a `name`, and the attribute `uri`.
 */
export const RESOURCE = 'resource';

/** The resource that a record is, or lies within. */
export function resourceOf(
  model: Pick<ModelReader, 'get'>,
  id: RecordId | undefined,
): ElementRecord | undefined {
  let top = id === undefined ? undefined : model.get(id);
  while (top?.parent !== undefined) top = model.get(top.parent);
  return top?.kind === 'element' && top.type === RESOURCE ? top : undefined;
}
