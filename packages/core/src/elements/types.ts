import type { Edit, ElementRecord, MergeRules, ModelReader, RecordId } from '@armature/model';
import { Facet } from '../extension/facet';
import type { PaletteIcon } from '../palette/declarations';
import type { FieldSpec } from '../properties/types';
import type { Library } from '../editor/libraries';

/** The ends that a relationship is to have. While it is being drawn, one may be missing. */
export interface Ends {
  readonly source: ElementRecord | undefined;
  readonly target: ElementRecord | undefined;
}

/** Within `attributes` and `references`, only the keys that are given change. */
export type ElementFields = Partial<Omit<ElementRecord, 'id' | 'kind'>>;

interface About<Kind extends string> {
  readonly kind: Kind;
  /** As it is, or for a creation as it is to be. */
  readonly element: ElementRecord;
  /** Given whenever a relationship gets an end. */
  readonly ends?: Ends;
}

/** A semantic edit. Every change to an element becomes one, whoever asked for it. */
export type ElementRequest =
  | (About<'createElement' | 'createRelationship'> & {
      /** The type that was asked for. If that is a specialization, the element has what it refines. */
      readonly type: string;
    })
  /** Follows a creation, in the same step. A duplicate is not configured. */
  | About<'configure'>
  | (About<'duplicate'> & { readonly original: RecordId })
  | (About<'set' | 'move' | 'reorient'> & { readonly fields: ElementFields })
  /** The element's contents, relationships and views go in `destroyDependents`, as part of this. */
  | (About<'destroyElement' | 'destroyDependents'> & {
      /** Whether it goes because its owner, one of its ends or its view's container does. */
      readonly isDependent: boolean;
    })
  /** The element gives up its references to one that is being destroyed. */
  | (About<'destroyReference'> & { readonly fields: ElementFields; readonly lost: RecordId });

/** What a type, or advice on it, has to say about edits. Returning nothing is having no opinion. */
export interface EditRules {
  /**
   * Returns a reason, which the user reads, to block the whole edit. A relationship that lacks an
   * end and is not vetoed is fine so far: the gesture goes on.
   */
  veto?(request: ElementRequest, model: ModelReader): string | undefined;
  /** Names the owner of a new element. For a relationship it is asked once both ends are valid. */
  findContainer?(request: ElementRequest, model: ModelReader): RecordId | undefined;
  /** Returns edits to make in place of the default. Those of this same element are made as given. */
  instead?(request: ElementRequest, model: ModelReader): readonly Edit[] | undefined;
}

/** A metamodel type's default behaviour. A subtype that has none takes its supertype's. */
export interface EditHelper extends EditRules {
  /** Returns the edits that complete a new element, such as those that give a gate its terminals. */
  configure?(element: ElementRecord, model: ModelReader): readonly Edit[];
}

/** Joins the edits of a type's elements: before the helper's default, and after it. */
export interface EditAdvice extends EditRules {
  /** Returns fields to change in what is being created or set. It is asked before any veto. */
  amend?(request: ElementRequest, model: ModelReader): ElementFields | undefined;
  before?(request: ElementRequest, model: ModelReader): readonly Edit[] | undefined;
  after?(request: ElementRequest, model: ModelReader): readonly Edit[] | undefined;
}

export interface ElementAdvice extends EditAdvice {
  readonly id: string;
  /** The id of the element type that it advises. */
  readonly type: string;
  /** Whether it also reaches the subtypes of a metamodel type. */
  readonly isInheritable?: boolean;
}

interface BaseType {
  readonly id: string;
  readonly name: string;
  /** By default it is pictured by its view's figure. */
  readonly icon?: PaletteIcon;
  /** What a new element starts with. */
  readonly attributes?: ElementRecord['attributes'];
}

/** Stands for a class of the model. Its id is what an element's record has as its type. */
export interface MetamodelType extends BaseType {
  readonly supertypes?: readonly string[];
  readonly helper?: EditHelper;
  /**
   * Whether an element and its view are one thing to the user, as a gate is: deleting, copying or
   * moving the view then does the same to the element. Subtypes inherit it.
   */
  readonly belongsToView?: boolean;
  /** Whether a copy of its view, on a diagram that shows it already, gets a copy of it. Inherited. */
  readonly isShownOnce?: boolean;
  /**
   * The types of diagram on which a copy of its view always gets a copy of it, with its relationships
   * to itself. Only the copy of a whole diagram shows the same element. Inherited.
   */
  readonly copiedOn?: readonly string[];
  /** The rows of the properties' table, in place of its record's own fields. Inherited. */
  tableRows?(element: ElementRecord, model: ModelReader): readonly FieldSpec[];
  /** With `false`, the properties have no field for its name. Inherited. */
  readonly hasName?: boolean;
  /** The type that `describe()` gives, by default the id. With `false`, it lists no such element. */
  readonly describedAs?: string | false;
  /** The ids of the types that the explorer offers to make inside it, less those that are vetoed. Inherited. */
  readonly childTypes?: readonly string[];
  /** The text of its row in the explorer, by default its name. Inherited. */
  rowText?(element: ElementRecord, model: ModelReader): string | undefined;
  /** Whether the explorer lists it and what it owns, as it does by default. Inherited. */
  hasRow?(element: ElementRecord): boolean;
  /** For comparing and merging two versions of a document. Inherited. */
  readonly versioning?: MergeRules;
}

/** Refines other types. Its elements are stored with the metamodel type that it comes down to. */
export interface SpecializationType extends BaseType {
  readonly specializes: readonly string[];
  /** As `Profile::Stereotype`. It is applied to a new element, and only those that carry it match. */
  readonly stereotype?: string;
  readonly advice?: EditAdvice;
  /** With neither this nor a stereotype, every element of the specialized types matches. */
  matches?(element: ElementRecord, model: ModelReader): boolean;
}

export type ElementType = MetamodelType | SpecializationType;

/** A family of types and advice. It is in force in the editors that it names, or else in all. */
export interface ClientContext {
  readonly id: string;
  readonly editors?: readonly string[];
}

/** Confines types and advice to a client context. What no binding names acts everywhere. */
export interface TypeBinding {
  readonly context: string;
  readonly ids?: readonly string[];
  readonly pattern?: RegExp;
}

/** How a language that has profiles applies stereotypes. Names are as `Profile::Stereotype`. */
export interface StereotypeSupport {
  isApplied(element: ElementRecord, stereotype: string, model: ModelReader): boolean;
  /** The edits that apply it, and its profile too if need be. That may be in one of the libraries. */
  apply(
    element: ElementRecord,
    stereotype: string,
    model: ModelReader,
    libraries: readonly Library[],
  ): readonly Edit[] | string;
}

export const elementTypes = new Facet<ElementType>('element types');
export const elementAdvice = new Facet<ElementAdvice>('element advice');
export const clientContexts = new Facet<ClientContext>('client contexts');
export const typeBindings = new Facet<TypeBinding>('type bindings');
/** The first of these serves. */
export const stereotypeSupport = new Facet<StereotypeSupport>('stereotype support');

export function isSpecialization(type: ElementType): type is SpecializationType {
  return 'specializes' in type;
}
