import { Emitter, type ElementRecord } from '@armature/model';
import { actions, actionsOf, type Action } from '../editor/actions';
import type { Editor } from '../editor/editor';
import { typeNameOf } from '../elements/names';
import type { ProviderContext } from '../extension/providers';
import {
  NAME_SECTION,
  STOCK_CONTRIBUTOR,
  propertyContributors,
  type CustomSection,
  type PropertySection,
} from './contributions';
import { fieldOf, sharedFields, type PropertyField } from './fields';
import { propertyInputOf, type PropertyInput } from './subjects';
import { tableRowsOf } from './table';
import { tabsOf, type FilledTab } from './tabs';
import type { FieldSection, FieldSpec, PropertyContributor } from './types';

export type ShownSection = { readonly id: string } & (
  | { readonly kind: 'text'; readonly field: PropertyField }
  | { readonly kind: 'table' | 'fields'; readonly fields: readonly PropertyField[] }
  | { readonly kind: 'custom'; readonly section: CustomSection }
);

/** All that the panel shows. It is good until the selection or the document changes. */
export interface PropertyPage extends PropertyInput {
  readonly title: string | undefined;
  readonly actions: readonly Action[];
  readonly tabs: readonly FilledTab[];
  readonly openTab: string | undefined;
  /** Those of the open tab. */
  readonly sections: readonly ShownSection[];
}

/** The properties panel without its pixels: one contributor's tabs, for the current selection. */
export class PropertySheet {
  readonly tabChosen = new Emitter();

  private contributor: PropertyContributor = { id: STOCK_CONTRIBUTOR };
  private tabs: readonly FilledTab[] = [];
  private chosenTab: string | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly contributorId?: string,
  ) {
    this.collect();
    editor.domain.config.changed.subscribe(() => this.collect());
  }

  private collect(): void {
    const { editor, contributorId } = this;
    const { config, editorId } = editor.domain;
    const id =
      contributorId ?? config.find(propertyContributors, editorId)?.id ?? STOCK_CONTRIBUTOR;
    this.contributor = config.find(propertyContributors, id) ?? { id };
    this.tabs = tabsOf(editor.domain, id);
  }

  /** The tab is then open whenever the selection has it. At other times the first one is. */
  chooseTab(id: string): void {
    this.chosenTab = id;
    this.tabChosen.emit();
  }

  /** Runs the filters, and then the readers of the open tab. */
  read(): PropertyPage {
    const input = propertyInputOf(this.editor);
    const tabs = this.tabs
      .map((tab) => ({ ...tab, sections: tab.sections.filter((one) => this.shows(one, input)) }))
      .filter(({ sections }) => sections.length > 0);
    const open = tabs.find(({ id }) => id === this.chosenTab) ?? tabs[0];
    return {
      ...input,
      title: this.titleFor(input),
      actions: this.actionsFor(input),
      tabs,
      openTab: open?.id,
      sections: open?.sections.flatMap((section) => this.show(section, input) ?? []) ?? [],
    };
  }

  private shows(section: PropertySection, { kind, subjects, elements }: PropertyInput): boolean {
    const { faults, providers } = this.editor.domain;
    const { id, when, inputTypes, enablesFor = subjects.length } = section;
    if (subjects.length === 0 || subjects.length !== enablesFor) return false;
    const fits = 'Component' in section ? (section.showsFor ?? kind) === kind : elements.length > 0;
    if (!fits || (id === NAME_SECTION && !elements.every((one) => this.isNamed(one)))) return false;

    const passes = (): boolean => {
      if (when) return subjects.every((subject) => providers.holds(when, subject));
      if (!inputTypes) return true;
      return subjects.every((one) => this.typesOf(one).some((type) => inputTypes.includes(type)));
    };
    return faults.guard(section, `the filter of “${id}”`, passes) ?? false;
  }

  private show(section: PropertySection, input: PropertyInput): ShownSection | undefined {
    const { domain } = this.editor;
    const { id } = section;
    if ('Component' in section) return { id, kind: 'custom', section };
    if ('isTable' in section) {
      const rows = tableRowsOf(domain, input.elements);
      return {
        id,
        kind: 'table',
        fields: rows.flatMap((row) => fieldOf(domain, row, input) ?? []),
      };
    }
    if ('fields' in section) {
      const fields = this.specsOf(section, input).flatMap(
        (one) => fieldOf(domain, one, input, section) ?? [],
      );
      return { id, kind: 'fields', fields };
    }
    const field = fieldOf(domain, section, input);
    return field && { id, kind: 'text', field };
  }

  private specsOf(section: FieldSection, { elements }: PropertyInput): readonly FieldSpec[] {
    const { faults, store } = this.editor.domain;
    const ask = (): readonly FieldSpec[] =>
      sharedFields(elements, (one) => section.fields(one, store));
    return faults.guard(section, `the fields of “${section.id}”`, ask) ?? [];
  }

  private isNamed({ type }: ElementRecord): boolean {
    return this.editor.domain.types.inherited(type, 'hasName')?.hasName ?? true;
  }

  private typesOf(subject: ProviderContext): readonly string[] {
    const mapped = this.ask('type mapper', () => this.contributor.typesOf?.(subject));
    if (mapped) return mapped;
    const { element, view, model } = subject;
    const matching = element ? this.editor.domain.types.typesOf(element, model) : [];
    const own = [element, view].flatMap((record) => record?.type ?? []);
    return [...own, ...matching.map(({ id }) => id)];
  }

  private titleFor({ subjects, elements }: PropertyInput): string | undefined {
    const provided = this.ask('label provider', () => this.contributor.titleOf?.(subjects));
    const [first] = elements;
    if (provided !== undefined || !first) return provided;
    if (elements.length > 1) return `${elements.length} elements`;
    const type = typeNameOf(this.editor.domain, first);
    return first.name ? `${type}: ${first.name}` : type;
  }

  private actionsFor({ subjects }: PropertyInput): Action[] {
    const { editor, contributor } = this;
    const { config, faults } = editor.domain;
    function offered(wanted: string): Action[] {
      const found = actionsOf(editor).filter(({ id }) => id === wanted);
      // A read-only editor knows actions that it does not offer.
      if (found.length > 0 || config.find(actions, wanted)) return found;
      faults.report(contributor, `“${contributor.id}” names the unknown action “${wanted}”`);
      return [];
    }
    const provide = (): Action[] | undefined => contributor.actionsFor?.(subjects).flatMap(offered);
    return this.ask('action provider', provide) ?? [];
  }

  private ask<Answer>(role: string, question: () => Answer): Answer | undefined {
    const { contributor } = this;
    return this.editor.domain.faults.guard(
      contributor,
      `the ${role} of “${contributor.id}”`,
      question,
    );
  }
}
