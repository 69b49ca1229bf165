import type { SizeLimits } from '@armature/geometry';
import { isPlainObject } from '@armature/model';
import type { TargetFinder, ToolSpec } from './gesture';

/** What every stock tool accepts. Unknown keys and bad values are ignored. */
export interface ToolOptions {
  readonly cursor?: string;
  readonly disabledCursor?: string;
  readonly unloadWhenFinished?: boolean;
  readonly autoScrollRate?: number;
  readonly findTarget?: TargetFinder;
}

/** An option's value, if it is of the expected JavaScript type. Callers need not be typed. */
export function ifType<Value>(
  type: 'string' | 'boolean' | 'number' | 'function',
  value: Value | undefined,
): Value | undefined {
  return typeof value === type ? value : undefined;
}

export function validLimits(limits: SizeLimits | undefined): SizeLimits | undefined {
  const isSize = (size: unknown): boolean =>
    isPlainObject(size) && [size.width, size.height].every((n) => typeof n === 'number' && n >= 0);
  const min = isSize(limits?.min) ? limits?.min : undefined;
  const max = isSize(limits?.max) ? limits?.max : undefined;
  return min || max ? { ...(min && { min }), ...(max && { max }) } : undefined;
}

export function withOptions(spec: ToolSpec, options: ToolOptions): ToolSpec {
  return {
    ...spec,
    cursor: ifType('string', options.cursor) ?? spec.cursor,
    disabledCursor: ifType('string', options.disabledCursor) ?? spec.disabledCursor,
    unloadWhenFinished: ifType('boolean', options.unloadWhenFinished) ?? spec.unloadWhenFinished,
    autoScrollRate: ifType('number', options.autoScrollRate),
    findTarget: ifType('function', options.findTarget),
  };
}
