import { parseArgs } from 'node:util';
import type { PictureSupplies, TextMeasurer } from '@armature/core';
import { InputError } from '@armature/model';

/** All that a command needs from the process and the installation. */
export interface Environment {
  readonly version: string;
  /** Where the built editor is. */
  readonly appDirectory: string;
  readonly measurer: TextMeasurer;
  readonly supplies?: PictureSupplies;
  /** For results. Each call ends a line. */
  readonly print: (text: string) => void;
  /** For warnings, progress and failures. */
  readonly printError: (text: string) => void;
}

export interface Invocation {
  readonly operands: readonly string[];
  /** A switch that is on has the empty string. */
  readonly options: ReadonlyMap<string, string>;
}

export interface Command {
  /** Such as `armature inspect FILE [--json]`. */
  readonly usage: string;
  readonly summary: string;
  readonly operands: {
    readonly least: number;
    readonly most: number;
    /** Names the last one, if it is text and not a file. It may then begin with a dash. */
    readonly last?: string;
  };
  /** By name, without dashes. A `boolean` option takes no value. */
  readonly options: Readonly<Record<string, { readonly type: 'string' | 'boolean' }>>;
  /** Throws an `InputError` for bad input. */
  run(invocation: Invocation, environment: Environment): Promise<void | 'done' | 'findings'>;
}

export function parseInvocation(command: Command, args: readonly string[]): Invocation {
  const misuse = (cause: string): InputError => new InputError(`${cause}. Usage: ${command.usage}`);
  const { most, last } = command.operands;
  const endsInText = last !== undefined && args.length === most && !args.includes('--');
  const { tokens, positionals: operands } = parseArgs({
    args: endsInText ? args.toSpliced(-1, 0, '--') : [...args],
    options: command.options,
    strict: false,
    tokens: true,
  });

  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    const type = command.options[name]?.type;
    if (!type) throw misuse(`Unknown option ${rawName}`);
    if (type === 'string' && value === undefined) throw misuse(`${rawName} needs a value`);
    if (type === 'boolean' && value !== undefined) throw misuse(`${rawName} takes no value`);
    options.set(name, value ?? '');
  }

  const extra = operands[most];
  if (extra !== undefined) throw misuse(`Unexpected argument "${extra}"`);
  if (operands.length < command.operands.least) {
    throw misuse(`${(operands.length === most - 1 && last) || 'A file name'} is missing`);
  }
  return { operands, options };
}

/** Text from a file may hold line breaks, or sequences that would command a terminal. */
export function oneLine(text: string): string {
  return text.replaceAll(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}

/** JSON leaves these characters as they are, though some terminals obey them. Their escapes are valid in it. */
export function withControlsEscaped(text: string): string {
  return text.replaceAll(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`);
}
