// Gathers the shapes and lines of one diagram whose shapes nest, and have ports.

import type { Line, Shape } from '@armature/drafting';
import { find, type ElementRecord, type ModelReader, type RecordId } from '@armature/model';
import { attachmentsOf, isA, portsOf } from '@armature/uml/model';

/** The least sizes. The first that an element conforms to counts. */
const SIZES: readonly (readonly [metaclass: string, width: number, height: number])[] = [
  ['Actor', 32, 60],
  ['UseCase', 150, 56],
  ['Interface', 16, 16],
  ['Node', 170, 80],
  ['Artifact', 140, 48],
  ['Property', 130, 56],
  ['Element', 150, 64],
];
const PORT = { side: 12, pitch: 30 };
/** What these point at comes first. */
const LEADING_BACK = ['Generalization', 'Realization', 'Extend'];

/** Those that start or end at an element. */
export function relationshipsAt(model: ModelReader, { id }: ElementRecord): ElementRecord[] {
  return model
    .referrersOf(id)
    .filter((one): one is ElementRecord => isA(one, 'Relationship'))
    .filter(({ source, target }) => source === id || target === id);
}

export class StructureDraft {
  readonly lines: Line[] = [];
  private readonly bodies: Shape[] = [];
  private readonly ports = new Map<string, Shape>();
  /** By element, the key of its first shape. */
  private readonly keys = new Map<RecordId | undefined, string>();

  constructor(readonly model: ModelReader) {}

  /** The elements that it shows, but for ports. */
  get elements(): ElementRecord[] {
    return [
      ...new Set(this.bodies.flatMap(({ element }) => find(this.model, 'element', element) ?? [])),
    ];
  }

  get size(): number {
    return this.bodies.length + this.ports.size + this.lines.length;
  }

  /** Lines run to the right, so a port that one leaves by goes on that side of its host. */
  get shapes(): Shape[] {
    const leaving = new Set(
      this.lines.flatMap(({ source, target, leadsBack }) => {
        const [from, to] = leadsBack ? [target, source] : [source, target];
        // A line between a host's port and what it holds meets the port from within.
        return [...(this.holds(from, to) ? [] : [from]), ...(this.holds(to, from) ? [to] : [])];
      }),
    );
    const sides = new Map<string, Shape[]>();
    for (const port of this.ports.values()) {
      const side = `${leaving.has(port.key)} ${port.parent}`;
      sides.set(side, [...(sides.get(side) ?? []), port]);
    }
    const ports = [...sides.values()].flatMap((side) =>
      side.map((port, index) => ({
        ...port,
        onBorder: { x: Number(leaving.has(port.key)), y: (index + 1) / (side.length + 1) },
      })),
    );
    const bodies = this.bodies.map((body) => {
      const most = Math.max(
        ...[true, false].map((side) => sides.get(`${side} ${body.key}`)?.length ?? 0),
      );
      return {
        ...body,
        height: Math.max(body.height ?? 0, most > 1 ? PORT.pitch * (most + 1) : 0),
      };
    });
    return [...bodies, ...ports];
  }

  keyOf(element: RecordId | undefined): string | undefined {
    return this.keys.get(element);
  }

  /** Gives the key of its shape. Outside any other, an element that has a shape gets no second one. */
  show(element: ElementRecord, parent?: string, type?: string): string {
    const known = this.keys.get(element.id);
    if (known !== undefined && parent === undefined) return known;
    const key = known === undefined ? element.id : `${parent} ${element.id}`;
    const [, width, height] = SIZES.find(([metaclass]) => isA(element, metaclass)) ?? [];
    this.bodies.push({ key, element: element.id, parent, type, x: 0, y: 0, width, height });
    this.keys.set(element.id, known ?? key);
    return key;
  }

  showWithPorts(element: ElementRecord, parent?: string): string {
    const host = this.show(element, parent);
    for (const { id } of portsOf(this.model, element)) {
      const key = `${host} ${id}`;
      const size = { width: PORT.side, height: PORT.side };
      this.ports.set(key, { key, element: id, parent: host, x: 0, y: 0, ...size });
      // The ports of a part are not the ones that a classifier's relationships mean.
      if (!isA(element, 'Property') && !this.keys.has(id)) this.keys.set(id, key);
    }
    return host;
  }

  /** Draws each relationship between two things that it shows, unless one lies in the other. */
  relate(lineFor: (relationship: ElementRecord) => Partial<Line> = () => ({})): void {
    const shown = [...this.keys.keys()].flatMap((id) => find(this.model, 'element', id) ?? []);
    for (const one of new Set(shown.flatMap((element) => relationshipsAt(this.model, element)))) {
      const [source, target] = [this.keyOf(one.source), this.keyOf(one.target)];
      const isNested = this.bodies.some(
        ({ element, parent }) => element === one.source && parent === target,
      );
      if (source === undefined || target === undefined || isNested) continue;
      const leadsBack = LEADING_BACK.some((metaclass) => isA(one, metaclass));
      this.lines.push({
        key: `${one.id} line`,
        element: one.id,
        source,
        target,
        leadsBack,
        ...lineFor(one),
      });
    }
  }

  /** Draws a connector, if it has two ends and both are shown. */
  connect(connector: ElementRecord): void {
    const [source, target, third] = attachmentsOf(this.model, connector).map(
      ({ role, partWithPort }) => {
        const key = partWithPort && `${this.keyOf(partWithPort.id)} ${role.id}`;
        return key === undefined ? (this.keyOf(role.id) ?? '') : this.ports.has(key) ? key : '';
      },
    );
    if (!source || !target || third !== undefined) return;
    const labels = {
      name: 'hidden',
      sourceMultiplicity: 'hidden',
      targetMultiplicity: 'hidden',
    } as const;
    this.lines.push({
      key: connector.id,
      element: connector.id,
      source,
      target,
      leadsBack: false,
      labels,
    });
  }

  /** Whether the host of a port has another shape within it. */
  private holds(port: string, inner: string): boolean {
    const host = this.ports.get(port)?.parent;
    const outerOf = (key: string | undefined): string | undefined =>
      this.bodies.find((body) => body.key === key)?.parent;
    for (let at = outerOf(this.ports.get(inner)?.parent ?? inner); at; at = outerOf(at)) {
      if (at === host) return true;
    }
    return false;
  }
}
