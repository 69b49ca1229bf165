import { faultOfShape, orderBetween } from '@armature/model';
import { edgeTypes, nodeTypes } from '../diagram/types';
import type { EditDomain } from '../editor/domain';
import { factoryFor } from '../elements/view-types';
import { connectionTool } from '../tools/connection-tool';
import { creationTool } from '../tools/creation-tool';
import type { ToolSpec } from '../tools/gesture';
import type { PaletteCreation, PaletteEntry, PaletteIcon, PaletteProvider } from './declarations';
import type { ToolSample } from './items';

/** What a tool's entry comes to. */
export interface Recipe {
  readonly sample?: ToolSample;
  /** The name and icon of the type that it makes. */
  readonly name?: string;
  readonly icon?: PaletteIcon | undefined;
  make(): ToolSpec | undefined;
}

function asFactory<Fields>(type: string | Fields): Fields | { type: string } {
  return typeof type === 'string' ? { type } : type;
}

function soundOrWhyNot(sample: ToolSample): ToolSample | string {
  const place = { id: 'sample', parent: 'diagram', order: orderBetween(), x: 0, y: 0 };
  const fault = faultOfShape({ ...place, ...sample });
  return fault === undefined ? sample : `makes what cannot be saved (${fault})`;
}

/** The sample, or what is wrong with the creation. `diagram` is a type of diagram. */
export function sampleOf(
  domain: EditDomain,
  creation: PaletteCreation,
  diagram?: string,
): ToolSample | string {
  const { node, edge, element } = creation;
  if ([node, edge, element].filter((given) => given !== undefined).length > 1) {
    return 'has more than one of node, edge and element';
  }
  if (node !== undefined) {
    const sample = { ...asFactory(node), kind: 'node' } as const;
    const isKnown = domain.config.find(nodeTypes, sample.type);
    return isKnown ? soundOrWhyNot(sample) : `names the unknown node type “${sample.type}”`;
  }
  if (edge !== undefined) {
    const sample = { ...asFactory(edge), kind: 'edge' } as const;
    const isKnown = domain.config.find(edgeTypes, sample.type);
    return isKnown ? soundOrWhyNot(sample) : `names the unknown edge type “${sample.type}”`;
  }
  if (element === undefined) return 'does not say what it makes';
  if (!domain.types.get(element)) return `names the unknown element type “${element}”`;
  return (
    factoryFor(domain, element, diagram) ??
    factoryFor(domain, element) ??
    `makes “${element}”, which no node or edge type shows`
  );
}

/** Whether what a tool makes is a view alone, with no element behind it. */
export function isPlain({ notation }: EditDomain, sample: ToolSample): boolean {
  return (sample.elementType ?? notation.viewType(sample).element) === undefined;
}

function toolFor(sample: ToolSample, { editsLabel = false }: PaletteCreation): ToolSpec {
  const { kind, ...factory } = sample;
  return kind === 'node' ? creationTool(factory, { editsLabel }) : connectionTool(factory);
}

/** Nothing, once reported, if the entry is faulty. A factory is not asked until `make`. */
export function recipeOf(
  domain: EditDomain,
  entry: PaletteEntry,
  provider: PaletteProvider,
  diagram?: string,
): Recipe | undefined {
  const { faults, notation, types } = domain;

  function checkedSample(creation: PaletteCreation): ToolSample | undefined {
    const sample = sampleOf(domain, creation, diagram);
    if (typeof sample !== 'string') return sample;
    faults.report(provider, `the palette entry “${entry.id}” ${sample}`);
    return undefined;
  }

  function askFactory(): ToolSpec | undefined {
    const creation = provider.factory?.(entry.id) ?? {};
    const sample = checkedSample(creation);
    return sample && toolFor(sample, { ...entry, ...creation });
  }

  if (provider.factory && (entry.node ?? entry.edge ?? entry.element) === undefined) {
    return { make: () => faults.guard(provider, `the factory of “${entry.id}”`, askFactory) };
  }
  // A type that is bound to other editors is no fault, and not for this one.
  if (entry.element !== undefined && types.isOutOfForce(entry.element)) return undefined;
  const sample = checkedSample(entry);
  if (!sample) return undefined;
  const elementType = entry.element === undefined ? undefined : types.get(entry.element);
  return {
    sample,
    name: elementType?.name ?? notation.typeNameOf(sample),
    icon: elementType?.icon,
    make: () => toolFor(sample, entry),
  };
}
