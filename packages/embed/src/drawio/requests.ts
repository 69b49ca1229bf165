// What a host made for draw.io may send. Hosts are loose about types, and add fields of their own.

import { isPlainObject } from '@armature/model';

export type Reply = Readonly<Record<string, unknown>>;
export type Post = (reply: Reply) => void;

/** One message from the host, or the parameters of the editor's URL. */
export class HostRequest {
  /** `fields` are as they came, so that a reply can echo them. */
  constructor(readonly fields: Readonly<Record<string, unknown>>) {}

  /** Nothing unless it is the JSON text of an object that names an action. */
  static parse(message: unknown): HostRequest | undefined {
    try {
      const fields: unknown = typeof message === 'string' ? JSON.parse(message) : undefined;
      return isPlainObject(fields) && 'action' in fields ? new HostRequest(fields) : undefined;
    } catch {
      return undefined;
    }
  }

  get action(): string {
    return this.text('action') ?? '';
  }

  text(name: string): string | undefined {
    const value = this.fields[name];
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  }

  number(name: string): number | undefined {
    const value = Number.parseFloat(this.text(name) ?? '');
    return Number.isFinite(value) ? value : undefined;
  }

  /** Hosts spell a flag as a boolean, a digit, or the text of either. */
  flag(name: string): boolean | undefined {
    const value = this.fields[name];
    const spelling = typeof value === 'boolean' ? String(value) : this.text(name);
    if (spelling === '1' || spelling === 'true') return true;
    return spelling === '0' || spelling === 'false' ? false : undefined;
  }

  part(name: string): HostRequest {
    return partOf(this.fields[name]);
  }

  list(name: string): unknown[] | undefined {
    const value = this.fields[name];
    return Array.isArray(value) ? value : undefined;
  }
}

export function partOf(value: unknown): HostRequest {
  return new HostRequest(isPlainObject(value) ? value : {});
}
