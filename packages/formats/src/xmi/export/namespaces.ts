import type { Attributes } from '../../xml';
import { ECORE } from '../kept';
import { XMI_NAMESPACE, type Dialect } from './dialect';

/** What the root declares. */
export class Namespaces {
  private readonly byPrefix: Map<string, string>;
  private readonly locations = new Map<string, string>();

  constructor({ namespace }: Dialect) {
    this.byPrefix = new Map([
      ['xmi', XMI_NAMESPACE],
      ['xsi', 'http://www.w3.org/2001/XMLSchema-instance'],
      ['ecore', ECORE],
      ['uml', namespace],
    ]);
  }

  get attributes(): Attributes {
    const declarations = [...this.byPrefix].map(([prefix, uri]) => [`xmlns:${prefix}`, uri]);
    // In the order of their prefixes, as EMF has them.
    const namespaces = [...this.byPrefix.keys()].sort().map((prefix) => this.byPrefix.get(prefix));
    const locations = [...this.locations]
      .sort(([a], [b]) => namespaces.indexOf(a) - namespaces.indexOf(b))
      .flat()
      .join(' ');
    return {
      ...Object.fromEntries(declarations),
      ...(locations && { 'xsi:schemaLocation': locations }),
    };
  }

  /** For a prefix that is written already. */
  keep(prefix: string, namespace: string): void {
    if (!this.byPrefix.has(prefix)) this.byPrefix.set(prefix, namespace);
  }

  /** Returns the prefix to use, which is numbered if the wanted one is taken. */
  declare(wanted: string, namespace: string, location: string | undefined): string {
    if (location) this.locations.set(namespace, location);
    for (let count = 0; ; count++) {
      const prefix = count === 0 ? wanted : `${wanted}_${count}`;
      if (/^xml/i.test(prefix)) return this.declare(`_${wanted}`, namespace, location);
      this.keep(prefix, namespace);
      if (this.byPrefix.get(prefix) === namespace) return prefix;
    }
  }
}
