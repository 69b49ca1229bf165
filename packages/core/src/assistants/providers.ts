// What an extension says about the modeling assistants. All of this is public.

import type { EdgeEnd, ElementRecord, ViewRecord } from '@armature/model';
import { Facet } from '../extension/facet';
import type { Provider, ProviderContext } from '../extension/providers';
import type { PaletteCreation } from '../palette/declarations';

/**
 * Something to make: the id of an element type, or all that a palette entry could say. A new node's
 * label opens for typing, unless `editsLabel` is false.
 */
export type AssistantOffer = string | (PaletteCreation & { readonly label?: string });

/** About the one end of a connection that is known. */
export interface EndQuery extends ProviderContext {
  readonly view: ViewRecord;
  /** Which end the view is to be: the source for its outbound handle, the target for its inbound. */
  readonly end: EdgeEnd;
}

export interface RelationshipQuery extends EndQuery {
  /** The far end, once that is known too. */
  readonly other?: ProviderContext;
}

export interface FarEndQuery extends EndQuery {
  /** The id of the relationship's element type, or for a plain line that of its edge type. */
  readonly relationship: string;
}

/**
 * Its condition is about the shape that is hovered. The menus hold what all providers offer, less
 * whatever advice would veto, so a provider need not repeat its types' rules.
 */
export interface AssistantProvider extends Provider {
  /** What the popup bar offers to make inside a shape. */
  popupTypes?(context: ProviderContext): readonly AssistantOffer[];
  relationships?(query: RelationshipQuery): readonly AssistantOffer[];
  /** What to offer to make at the far end. */
  farEnds?(query: FarEndQuery): readonly AssistantOffer[];
  /** The elements that the user can pick a far end from. Only the highest that has this is asked. */
  existing?(query: FarEndQuery): readonly ElementRecord[];
  /** The ids of the relationship types by which related elements can be shown. */
  relatedBy?(query: EndQuery): readonly string[];
}

export const assistantProviders = new Facet<AssistantProvider>('assistant providers');
