// The use case, component, composite structure and deployment diagrams of a model that has none.

import type { DiagramKind, Sketch } from '@armature/drafting';
import { derivedId, find, type ElementRecord, type ModelReader } from '@armature/model';
import {
  connectorsOf,
  elementsOf,
  isA,
  ownedElementsOf,
  partsOf,
  portsOf,
} from '@armature/uml/model';
import { PORT_LINES } from '@armature/uml/notation';
import { StructureDraft, relationshipsAt } from './structure-draft';

/** In shapes and lines. What is not drawn here is left to the class diagrams. */
const MOST_IN_ALL = 800;
const MOST_IN_ONE = 220;
/** These say all that they have to say here, unless they have attributes or operations. */
const AT_HOME = ['Actor', 'UseCase', 'Component', 'Node', 'Artifact'];

function only(metaclass: string, elements: readonly ElementRecord[]): ElementRecord[] {
  return elements.filter((one) => isA(one, metaclass));
}

/** What a package owns, and what the classifiers in it do. */
function membersOf(model: ModelReader, home: ElementRecord): ElementRecord[] {
  const members = ownedElementsOf(model, home);
  for (const one of members) {
    if (isA(one, 'Classifier')) members.push(...only('Classifier', ownedElementsOf(model, one)));
  }
  return members;
}

/** What is at the other end of these elements' relationships, if it is of one of some kinds. */
function neighboursOf(
  draft: StructureDraft,
  elements: readonly ElementRecord[],
  ...metaclasses: string[]
): ElementRecord[] {
  return elements
    .flatMap((one) => relationshipsAt(draft.model, one))
    .flatMap(({ source, target }) => [source, target])
    .flatMap((id) => find(draft.model, 'element', id) ?? [])
    .filter((one) => metaclasses.some((metaclass) => isA(one, metaclass)));
}

function draftUseCases(draft: StructureDraft, home: ElementRecord): boolean {
  const { model } = draft;
  const members = membersOf(model, home);
  const useCases = only('UseCase', members);
  for (const useCase of useCases) {
    const [subject] = [
      ...elementsOf(model, useCase, 'subject'),
      ...members.filter((one) => one.id === useCase.parent && !isA(one, 'UseCase')),
    ];
    draft.show(useCase, subject && draft.show(subject, undefined, 'uml.subject'));
  }
  for (const one of [
    ...only('Actor', members),
    ...neighboursOf(draft, useCases, 'Actor', 'UseCase'),
  ])
    draft.show(one);
  draft.relate((line) =>
    isA(line, 'Association')
      ? {
          leadsBack: isA(model.get(line.target ?? ''), 'Actor'),
          labels: { sourceRole: 'hidden', targetRole: 'hidden', name: 'hidden' },
        }
      : {},
  );
  return useCases.length > 0;
}

/** Each with what its owner among them holds it in. */
function showNested(draft: StructureDraft, elements: readonly ElementRecord[]): void {
  for (const one of elements) draft.showWithPorts(one, draft.keyOf(one.parent));
}

function draftComponents(draft: StructureDraft, home: ElementRecord): boolean {
  const { model } = draft;
  const components = only('Component', membersOf(model, home));
  showNested(draft, components);
  const ports = components.flatMap((one) => portsOf(model, one));
  for (const one of neighboursOf(draft, [...components, ...ports], 'Interface', 'Component'))
    draft.show(one);
  draft.relate();
  for (const port of new Set(ports)) {
    for (const side of ['provided', 'required'] as const) {
      for (const contract of elementsOf(model, port, side)) {
        const ends = { source: draft.keyOf(port.id) ?? '', target: draft.show(contract) };
        if (
          draft.lines.some(({ source, target }) => source === ends.source && target === ends.target)
        )
          continue;
        const key = `${port.id} ${side} ${contract.id}`;
        const type = PORT_LINES[side].id;
        draft.lines.push({
          key,
          element: undefined,
          type,
          ...ends,
          leadsBack: side === 'provided',
        });
      }
    }
  }
  for (const connector of new Set(components.flatMap((one) => connectorsOf(model, one))))
    draft.connect(connector);
  return components.length > 0 && draft.lines.length > 0;
}

function draftInsides(draft: StructureDraft, whole: ElementRecord): boolean {
  const parts = partsOf(draft.model, whole);
  const frame = draft.showWithPorts(whole);
  for (const part of parts) draft.showWithPorts(part, frame);
  for (const connector of connectorsOf(draft.model, whole)) draft.connect(connector);
  return parts.length > 0 && draft.lines.length > 0;
}

function draftDeployments(draft: StructureDraft, home: ElementRecord): boolean {
  const { model } = draft;
  const members = membersOf(model, home);
  const nodes = only('Node', members);
  showNested(draft, nodes);
  for (const node of nodes) {
    const deployed = elementsOf(model, node, 'deployment').flatMap((one) =>
      elementsOf(model, one, 'supplier'),
    );
    const held = only('Artifact', [...deployed, ...ownedElementsOf(model, node)]);
    for (const artifact of new Set(held)) draft.show(artifact, draft.keyOf(node.id));
  }
  for (const one of only('Artifact', members)) {
    if (draft.keyOf(one.id) === undefined) draft.show(one, draft.keyOf(one.parent));
  }
  for (const one of neighboursOf(draft, draft.elements, 'Node', 'Artifact', 'Component'))
    draft.show(one);
  const manifests = draft.elements.some(
    (one) => elementsOf(model, one, 'manifestation').length > 0,
  );
  draft.relate((line) =>
    isA(line, 'Association') ? { labels: { sourceRole: 'hidden', targetRole: 'hidden' } } : {},
  );
  return nodes.length > 0 || (manifests && only('Artifact', members).length > 0);
}

type Drafter = (draft: StructureDraft, home: ElementRecord) => boolean;

export class StructureOverviews {
  readonly sketches: Sketch[] = [];
  private readonly settled = new Set<ElementRecord>();
  private left = MOST_IN_ALL;

  constructor(
    private readonly model: ModelReader,
    packages: readonly ElementRecord[],
  ) {
    for (const home of packages) {
      const members = membersOf(model, home);
      const has = (...kinds: string[]): boolean =>
        kinds.some((kind) => only(kind, members).length > 0);
      if (has('UseCase')) this.add(home, 'useCase', 'use cases', draftUseCases);
      if (has('Component')) this.add(home, 'component', 'components', draftComponents);
      if (has('Node', 'Artifact')) this.add(home, 'deployment', 'deployment', draftDeployments);
      for (const one of only('StructuredClassifier', members)) {
        const isWired =
          !isA(one, 'Behavior') && elementsOf(model, one, 'ownedConnector').length > 0;
        if (isWired) this.add(one, 'compositeStructure', 'structure', draftInsides);
      }
    }
  }

  /** Whether a class diagram would show no more of it than these do. */
  covers(element: ElementRecord): boolean {
    return this.settled.has(element);
  }

  private add(home: ElementRecord, kind: DiagramKind, topic: string, drafter: Drafter): void {
    const draft = new StructureDraft(this.model);
    if (this.left <= 0 || !drafter(draft, home) || draft.size > MOST_IN_ONE) return;
    this.left -= draft.size;
    const { shapes, lines } = draft;
    const title = home.name || 'Unnamed';
    const saysTopic = title.toLowerCase().replaceAll(' ', '') === topic.replaceAll(' ', '');
    const name = `${title} ${saysTopic ? 'diagram' : topic}`;
    const id = derivedId(home.id, 'overview', kind);
    this.sketches.push({ id, name, kind, owner: home.id, direction: 'right', shapes, lines });
    const drawn = new Set(lines.map(({ element }) => element));
    for (const one of draft.elements.filter((element) => this.isAllThere(element, drawn)))
      this.settled.add(one);
  }

  private isAllThere(element: ElementRecord, drawn: ReadonlySet<unknown>): boolean {
    const { model } = this;
    const isListed = (one: ElementRecord): boolean =>
      isA(one, 'BehavioralFeature') || (isA(one, 'Property') && !isA(one, 'Port'));
    const isUndrawn = (one: ElementRecord): boolean =>
      !drawn.has(one.id) && (isA(one, 'Association') || isA(one, 'Generalization'));
    return (
      AT_HOME.some((metaclass) => isA(element, metaclass)) &&
      !ownedElementsOf(model, element).some(
        (one) => isListed(one) && !drawn.has(elementsOf(model, one, 'association')[0]?.id ?? ''),
      ) &&
      !relationshipsAt(model, element).some(isUndrawn)
    );
  }
}
