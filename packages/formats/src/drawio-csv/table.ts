// The two parts of the text: settings on lines that start with #, and then the rows.

import { InputError, checkLimit, isPlainObject } from '@armature/model';
import { csvParseRows } from 'd3-dsv';

export type Fields = ReadonlyMap<string, string>;

interface Setting {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

function fieldsIn({ name, value, line }: Setting): Fields {
  try {
    const parsed: unknown = JSON.parse(value);
    if (isPlainObject(parsed))
      return new Map(Object.entries(parsed).map(([key, field]) => [key, String(field)]));
  } catch {
    // It is told below, as any other value that is no object.
  }
  throw new InputError(`line ${line}: "${name}" must be a JSON object`);
}

class Settings {
  private readonly asked = new Set<string>();

  constructor(private readonly all: readonly Setting[]) {}

  /** The names of those that have been given, and have played no part. */
  get unused(): string[] {
    return [...new Set(this.all.map(({ name }) => name))].filter((name) => !this.asked.has(name));
  }

  text(name: string): string | undefined {
    return this.named(name).at(-1)?.value;
  }

  /** For a setting whose value is JSON, and which may be given several times. */
  objects(name: string): Fields[] {
    return this.named(name).map(fieldsIn);
  }

  private named(name: string): Setting[] {
    this.asked.add(name);
    return this.all.filter((setting) => setting.name === name);
  }
}

export interface Table {
  readonly settings: Settings;
  readonly columns: readonly string[];
  readonly rows: readonly Fields[];
}

function settingsIn(head: readonly string[]): Setting[] {
  const settings: Setting[] = [];
  for (let index = 0; index < head.length; index++) {
    const line = index + 1;
    const parts = [head[index]?.trim() ?? ''];
    while (parts.at(-1)?.endsWith('\\') && index + 1 < head.length) {
      parts.push(parts.pop()?.slice(0, -1) ?? '', head[++index]?.trim().slice(1).trim() ?? '');
    }
    const [, name, written = ''] = /^# *(\w+):(.*)$/.exec(parts.join('')) ?? [];
    const value = written.trim();
    if (name && value !== '' && value !== '-') settings.push({ name, value, line });
  }
  return settings;
}

export function tableOf(text: string): Table {
  const lines = text.split(/\r\n?|\n/);
  const start = lines.findIndex((line) => /^\s*[^#\s]/.test(line));
  if (start < 0) throw new InputError('there is no table after the settings');
  if (lines[start]?.startsWith('"#'))
    throw new InputError(`line ${start + 1}: a setting must not be quoted, as a spreadsheet does`);
  const [columns = [], ...records] = csvParseRows(lines.slice(start).join('\n'))
    .map((record) => record.map((value) => value.trim()))
    .filter((record) => record.some((value) => value !== ''));
  checkLimit('records', records.length * columns.length);
  return {
    settings: new Settings(settingsIn(lines.slice(0, start))),
    columns,
    rows: records.map(
      (record) => new Map(columns.flatMap((name, at) => (name ? [[name, record[at] ?? '']] : []))),
    ),
  };
}
