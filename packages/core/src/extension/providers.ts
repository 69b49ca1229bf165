import {
  Emitter,
  type DiagramRecord,
  type ElementRecord,
  type ModelReader,
  type Unsubscribe,
  type ViewRecord,
} from '@armature/model';
import type { Configuration } from './configuration';
import { PRECEDENCES, type Facet, type Precedence } from './facet';
import type { Faults } from './faults';

/** What a provider is asked about. */
export interface ProviderContext {
  readonly editorId: string;
  readonly model: ModelReader;
  readonly diagram?: DiagramRecord | undefined;
  readonly view?: ViewRecord | undefined;
  readonly element?: ElementRecord | undefined;
}

/** All that is given must hold. Within a list, one match is enough. */
export interface Condition {
  readonly editors?: readonly string[];
  readonly diagramTypes?: readonly string[];
  /** The kind of the view, or `diagram` where there is none. */
  readonly partKinds?: readonly ('diagram' | ViewRecord['kind'])[];
  readonly viewTypes?: readonly string[];
  /** Any type that the element matches counts, supertypes included. */
  readonly elementTypes?: readonly string[];
  test?(context: ProviderContext): boolean;
}

/** One of several that can answer for a service, such as the palette. */
export interface Provider {
  readonly id: string;
  /** `medium` by default. */
  readonly priority?: Precedence;
  readonly when?: Condition;
}

/** Who is asked: the highest, all from high to low, all from low to high, or the lowest. */
export type Strategy = 'first' | 'forward' | 'reverse' | 'last';

function rankOf({ priority = 'medium' }: Provider): number {
  return PRECEDENCES.indexOf(priority);
}

function allows(wanted: readonly string[] | undefined, actual: string | undefined): boolean {
  return wanted === undefined || (actual !== undefined && wanted.includes(actual));
}

/** An editor's providers: those of its extensions, and then those registered since. */
export class Providers {
  /** Fires with the service whose providers have changed. */
  readonly changed = new Emitter<Facet<Provider>>();

  private readonly registered = new Map<Facet<Provider>, readonly Provider[]>();

  constructor(
    private readonly config: Configuration,
    private readonly faults: Faults,
    private readonly isOfType: (element: ElementRecord, type: string) => boolean,
  ) {}

  /** One whose id is taken is reported, and left out. */
  register<P extends Provider>(service: Facet<P>, provider: P): Unsubscribe {
    const { id } = provider;
    if (this.listOf(service).some((other) => other.id === id)) {
      this.faults.report(provider, `the id “${id}” is already used among the ${service.name}`);
      return () => {};
    }
    this.replaceList(service, [...this.registeredFor(service), provider]);
    return () =>
      this.replaceList(
        service,
        this.registeredFor(service).filter((other) => other !== provider),
      );
  }

  /**
   * The answers of the providers whose conditions hold, in the strategy's order. One that throws
   * is reported and passed over, so under `first` and `last` the next is asked in its place.
   */
  ask<P extends Provider, Answer>(
    service: Facet<P>,
    strategy: Strategy,
    context: ProviderContext,
    question: (provider: P) => Answer,
  ): Answer[] {
    const descending = this.listOf(service).toSorted((a, b) => rankOf(a) - rankOf(b));
    const isDescending = strategy === 'first' || strategy === 'forward';
    const answers: Answer[] = [];
    for (const provider of isDescending ? descending : descending.reverse()) {
      this.faults.guard(provider, `the provider “${provider.id}”`, () => {
        if (this.holds(provider.when, context)) answers.push(question(provider));
      });
      if (answers.length > 0 && (strategy === 'first' || strategy === 'last')) break;
    }
    return answers;
  }

  /** It throws whatever the condition's own test does. */
  holds(condition: Condition | undefined, context: ProviderContext): boolean {
    if (!condition) return true;
    const { editorId, diagram, view, element } = context;
    const isOfType = (type: string): boolean => !!element && this.isOfType(element, type);
    return (
      allows(condition.editors, editorId) &&
      allows(condition.diagramTypes, diagram?.type) &&
      allows(condition.partKinds, (view ?? diagram)?.kind) &&
      allows(condition.viewTypes, view?.type) &&
      (condition.elementTypes?.some(isOfType) ?? true) &&
      (condition.test?.(context) ?? true)
    );
  }

  private listOf<P extends Provider>(service: Facet<P>): readonly P[] {
    return [...this.config.distinct(service), ...this.registeredFor(service)];
  }

  private registeredFor<P extends Provider>(service: Facet<P>): readonly P[] {
    // Only `register` can have put a list under this key.
    return (this.registered.get(service) ?? []) as readonly P[];
  }

  private replaceList<P extends Provider>(service: Facet<P>, providers: readonly P[]): void {
    this.registered.set(service, providers);
    this.changed.emit(service);
  }
}
