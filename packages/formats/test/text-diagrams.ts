import { Editor, describe, readDocument, writeDocument } from '@armature/core';
import { layoutOfImports } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { shapes } from '@armature/shapes';
import { uml } from '@armature/uml';
import { lifelinesOn, rowsFrom, scenarioOf } from '@armature/uml/scenarios';
import { formats } from '../src';

const measurer = { width: (text: string, { size }: { size: number }) => (text.length * size) / 2 };

export function newEditor(laysOut = false) {
  const layout = laysOut ? layoutOfImports(inProcess) : [];
  return new Editor({ extensions: [shapes, uml, formats, layout], measurer });
}

/** The open diagram, with shapes named by their labels. */
export async function shownIn(editor: Editor) {
  const { diagrams, elements, warnings } = await describe(editor);
  const { nodes, edges } = diagrams[0];
  const record = (id) => editor.model.get(id) as any;
  const nameOf = (id) => nodes.find((node) => node.id === id)?.label;
  const isShape = ({ type }) =>
    !/^table-|^uml\.(attribute|operation|literal|rule|template)/.test(type);
  return {
    editor,
    diagrams,
    elements,
    warnings,
    record,
    edges,
    nodes: nodes.filter(isShape),
    node: (label) => nodes.find((node) => node.label === label),
    /** Each shape's label and type, and the label of what holds it. */
    shapes: nodes
      .filter(isShape)
      .map(({ label, type, parent }) => [label, type, ...(parent ? [nameOf(parent)] : [])]),
    lines: edges.map(({ source, target, label }) => [nameOf(source), nameOf(target), label]),
    /** The members of classes and the cells of entities. */
    rows: nodes.filter((node) => !isShape(node) && node.label).map(({ label }) => label),
    async write(format: string) {
      const warned: string[] = [];
      const text = await writeDocument(editor, format, undefined, (one) => warned.push(one));
      return { text: String(text), warnings: warned };
    },
  };
}

export async function openText(data: string, { laysOut = false } = {}) {
  const editor = newEditor(laysOut);
  editor.open(await readDocument(editor.domain.config, { name: 'text', data }, { measurer }));
  return shownIn(editor);
}

/** The first interaction's participants and rows, each as one line of words. */
export function storyIn({ editor: { model } }: { editor: Editor }) {
  const { lifelines, steps } = scenarioOf(model, model.get(model.diagrams()[0].parent) as any);
  const nameOf = (id) => lifelines.find((one) => one.id === id)?.name;
  const said = (row) => {
    const on =
      row.kind === 'message' ? [row.from, row.to] : row.kind === 'open' ? [] : lifelinesOn(row);
    const what = row.sort ?? row.operator ?? row.placement ?? row.kind;
    return [what, on.map(nameOf).join('>'), row.text ?? row.guard].filter(Boolean).join(' ');
  };
  return {
    cast: lifelines.map(({ name, type, isActor, keyword }) =>
      [isActor && 'actor', keyword, name, type && type !== name && `: ${type}`]
        .filter(Boolean)
        .join(' '),
    ),
    rows: rowsFrom(steps).map(said),
  };
}
