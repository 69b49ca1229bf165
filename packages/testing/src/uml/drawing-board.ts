import {
  NodePart,
  PropertySheet,
  type Extension,
  type PropertyField,
  type ViewPart,
} from '@armature/core';
import type { Point } from '@armature/geometry';
import { find, plainText, type ElementRecord } from '@armature/model';
import { uml } from '@armature/uml';
import { typeIdOf, valuesOf, type Value } from '@armature/uml/model';
import { HeadlessEditor } from '../headless';

/** A headless editor with one UML diagram in a root, and a user who knows things by their names. */
export class DrawingBoard extends HeadlessEditor {
  readonly sheet = new PropertySheet(this.editor);

  constructor(diagramType = 'class', root = 'Model', extensions: Extension = []) {
    super({ extensions: [uml, extensions] });
    const records = [
      { id: 'root', kind: 'element', type: typeIdOf(root), name: root, order: 'a0' },
      { id: 'main', kind: 'diagram', type: diagramType, name: 'Main', parent: 'root', order: 'a0' },
    ] as const;
    this.editor.open({ name: 'Board', data: { records }, warnings: [] });
    this.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
  }

  get faults(): string[] {
    return this.domain.faults.all.flatMap(({ problems }) => problems);
  }

  /** All that are of exactly this metaclass, or this type of UML's. */
  all(metaclass: string): readonly ElementRecord[] {
    return this.editor.model.elementsOfType(typeIdOf(metaclass));
  }

  element(name: string): ElementRecord {
    const found = this.domain.store
      .records()
      .find((one) => one.kind === 'element' && one.name === name);
    if (found?.kind !== 'element') throw new Error(`The model has no "${name}".`);
    return found;
  }

  /** Follows a path of properties, such as `ownedAttribute.type.name`. */
  read(start: string | ElementRecord, path: string): Value[] {
    const { model } = this.editor;
    const first =
      typeof start === 'string' ? this.element(start) : find(model, 'element', start.id);
    const step = (values: Value[], name: string): Value[] =>
      values.flatMap((one) => (typeof one === 'object' ? valuesOf(model, one, name) : []));
    return path.split('.').reduce(step, first ? [first] : []);
  }

  /** The last view of the element of this name on the open diagram. */
  view(name: string): ViewPart {
    const views = this.editor.model.referrersOf(this.element(name).id);
    const part = views.flatMap(({ id }) => this.canvas.viewPart(id) ?? []).at(-1);
    if (!part) throw new Error(`The diagram does not show "${name}".`);
    return part;
  }

  /** On a shape's name. */
  head(name: string): Point {
    const { x, y, width } = this.view(name).bounds;
    return { x: x + width / 2, y: y + (this.view(name).model.type === 'uml.package' ? 26 : 15) };
  }

  /** The text of a shape: its header, and then each row that shows. */
  textOf(name: string): string[] {
    const texts = (part: ViewPart): string[] => [
      plainText(part.model.label),
      ...(part instanceof NodePart ? part.childNodes : [])
        .filter((one) => !one.isHidden)
        .flatMap(texts),
    ];
    return texts(this.view(name)).filter(Boolean);
  }

  /** Puts down a shape from the palette, and types its name. */
  draw(metaclass: string, text: string, x: number, y: number): this {
    return this.choose(typeIdOf(metaclass)).click({ x, y }).type(text);
  }

  connect(tool: string, from: string, to: string): this {
    return this.choose(`uml.${tool}`).drag(this.head(from), this.head(to)).key('Escape');
  }

  /** The line that was drawn last. */
  get line(): ViewPart {
    const lines = this.editor.model
      .viewsIn(this.editor.diagramId ?? '')
      .filter(({ kind }) => kind === 'edge');
    return this.part(lines.at(-1)?.id ?? 'a line');
  }

  /** Presses a button of the bar over a shape. */
  popUp(name: string, label: string): this {
    const { assistants } = this.moveTo(this.head(name)).wait(200).canvas;
    const item = assistants.offering?.popup.find((one) => one.label === label);
    if (!item) throw new Error(`"${name}" does not offer "${label}".`);
    assistants.choose(item);
    return this;
  }

  /** Types each text into the open editor, and presses Enter. Then leaves the blank row that follows. */
  enter(...texts: string[]): this {
    const { directEdit } = this.domain;
    for (const text of texts) {
      directEdit.setText(text);
      directEdit.enter();
    }
    if (!directEdit.session?.isRejected) directEdit.cancel();
    return this;
  }

  /** Opens a view's label, and types over it. */
  retype(part: ViewPart, text: string): this {
    part.perform({ kind: 'directEdit', field: 'label' });
    return this.enter(text);
  }

  select(...names: string[]): this {
    this.canvas.selection.set(names.map((name) => this.view(name)));
    return this;
  }

  field(tab: string, label: string): PropertyField {
    this.sheet.chooseTab(tab);
    const page = this.sheet.read();
    const fields = page.sections.flatMap((section) =>
      section.kind === 'custom' ? [] : section.kind === 'text' ? section.field : section.fields,
    );
    const field = page.openTab === tab && fields.find((one) => one.label === label);
    if (!field) throw new Error(`The tab "${tab}" has no field "${label}".`);
    return field;
  }
}

/** `Order` and `Item`, side by side. */
export function twoClasses(extensions?: Extension): DrawingBoard {
  return new DrawingBoard('class', 'Model', extensions)
    .draw('Class', 'Order', 150, 150)
    .draw('Class', 'Item', 650, 150);
}
