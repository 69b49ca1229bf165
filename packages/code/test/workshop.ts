import { validateDocument } from '@armature/core';
import { importLayoutOn } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { parseDocument, plainText, resourceOf, serializeDocument } from '@armature/model';
import { DrawingBoard } from '@armature/testing/uml';
import { code } from '../src/extension';
import { MemoryFolder } from '../src/folders';
import { allTypesIn } from '../src/mirror/marks';
import { LocalService } from '../src/service/local';
import { SourceSession, compareWithSource } from '../src/session';
import { parser } from './parser';

export const sorted = (texts) => Array.from(texts, String).sort();

/** A headless editor that follows a folder in memory. */
export class Workshop extends DrawingBoard {
  session = new SourceSession(this.editor, importLayoutOn(inProcess));
  /** The path of each file, each time that it is parsed for its outline. */
  parsed = [];

  constructor(files) {
    super('class', 'Model', code);
    this.folder = files instanceof MemoryFolder ? files : new MemoryFolder('project', files);
  }

  static async of(files, diagram) {
    const workshop = new Workshop(files);
    await workshop.session.reverse(workshop.newService(), { name: 'project', folder: '.' });
    await workshop.session.drawAll();
    return diagram ? workshop.show(diagram) : workshop;
  }

  newService() {
    const counting = Object.create(parser);
    counting.outline = (path, text) => {
      this.parsed.push(path);
      return parser.outline(path, text);
    };
    return new LocalService(this.folder, counting);
  }

  /** A class, rather than its constructor. */
  element(name) {
    return (
      allTypesIn(this.editor.model).find(
        (type) => type.name === name && !resourceOf(this.editor.model, type.id),
      ) ?? super.element(name)
    );
  }

  show(name) {
    this.editor.showDiagram(this.editor.model.diagrams().find((one) => one.name === name).id);
    this.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
    return this;
  }

  get saved() {
    return serializeDocument(this.editor.data);
  }

  /** Saves the document, and opens it in another editor after `meanwhile`. */
  async reopened(meanwhile = () => {}) {
    const { saved } = this;
    this.session.disconnect();
    meanwhile();
    const other = new Workshop(this.folder);
    other.editor.open({ name: 'project', data: parseDocument(saved), warnings: [] });
    await other.session.follow(other.newService());
    return other;
  }

  async settle() {
    await new Promise((resolve) => setTimeout(resolve));
    await this.session.settled();
    return this;
  }

  /** Replaces some of a file, as another program would. */
  editFile(path, before, after) {
    const text = this.folder.textOf(path);
    if (!text.includes(before)) throw new Error(`${path} has no "${before}".`);
    this.folder.set(path, text.replaceAll(before, after));
    return this.settle();
  }

  async pending() {
    await this.settle();
    return this.session.pending.map(({ label }) => label);
  }

  async apply() {
    await this.session.apply();
    return this.settle();
  }

  get texts() {
    return Object.fromEntries(
      sorted(this.folder.files.keys()).map((path) => [path, this.folder.textOf(path)]),
    );
  }

  async differences() {
    const service = new LocalService(this.folder, parser);
    const { differences } = compareWithSource(this.editor.model, await service.load());
    await service.close();
    return differences.map(({ subject, message }) => `${subject} ${message}`);
  }

  get violations() {
    return validateDocument(this.domain).map(({ message }) => message);
  }

  /** Such as `association Order Item`, for each line of the open diagram. */
  get lines() {
    const { model } = this.editor;
    const nameAt = (view) => model.get(model.get(view).element).name;
    return model
      .viewsIn(this.editor.diagramId)
      .filter(({ kind }) => kind === 'edge')
      .map(
        ({ type, source, target }) =>
          `${type.slice('uml.'.length)} ${nameAt(source)} ${nameAt(target)}`,
      )
      .sort();
  }

  /** The names of the shapes of the open diagram. */
  get shapes() {
    return this.editor.model
      .viewsIn(this.editor.diagramId)
      .filter(({ kind }) => kind === 'node')
      .map(({ element }) => String(this.editor.model.get(element).name))
      .sort();
  }

  /** The row of a shape whose text has this in it. */
  row(shape, text) {
    const rows = this.view(shape).childNodes.flatMap((list) => list.childNodes);
    const found = rows.find(({ model }) => plainText(model.label).includes(text));
    if (!found) throw new Error(`${shape} has no row "${text}".`);
    return found;
  }
}
