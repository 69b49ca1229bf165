import { sameValue, type EdgeEnd } from '@armature/model';
import type { NodePart } from '../diagram/node-part';
import type { EditDomain } from '../editor/domain';
import { factoryFor, type ViewFactory } from '../elements/view-types';
import type { ProviderContext } from '../extension/providers';
import type { PaletteIcon } from '../palette/declarations';
import { sampleOf } from '../palette/tool-making';
import type { EdgeFactory } from '../parts/requests';
import {
  assistantProviders,
  type AssistantOffer,
  type AssistantProvider,
  type EndQuery,
} from './providers';

/** What an offer comes to. */
export interface Choice {
  readonly label: string;
  readonly icon: PaletteIcon | undefined;
  /** Nothing for an element type that no view type stands for. */
  readonly sample: ViewFactory | undefined;
  readonly elementType: string | undefined;
  readonly editsLabel: boolean;
}

export type ChoiceOf<Kind> = Choice & { readonly sample: Extract<ViewFactory, { kind: Kind }> };

/** A shape that is to be one end of a connection. */
export interface KnownEnd {
  readonly node: NodePart;
  readonly end: EdgeEnd;
}

export function oppositeOf(end: EdgeEnd): EdgeEnd {
  return end === 'source' ? 'target' : 'source';
}

export function queryAbout({ node, end }: KnownEnd): EndQuery {
  return { ...node.canvas.contextOf(node.model), view: node.model, end };
}

export function relationshipIdOf({ notation }: EditDomain, line: EdgeFactory): string {
  return line.elementType ?? notation.edgeType(line.type).element ?? line.type;
}

/** The choice, or what is wrong with the offer. */
function choiceFor(
  domain: EditDomain,
  offer: AssistantOffer,
  { diagram }: ProviderContext,
): Choice | string {
  const creation = typeof offer === 'string' ? { element: offer } : offer;
  const type = domain.types.get(creation.element ?? '');
  const sample = type ? factoryFor(domain, type.id, diagram?.type) : sampleOf(domain, creation);
  if (typeof sample === 'string') return sample;
  const viewType = sample && domain.notation.viewType(sample);
  return {
    label: creation.label ?? type?.name ?? viewType?.name ?? '',
    icon: type?.icon,
    sample,
    elementType: type?.id ?? viewType?.element,
    editsLabel: creation.editsLabel ?? true,
  };
}

function isAlike(a: Choice, b: Choice): boolean {
  if (a.elementType !== b.elementType) return false;
  return a.elementType !== undefined || sameValue(a.sample, b.sample);
}

/** What all providers offer, from the highest down, each thing once. */
export function offered(
  domain: EditDomain,
  context: ProviderContext,
  question: (provider: AssistantProvider) => readonly AssistantOffer[] | undefined,
): Choice[] {
  const { providers, faults, types } = domain;
  const choices = providers.ask(assistantProviders, 'forward', context, (provider) =>
    (question(provider) ?? []).flatMap((offer) => {
      if (types.isOutOfForce(typeof offer === 'string' ? offer : (offer.element ?? ''))) return [];
      const choice = choiceFor(domain, offer, context);
      if (typeof choice !== 'string') return [choice];
      faults.report(provider, `an offer of the assistant “${provider.id}” ${choice}`);
      return [];
    }),
  );
  return choices
    .flat()
    .filter((choice, index, all) => all.findIndex((other) => isAlike(other, choice)) === index);
}

/** Advice has not been asked about these yet. */
export function offeredRelationships(known: KnownEnd, other?: NodePart): ChoiceOf<'edge'>[] {
  const { domain, canvas } = known.node;
  const query = { ...queryAbout(known), ...(other && { other: canvas.contextOf(other.model) }) };
  return offered(domain, query, (provider) => provider.relationships?.(query)).filter(
    (choice): choice is ChoiceOf<'edge'> => choice.sample?.kind === 'edge',
  );
}

/** Advice has not been asked about these yet. */
export function offeredFarEnds(known: KnownEnd, line: EdgeFactory): ChoiceOf<'node'>[] {
  const { domain } = known.node;
  const query = { ...queryAbout(known), relationship: relationshipIdOf(domain, line) };
  return offered(domain, query, (provider) => provider.farEnds?.(query)).filter(
    (choice): choice is ChoiceOf<'node'> => choice.sample?.kind === 'node',
  );
}
