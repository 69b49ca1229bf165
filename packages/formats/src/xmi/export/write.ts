import type { Warn } from '@armature/core';
import {
  InputError,
  RESOURCE,
  mapInSteps,
  portion,
  stepThrough,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Steps,
} from '@armature/model';
import { applicationsOn, elementsWithin, metaclassOf, ownedElementsOf } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { printedFile } from '../../xml-habits';
import { xml } from '../../xml-printing';
import { arrangementIn } from '../arrangement';
import { INERT_TYPE, keptOf, type Kept } from '../kept';
import { Addresses } from './addresses';
import { applicationXml } from './applications';
import { arranged } from './arranging';
import { DIALECTS } from './dialect';
import { ElementWriter } from './elements';
import { emfFileOf } from './emf-file';
import { titleOf, type Export } from './export';
import { keptXmlOf, refreshed } from './kept-xml';
import { findingMisfits } from './misfits';
import { Namespaces } from './namespaces';
import { ExportWarnings } from './warnings';

function warnOfWhatIsLeftOut({ model, warnings }: Export, hasNotation: boolean): void {
  for (const { id, name } of hasNotation ? [] : model.diagrams()) {
    if (model.viewsIn(id).length > 0) warnings.add('diagram', `"${name}"`);
  }
  for (const top of model.ownedBy()) {
    const isForeign = top.kind === 'element' && top.type !== RESOURCE && !metaclassOf(top);
    if (isForeign) warnings.add('foreign', titleOf(top));
  }
}

/** What a resource holds that stands for no file can be referred to only if it is written too. */
function filelessRootsOf(model: ModelReader): ElementRecord[] {
  return model
    .elementsOfType(RESOURCE)
    .filter(({ attributes }) => attributes?.['uri'] === undefined)
    .flatMap((resource) => ownedElementsOf(model, resource));
}

/** Children before their owners, so that the work can pause between any two. */
function* writingTrees(
  elements: readonly ElementRecord[],
  context: Export,
): Steps<Map<RecordId, XmlElement>> {
  const written = new Map<RecordId, XmlElement>();
  yield* stepThrough(elements.toReversed(), (element) => {
    const metaclass = metaclassOf(element);
    if (metaclass)
      written.set(element.id, new ElementWriter(element, metaclass, context).write(written));
  });
  return written;
}

function besideRoots(roots: readonly ElementRecord[], context: Export): XmlElement[] {
  return roots
    .flatMap((root) => keptOf(root).beside ?? [])
    .flatMap((text) => keptXmlOf(text, context).children)
    .filter((one) => {
      // EMF loads nothing at the top of a file but what it has a metamodel for.
      const isKnown = !context.dialect.isEclipse || !/^(?:mof\w*|cmof|uml):/i.test(one.name);
      if (!isKnown) context.warnings.add('foreign', one.name);
      return isKnown;
    })
    .map((one) => (one.name.endsWith(':EAnnotation') ? refreshed(one, context) : one));
}

function withInertExtensions(element: XmlElement, isInside = false): XmlElement {
  const { 'xmi:type': type, ...others } = isInside ? element.attributes : {};
  const holds = isInside || element.name === 'xmi:Extension';
  return {
    ...element,
    attributes: type === undefined ? element.attributes : { [INERT_TYPE]: type, ...others },
    children: element.children.map((child) => withInertExtensions(child, holds)),
  };
}

function omgFileOf(contents: XmlElement[], { namespaces }: Export): string {
  return printedFile(xml('xmi:XMI', namespaces.attributes, contents), { isDeclared: true });
}

/** Eclipse leaves out `xmi:XMI` round a lone root. */
function eclipseFileOf(contents: XmlElement[], { namespaces }: Export, kept: Kept): string {
  const arrangement = arrangementIn(kept.arrangement);
  const inert = contents.map((one) => withInertExtensions(one));
  const all = arrangement ? arranged(inert, arrangement) : inert;
  const [only] = all;
  const declarations = { 'xmi:version': '20131001', ...namespaces.attributes };
  const root =
    only && all.length === 1
      ? { ...only, attributes: { ...declarations, ...only.attributes } }
      : xml('xmi:XMI', declarations, all);
  return emfFileOf(root, kept.habits);
}

/** What is to be written, and the ids that it gets. */
export interface ExportPlan {
  readonly context: Export;
  readonly roots: readonly ElementRecord[];
  readonly elements: readonly ElementRecord[];
  readonly applications: readonly ElementRecord[];
}

export function* planningExport(
  model: ModelReader,
  format: keyof typeof DIALECTS,
): Steps<ExportPlan> {
  const own = ownedElementsOf(model);
  if (own.length === 0) throw new InputError(`There is no UML model to write as .${format}.`);
  const [dialect, warnings] = [DIALECTS[format], new ExportWarnings()];
  const roots = [...own, ...filelessRootsOf(model)];
  const elements = roots.flatMap((root) => [root, ...elementsWithin(model, root)]);
  const applications = elements.flatMap((element) => applicationsOn(model, element));
  const misfits = yield* findingMisfits(model, elements);
  const written = [...elements, ...applications];
  const addresses = new Addresses(model, written, misfits, dialect, format, warnings);
  const namespaces = new Namespaces(dialect);
  const context = { model, dialect, misfits, addresses, warnings, namespaces };
  return { context, roots, elements, applications };
}

/** `hasNotation` says that the diagrams go into a file of their own. */
export function* writingXmi(
  model: ModelReader,
  format: keyof typeof DIALECTS,
  warn: Warn,
  hasNotation = false,
): Steps<string> {
  const plan = yield* portion(planningExport(model, format), 0, 0.1);
  const { context, roots, elements, applications } = plan;
  const written = yield* portion(writingTrees(elements, context), 0.1, 0.8);
  const beside = besideRoots(roots, context);
  const applied = yield* portion(
    mapInSteps(applications, (one) => applicationXml(one, context)),
    0.8,
    0.9,
  );
  const contents = [...roots.map(({ id }) => written.get(id)), ...applied, ...beside].filter(
    (one) => one !== undefined,
  );

  warnOfWhatIsLeftOut(context, hasNotation);
  context.warnings.list().forEach((warning) => warn(warning));
  return context.dialect.isEclipse
    ? eclipseFileOf(contents, context, keptOf(roots[0]))
    : omgFileOf(contents, context);
}
