import { writeFiles, type Editor } from '@armature/core';
import { ancestorsOf } from '@armature/model';
import { parseXml, type XmlElement } from '../src/xml';
import { openDrawn } from './xmi';

/** Papyrus's three files, by extension. */
export async function exportForPapyrus(editor: Editor, stem = 'model') {
  const warnings: string[] = [];
  const files = await writeFiles(editor, stem, 'uml', undefined, (one) => warnings.push(one));
  const [uml = '', notation = '', di = ''] = files.map(({ data }) => String(data));
  const reopen = () => openDrawn(uml, { name: `${stem}.uml`, others: files.slice(1) });
  return { files, uml, notation, di, warnings, reopen };
}

export function elementsIn(root: XmlElement): XmlElement[] {
  return [root, ...root.children.flatMap(elementsIn)];
}

/** Every XML element by its id, with all that it says itself, and the ids of those that it holds. */
export function factsIn(notation: string): Record<string, unknown> {
  const own = ({ name, attributes, children }: XmlElement): unknown => ({
    name,
    ...Object.fromEntries(
      Object.entries(attributes).filter(([key]) => !/^xmlns|^xmi:version/.test(key)),
    ),
    children: children.map((child) => child.attributes['xmi:id'] ?? own(child)),
  });
  const identified = elementsIn(parseXml(notation)).filter(
    ({ attributes }) => attributes['xmi:id'],
  );
  return Object.fromEntries(identified.map((one) => [one.attributes['xmi:id'], own(one)]));
}

/** What would make EMF refuse the file, or Papyrus show a broken view. */
export function faultsIn(notation: string, uml: string, modelFile = 'model.uml'): string[] {
  const root = parseXml(notation);
  const all = elementsIn(root);
  const idsIn = (elements: XmlElement[]) =>
    elements.flatMap(({ attributes }) => attributes['xmi:id'] ?? []);
  const [ids, modelIds] = [idsIn(all), new Set(idsIn(elementsIn(parseXml(uml))))];
  const known = new Set(ids);
  const faults = known.size < ids.length ? ['an id is repeated'] : [];
  for (const { name, attributes } of all) {
    const ends = name === 'edges' ? [attributes['source'], attributes['target']] : [];
    for (const id of ends) if (id && !known.has(id)) faults.push(`no view ${id}`);
    const [file, id = ''] = attributes['href']?.split('#') ?? [];
    if (file === modelFile && !modelIds.has(id)) faults.push(`no element ${id}`);
    for (const prefix of [name, attributes['xmi:type'] ?? '', ...Object.keys(attributes)].map(
      (one) => /^(\w+):/.exec(one)?.[1],
    ))
      if (prefix && prefix !== 'xmlns' && !notation.includes(`xmlns:${prefix}=`))
        faults.push(`no namespace ${prefix}`);
  }
  return faults;
}

/** Each view that shows an element, by that element's id: its type, its parts' types, and its host's or ends' elements. */
export function formsIn(notation: string) {
  const all = elementsIn(parseXml(notation));
  const shownBy = (view?: XmlElement) =>
    view?.children.find(({ name }) => name === 'element')?.attributes['href']?.split('#')[1];
  const byId = new Map(all.map((one) => [one.attributes['xmi:id'], one]));
  const isPart = ({ name, attributes }: XmlElement) =>
    name === 'children' &&
    attributes['xmi:type'] !== 'notation:Shape' &&
    /^[A-Z]\w+_/.test(attributes['type'] ?? '');
  const formsWithin = (
    parent: XmlElement,
    place: string,
  ): [string, { type?: string; parts: (string | undefined)[] }][] =>
    parent.children.flatMap((view) => {
      const { type, source, target } = view.attributes;
      const element =
        view.name === 'edges' || view.attributes['xmi:type'] === 'notation:Shape'
          ? shownBy(view)
          : undefined;
      if (!['children', 'edges'].includes(view.name) || view.attributes['visible'] === 'false')
        return [];
      const ends = [source, target].flatMap((id) => (id && shownBy(byId.get(id))) || []).sort();
      // Early Papyrus ends a message on an execution, and later ones on its lifeline.
      const key = `${place} ${element} ${type?.startsWith('Message') ? '' : ends.join()}`;
      const parts = view.children.filter(isPart).map(({ attributes }) => attributes['type']);
      const isOwn = element && /_/.test(type ?? '');
      return [
        ...(isOwn ? [[key, { type, parts }] as never] : []),
        ...formsWithin(view, `${place}/${type}`),
      ];
    });
  return new Map(
    all
      .filter(({ name }) => name === 'notation:Diagram')
      .flatMap((one) => formsWithin(one, `${one.attributes['name']}:${one.attributes['type']}`)),
  );
}

/** What Papyrus needs and we do not, or the other way round. */
export const SCAFFOLDING = /^uml\.(?:stateMachine|activity|interactionFrame|region|swimlane\w+)$/;

/** The shapes and lines of each diagram, by their types and names. */
export function viewsOf({ model, diagrams }) {
  const isHidden = (id) =>
    id && [id, ...ancestorsOf(model, id)].some((one) => model.get(one).hidden);
  const nameOf = (id) => model.get(id)?.name ?? '';
  return diagrams.map(({ kind, nodes, edges }) => {
    const shown = new Map(nodes.map(({ id, element }) => [id, nameOf(element)]));
    const shapes = nodes.filter(({ type, element }) => element && !SCAFFOLDING.test(type));
    return {
      kind: kind === 'object' ? 'class' : kind,
      shapes: shapes
        .map(({ type, element }) => `${type} ${nameOf(element)}`)
        .sort((a, b) => a.localeCompare(b)),
      lines: edges
        .filter(({ id, source, target }) => ![id, source, target].some(isHidden))
        .map(({ type, source, target }) => [type, shown.get(source), shown.get(target)].join())
        .sort((a, b) => a.localeCompare(b)),
    };
  });
}
