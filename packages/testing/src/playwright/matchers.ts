import type { DescribedDiagram, DescribedEdge, DescribedNode } from '@armature/core';
import { expect as base, type Expect, type ExpectMatcherState } from '@playwright/test';
import type { ArmatureDriver } from './driver';

export interface MatcherOptions {
  /** In milliseconds. By default, that of Playwright's own assertions. */
  readonly timeout?: number;
}

/** `parent` is the label or the id of the node that it is directly inside. */
export type NodeTraits = Partial<Omit<DescribedNode, 'id' | 'label'>>;
export type EdgeTraits = Partial<Pick<DescribedEdge, 'type' | 'label'>>;

interface Outcome {
  readonly pass: boolean;
  message(): string;
}

type Matcher<Wanted extends unknown[]> = (
  this: ExpectMatcherState,
  armature: ArmatureDriver,
  ...rest: [...Wanted, options?: MatcherOptions]
) => Promise<Outcome>;

/** Each is about the open diagram, and waits for it to be so. A part is named by its label or id. */
export type ArmatureMatchers = {
  toHaveNode: Matcher<[name: string, traits?: NodeTraits]>;
  toHaveEdge: Matcher<[source: string, target: string, traits?: EdgeTraits]>;
  /** The labels of all its nodes, in any order. */
  toHaveNodes: Matcher<[labels: readonly string[]]>;
  /** All that is selected, in any order. */
  toHaveSelection: Matcher<[names: readonly string[]]>;
};

interface Sight {
  readonly holds: boolean;
  /** What there is, for the message. */
  readonly found: unknown;
}

/** In milliseconds. */
const BETWEEN_LOOKS = 100;

function isNamed({ nodes, edges }: DescribedDiagram, id: unknown, name: unknown): boolean {
  return id === name || [...nodes, ...edges].some((part) => part.id === id && part.label === name);
}

function nameOf({ nodes, edges }: DescribedDiagram, id: string | undefined): string | undefined {
  return [...nodes, ...edges].find((part) => part.id === id)?.label || id;
}

function hasTraits(part: object, traits: object): boolean {
  return Object.entries(traits).every(([key, value]) => Reflect.get(part, key) === value);
}

async function eventually(
  { isNot, timeout: usual, utils }: ExpectMatcherState,
  { timeout = usual }: MatcherOptions = {},
  wanted: unknown,
  look: () => Promise<Sight>,
): Promise<Outcome> {
  const deadline = timeout === 0 ? Infinity : Date.now() + timeout;
  let sight = await look();
  while (sight.holds === isNot && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, BETWEEN_LOOKS));
    sight = await look();
  }
  const expected = `Expected: ${isNot ? 'not ' : ''}${utils.printExpected(wanted)}`;
  const message = `${expected}\nThe diagram has: ${utils.printReceived(sight.found)}`;
  return { pass: sight.holds, message: () => message };
}

const matchers: ArmatureMatchers = {
  toHaveNode(armature, name, traits = {}, options = {}) {
    const { parent, ...own } = traits;
    return eventually(this, options, { label: name, ...traits }, async () => {
      const diagram = await armature.diagram();
      const named = diagram.nodes.filter(({ id, label }) => id === name || label === name);
      const isPlaced = (node: DescribedNode): boolean =>
        !('parent' in traits) || isNamed(diagram, node.parent, parent);
      return {
        holds: named.some((node) => hasTraits(node, own) && isPlaced(node)),
        found: named.length > 0 ? named : diagram.nodes.map(({ label }) => label),
      };
    });
  },

  toHaveEdge(armature, source, target, traits = {}, options = {}) {
    return eventually(this, options, { source, target, ...traits }, async () => {
      const diagram = await armature.diagram();
      const joins = (edge: DescribedEdge): boolean =>
        isNamed(diagram, edge.source, source) && isNamed(diagram, edge.target, target);
      return {
        holds: diagram.edges.some((edge) => joins(edge) && hasTraits(edge, traits)),
        found: diagram.edges.map(({ type, label, ...edge }) => ({
          source: nameOf(diagram, edge.source),
          target: nameOf(diagram, edge.target),
          type,
          label,
        })),
      };
    });
  },

  toHaveNodes(armature, labels, options = {}) {
    const wanted = labels.toSorted();
    return eventually(this, options, wanted, async () => {
      const found = (await armature.diagram()).nodes.map(({ label }) => label).sort();
      return { holds: JSON.stringify(found) === JSON.stringify(wanted), found };
    });
  },

  toHaveSelection(armature, names, options = {}) {
    return eventually(this, options, names, async () => {
      const [diagram, ids] = await Promise.all([armature.diagram(), armature.selection()]);
      const unmatched = [...ids];
      for (const name of names) {
        const index = unmatched.findIndex((id) => isNamed(diagram, id, name));
        if (index >= 0) unmatched.splice(index, 1);
      }
      return {
        holds: ids.length === names.length && unmatched.length === 0,
        found: ids.map((id) => nameOf(diagram, id)),
      };
    });
  },
};

/** Playwright's, with matchers for a driver. */
export const expect: Expect<ArmatureMatchers> = base.extend(matchers);
