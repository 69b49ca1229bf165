// Papyrus's `.notation` and `.di`, for the `.uml` that is written with them.

import { withDiagram, type DiagramViewer, type EditDomain, type Warn } from '@armature/core';
import {
  ancestorsOf,
  find,
  portion,
  type DiagramRecord,
  type ElementRecord,
  type ModelReader,
  type Steps,
} from '@armature/model';
import { isA, metaclassOf, ownedElementsOf } from '@armature/uml/model';
import { childrenNamed, parseXml, type XmlElement } from '../../xml';
import { UNWRITABLE, xml } from '../../xml-printing';
import type { Addresses } from '../export/addresses';
import { emfFileOf } from '../export/emf-file';
import type { Export } from '../export/export';
import { planningExport } from '../export/write';
import { statedTypeOf } from '../files/xmi-file';
import { ECORE, FORMAT, keptOf } from '../kept';
import { visitAll } from '../markup';
import { diagramFormOf, type DiagramForm } from './diagram-forms';
import { DiagramWriter } from './diagram-xml';
import { OWN_FILE, OWN_FILE_UNCHECKED } from './keeping';
import { FIRST_OWNER } from './looks';
import { pictureOf, type Picture } from './picture';
import { prune } from './pruning';
import { asSequence } from './sequence-picture';
import {
  addChild,
  addPart,
  newIdFor,
  removeChildren,
  setAttributes,
  type Referrer,
} from './view-xml';

const XMI = { 'xmi:version': '2.0', 'xmlns:xmi': 'http://www.omg.org/XMI' };
const STYLE = 'http://www.eclipse.org/papyrus/infra/gmfdiag/style';
/** For the prefixes that new views use. A file that was imported keeps its own. */
const NAMESPACES = {
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xmlns:ecore': ECORE,
  'xmlns:notation': 'http://www.eclipse.org/gmf/runtime/1.0.2/notation',
  'xmlns:uml': 'http://www.eclipse.org/uml2/5.0.0/UML',
};
/** Papyrus would upgrade the view types of a diagram that states an earlier one. */
const COMPATIBILITY = '1.4.0';

function referrerFor(addresses: Addresses): Referrer {
  return (name, element) => {
    const reference = addresses.referenceTo(name, element);
    const href = reference?.attributes['href']?.replace(/^#/, `${OWN_FILE}#`);
    return reference && xml(name, { ...reference.attributes, ...(href && { href }) });
  };
}

/** The element that Papyrus would have a diagram be about. */
function subjectOf(
  model: ModelReader,
  { id }: DiagramRecord,
  form: DiagramForm,
): ElementRecord | undefined {
  const owners = ancestorsOf(model, id).flatMap((owner) => find(model, 'element', owner) ?? []);
  if (form.frame) return owners.find((owner) => isA(owner, form.frame ?? ''));
  const kinds = ['Package', ...(form.kindIdInClassifier ? ['StructuredClassifier'] : [])];
  return [...owners, ...ownedElementsOf(model)].find((one) => kinds.some((kind) => isA(one, kind)));
}

/** A diagram names it twice: as what it is about, and as where the explorer lists it. */
function setSubject(root: XmlElement, subject: ElementRecord, referrer: Referrer): void {
  const style = childrenNamed(root, 'styles').find((one) =>
    /:Papyrus(?:Diagram|View)Style$/.test(statedTypeOf(one) ?? ''),
  );
  for (const [parent, name] of [
    [style, 'owner'],
    [root, 'element'],
  ] as const) {
    const reference = referrer(name, subject);
    if (!parent || !reference) continue;
    removeChildren(parent, (child) => child.name === name);
    addChild(parent, reference);
  }
}

function emptyDiagram(
  diagram: DiagramRecord,
  form: DiagramForm,
  subject: ElementRecord,
  referrer: Referrer,
): XmlElement {
  const root = xml('notation:Diagram', {
    'xmlns:style': STYLE,
    'xmi:id': newIdFor(diagram.id),
    type: form.type,
    name: '',
    measurementUnit: 'Pixel',
  });
  const kindId = (!isA(subject, 'Package') && form.kindIdInClassifier) || form.kindId;
  const version = { name: 'diagram_compatibility_version', stringValue: COMPATIBILITY };
  addPart(root, 'styles', 'StringValueStyle', 'version', version);
  addPart(root, 'styles', 'DiagramStyle', 'diagram');
  const diagramKindId = `org.eclipse.papyrus.uml.diagram.${kindId}`;
  addPart(root, 'styles', 'style:PapyrusDiagramStyle', 'kind', { diagramKindId });
  setSubject(root, subject, referrer);
  return root;
}

function showsUml(model: ModelReader, id: string): boolean {
  const isUml = (element = ''): boolean =>
    metaclassOf(find(model, 'element', element)) !== undefined;
  return model.viewsIn(id).some((view) => isUml(view.element) || showsUml(model, view.id));
}

function diagramXml(
  diagram: DiagramRecord,
  domain: EditDomain,
  { model, warnings }: Export,
  referrer: Referrer,
): XmlElement | undefined {
  const { id, name, type, imported } = diagram;
  const form = diagramFormOf(type);
  const subject = form && subjectOf(model, diagram, form);
  if (!form || !subject || (type === 'freeform' && !showsUml(model, id))) {
    if (model.viewsIn(id).length > 0) warnings.add('foreignDiagram', `"${name}"`);
    return undefined;
  }
  const kept = imported?.format === FORMAT ? imported.xml : undefined;
  const root = kept === undefined ? emptyDiagram(diagram, form, subject, referrer) : parseXml(kept);
  const firstOwner = imported?.attributes?.[FIRST_OWNER];
  if (firstOwner !== undefined && firstOwner !== (diagram.parent ?? ''))
    setSubject(root, subject, referrer);
  // A diagram with no name got one on import.
  if (root.attributes['name'] !== undefined || !/^Diagram \d+$/.test(name))
    setAttributes(root, { name });
  const leaveOut = (title: string): void => warnings.add('foreignView', `${title} in "${name}"`);
  const writer = new DiagramWriter({ model, referrer, diagram, form, leaveOut }, root);
  const picture = (viewer: DiagramViewer): Picture => {
    const plain = pictureOf(viewer, diagram, form, subject);
    return form.editor === 'sequence' ? asSequence(model, plain, subject) : plain;
  };
  withDiagram(domain, id, (viewer) => writer.write(picture(viewer)));
  return root;
}

function nameModelFile(file: XmlElement, name: string): void {
  visitAll(file, (element) => {
    const [uri, ...fragment] = element.attributes['href']?.split('#') ?? [];
    if (uri === OWN_FILE || uri === OWN_FILE_UNCHECKED)
      setAttributes(element, { href: [encodeURIComponent(name), ...fragment].join('#') });
  });
}

/** Declares each prefix at the top, but for one that two diagrams from different versions disagree on. */
function hoistNamespaces(file: XmlElement): void {
  for (const content of file.children) {
    for (const [name, uri] of Object.entries(content.attributes)) {
      if (!name.startsWith('xmlns:')) continue;
      if (!(name in file.attributes)) setAttributes(file, { [name]: uri });
      if (name === 'xmlns:xmi' || file.attributes[name] === uri)
        setAttributes(content, { [name]: undefined });
    }
  }
  setAttributes(file, { ...NAMESPACES, ...file.attributes });
}

/** `modelFile` is the name of the `.uml` beside it. */
export function* writingNotation(domain: EditDomain, modelFile: string, warn: Warn): Steps<string> {
  const { store: model } = domain;
  const { context, roots } = yield* portion(planningExport(model, 'uml'), 0, 0.2);
  const { addresses, warnings } = context;
  const referrer = referrerFor(addresses);
  const diagrams: (XmlElement | undefined)[] = [];
  for (const diagram of model.diagrams()) {
    diagrams.push(diagramXml(diagram, domain, context, referrer));
    yield 0.2 + (0.7 * diagrams.length) / model.diagrams().length;
  }
  const others = roots
    .flatMap((root) => keptOf(root).notation ?? [])
    .flatMap((text) => parseXml(text).children);
  const file = xml('xmi:XMI', { ...XMI }, [
    ...diagrams.filter((one) => one !== undefined),
    ...others,
  ]);

  const own = `${OWN_FILE}#`;
  prune(file, (href) => href.startsWith(own) && !addresses.isTaken(href.slice(own.length)));
  nameModelFile(file, modelFile);
  hoistNamespaces(file);

  // The `.uml` tells of all else.
  warnings.list(['foreignDiagram', 'foreignView']).forEach((warning) => warn(warning));
  const [only, second] = file.children;
  const clashes = only && Object.keys(only.attributes).some((name) => name in file.attributes);
  const top =
    only && !second && !clashes
      ? { ...only, attributes: { ...file.attributes, ...only.attributes } }
      : file;
  return emfFileOf(top, keptOf(roots[0]).notationHabits).replaceAll(UNWRITABLE, '');
}

/** It tells Papyrus which of its languages the model is in. */
export function architectureOf(model: ModelReader): string {
  const [root] = ownedElementsOf(model);
  const usual = isA(root, 'Profile')
    ? 'org.eclipse.papyrus.uml.architecture.Profile'
    : 'org.eclipse.papyrus.infra.services.edit.TypeContext';
  const description = xml('architecture:ArchitectureDescription', {
    ...XMI,
    'xmlns:architecture': 'http://www.eclipse.org/papyrus/infra/core/architecture',
    contextId: keptOf(root).architecture ?? usual,
  });
  return emfFileOf(description, keptOf(root).habits);
}
