import type { AttributeValue, Edit, ElementRecord, ModelReader } from '@armature/model';
import type { EditorHandle } from '../extension/editor-handle';
import type { Condition, ProviderContext } from '../extension/providers';

/**
 * Owns a panel's categories and tabs. An editor uses the one that has its own id, or else the stock
 * one, `armature`. A subject is a selected view or element or, with nothing selected, the diagram.
 */
export interface PropertyContributor {
  readonly id: string;
  /** What `inputTypes` are matched against. By default, the element's types and the view's. */
  typesOf?(subject: ProviderContext): readonly string[];
  /** The panel's title. By default, an element's name and type. */
  titleOf?(subjects: readonly ProviderContext[]): string | undefined;
  /** The ids of the actions to offer beside the title. */
  actionsFor?(subjects: readonly ProviderContext[]): readonly string[];
}

/** Keeps tabs together. Every contributor has the category `Core`, which comes first. */
export interface PropertyCategory {
  readonly id: string;
  /** `armature` by default. */
  readonly contributor?: string;
  /** The id of the category that this one follows. */
  readonly after?: string;
}

/** It is hidden while none of its sections shows. */
export interface PropertyTab {
  readonly id: string;
  readonly label: string;
  /** `armature` by default. */
  readonly contributor?: string;
  /** `Core` by default. */
  readonly category?: string;
  /** The id of the tab that this one follows in its category. In `Core`, `general` by default. */
  readonly after?: string;
}

/** Where a section goes, and when it shows. */
export interface SectionPlacement {
  readonly id: string;
  /** A tab of your own, or one of the stock `general`, `appearance` and `advanced`. */
  readonly tab: string;
  /** The id of the section that this one follows in its tab. */
  readonly after?: string;
  /** The filter, which every subject must pass. */
  readonly when?: Condition;
  /** For a section with no filter: every subject must have one of these types. */
  readonly inputTypes?: readonly string[];
  /** Shows it only for exactly this many subjects. */
  readonly enablesFor?: number;
}

/** One labelled value of an element, as text. */
export interface FieldSpec {
  readonly id: string;
  readonly label: string;
  /** Names the undo step. By default it is made from the label. */
  readonly command?: string;
  /** A heading, which shows above the first of the neighbouring fields that have it. */
  readonly group?: string | undefined;
  /** By default one line of text. A `flag` is a check box, whose text is `true` or `false`. */
  readonly control?: 'flag' | 'choice' | 'lines' | 'code' | undefined;
  /** All that a `choice` can be. For a line of text, what to suggest. */
  choices?(element: ElementRecord, model: ModelReader): readonly string[];
  /** An unset value shows as a blank. */
  read(element: ElementRecord, model: ModelReader): AttributeValue | undefined;
  /** Returns the edits, or the reason why the text is refused. Without it the field is disabled. */
  write?(element: ElementRecord, text: string, model: ModelReader): readonly Edit[] | string;
}

/** One field. It shows only while every subject has an element. */
export interface TextSection extends SectionPlacement, FieldSpec {}

/** Fields that follow from the element. Of several elements, those whose ids all of them have show. */
export interface FieldSection extends SectionPlacement {
  fields(element: ElementRecord, model: ModelReader): readonly FieldSpec[];
}

/** What a section's component is given. It is rendered again after each edit. */
export interface SectionProps {
  /** The primary one comes last. */
  readonly subjects: readonly ProviderContext[];
  readonly editor: EditorHandle;
  /** Whether the subjects cannot be changed, so that the section's controls should be disabled. */
  readonly isReadOnly: boolean;
}
