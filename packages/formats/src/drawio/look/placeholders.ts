import { DRAWING_LIMITS } from '@armature/model';
import { ancestorsOf, type Cell } from '../cells';
import type { Attributes } from '../../xml';
import { isSet } from '../geometry';

/** A cell's label, with each `%name%` taken from its own data, its ancestors' or the page's. */
export function filledValueOf(cell: Cell, variables: Attributes): string {
  const { value, data, id = '' } = cell;
  if (!isSet(data.placeholders) && !cell.style.flag('placeholders')) return value;
  const scopes: Attributes[] = [
    { id },
    data,
    ...ancestorsOf(cell).map((ancestor) => ancestor.data),
    variables,
  ];
  const lookUp = (name: string): string | undefined =>
    name === 'label' ? undefined : scopes.find((scope) => Object.hasOwn(scope, name))?.[name];

  if (data.placeholder !== undefined) return lookUp(data.placeholder) ?? '';
  let room = DRAWING_LIMITS.labelLength;
  return value.replaceAll(/%([^%{}"'=;<>\s]+)%/g, (written, name: string) => {
    const filling = lookUp(name) ?? written;
    // One long value that is named many times would make a small file a vast document.
    return (room -= filling.length) >= 0 ? filling : written;
  });
}
