import {
  PropertySheet,
  attachExplorer,
  elementTypes,
  type Extension,
  type ModelViewer,
  type PropertyField,
  type TextSection,
} from '@armature/core';
import { create, find, set, type ElementRecord } from '@armature/model';
import { HeadlessEditor, type HeadlessOptions } from '../../headless';

const ROW_HEIGHT = 20;

const types = elementTypes.of(
  { id: 'vertex', name: 'Vertex' },
  {
    id: 'place',
    name: 'Place',
    supertypes: ['vertex'],
    attributes: { tokens: 0, isStart: false, weights: [1] },
  },
  { id: 'transition', name: 'Transition', supertypes: ['vertex'] },
  { id: 'arc', name: 'Arc' },
);

const ELEMENTS = [
  { id: 'p1', type: 'place', name: 'Ready', attributes: { tokens: 2 } },
  { id: 'p2', type: 'place', name: 'Done' },
  { id: 't1', type: 'transition', name: 'Work', references: { feeds: ['p1', 'p2'] } },
];

/** A section that edits the text attribute with its own id. */
export function textSection(id: string, tab: string, more: Partial<TextSection> = {}): TextSection {
  return {
    id,
    tab,
    label: id,
    read: ({ attributes }) => attributes?.[id],
    write: (element, text) => [set(element.id, { attributes: { [id]: text } })],
    ...more,
  };
}

/** A small net, in which `p1` has the view `p1View` and so on. `plain` is a view with no element. */
export class Net extends HeadlessEditor {
  readonly sheet: PropertySheet;
  readonly explorer: ModelViewer = attachExplorer(this.editor, ROW_HEIGHT);

  constructor(extensions: Extension = [], options: HeadlessOptions = {}) {
    super({ ...options, extensions: [extensions, types] });
    const node = { kind: 'node', type: 'rectangle', parent: this.editor.diagramId ?? '' } as const;
    const arc = { id: 'a1', type: 'arc', parent: 't1', source: 'p1', target: 't1' };
    const edits = [
      ...[...ELEMENTS, arc].map((element) => create({ kind: 'element', ...element })),
      ...ELEMENTS.map(({ id, name }, index) =>
        create({ ...node, id: `${id}View`, element: id, label: name, x: index * 200, y: 0 }),
      ),
      create({ ...node, id: 'plain', x: 0, y: 200 }),
    ];
    this.domain.store.transact('outside', (tx) => {
      for (const edit of edits) if (edit.kind === 'create') tx.create(edit.record);
    });
    this.sheet = new PropertySheet(this.editor);
  }

  get tabs(): string[] {
    return this.sheet.read().tabs.map(({ id }) => id);
  }

  get fields(): PropertyField[] {
    return this.sheet.read().sections.flatMap((section) => {
      if (section.kind === 'custom') return [];
      return section.kind === 'text' ? section.field : section.fields;
    });
  }

  get faults(): string[] {
    return this.domain.faults.all.flatMap(({ problems }) => problems);
  }

  select(...ids: string[]): this {
    this.editor.select(ids);
    return this;
  }

  /** The explorer's rows, each indented by its depth. */
  get rows(): string[] {
    return this.explorer.rows.map(({ level, name }) => '  '.repeat(level - 1) + name);
  }

  /** Clicks a row of the explorer, given its element's id. */
  clickRow(id: string, { shift = false, isDouble = false } = {}): this {
    const { explorer, domain } = this;
    const index = explorer.rows.findIndex(({ modelId }) => modelId === id);
    if (index < 0) throw new Error(`The explorer has no row for "${id}".`);
    const pointer = {
      screen: { x: 50, y: (index + 0.5) * ROW_HEIGHT },
      modifiers: { shift, alt: false, mod: false, ctrl: false },
      button: 'primary',
    } as const;
    domain.dispatch(explorer, { ...pointer, type: 'pointerDown', isPressed: true });
    domain.dispatch(explorer, { ...pointer, type: 'pointerUp', isPressed: false });
    if (isDouble) domain.dispatch(explorer, { ...pointer, type: 'doubleClick' });
    return this;
  }

  expand(id: string, isExpanded = true): this {
    const row = this.explorer.rows.find(({ modelId }) => modelId === id);
    if (!row) throw new Error(`The explorer has no row for "${id}".`);
    this.explorer.setExpanded(row, isExpanded);
    return this;
  }

  openTab(id: string): this {
    this.sheet.chooseTab(id);
    return this;
  }

  field(label: string): PropertyField {
    const field = this.fields.find((one) => one.label === label);
    if (!field) throw new Error(`The open tab has no field "${label}".`);
    return field;
  }

  element(id: string): ElementRecord | undefined {
    return find(this.editor.model, 'element', id);
  }
}
