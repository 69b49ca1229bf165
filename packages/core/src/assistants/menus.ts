import type { Point } from '@armature/geometry';
import { find, type ElementRecord } from '@armature/model';
import { NodePart } from '../diagram/node-part';
import { elementNameOf } from '../elements/names';
import { viewTypeFor, type ViewFactory } from '../elements/view-types';
import { hasWords, wordsOf } from '../finding/words';
import type { PaletteIcon } from '../palette/declarations';
import type { EditPart } from '../parts/edit-part';
import type { EdgeFactory } from '../parts/requests';
import { selectDrawn } from '../tools/select-created';
import type { Feedback } from '../viewers/feedback';
import { offeredFarEnds, queryAbout, relationshipIdOf, type KnownEnd } from './choices';
import { isFeasible, withExisting, withNewNode, type Completion, type LooseLine } from './far-ends';
import { looseLineGhost, relationshipsAt, type Link } from './linking';
import { assistantProviders, type AssistantProvider, type FarEndQuery } from './providers';
import { relatedByChoices, showRelated } from './related';

/** A list that can be searched shows no more than these. */
const MOST_FOUND = 30;
/** So that a search stays quick where advice refuses nearly all that it finds. */
const MOST_TRIED = 300;

/** It has either `choose`, or the `items` of a submenu. */
export interface AssistantItem {
  readonly label: string;
  /** Tells it from others of the same label. */
  readonly hint?: string | undefined;
  readonly icon?: PaletteIcon | undefined;
  readonly sample?: ViewFactory | undefined;
  readonly items?: readonly AssistantItem[];
  choose?(): void;
}

export interface AssistantMenu {
  readonly title: string;
  /** In the diagram. */
  readonly point: Point;
  readonly items: readonly AssistantItem[];
  /** For a list that may be long: the items for some typed text. */
  search?(text: string): readonly AssistantItem[];
  /** What the canvas shows while it is open. */
  readonly feedback?: readonly Feedback[];
}

function complete({ known }: LooseLine, completion: Completion | undefined): EditPart | undefined {
  const { canvas, domain } = known.node;
  if (!completion || domain.execute(completion.command).status !== 'done') return undefined;
  const far = canvas.viewPart(completion.far);
  canvas.selection.set(canvas.selectableParts([completion.far]));
  if (far) canvas.reveal(far);
  return far;
}

function farEndQuery({ known, line }: LooseLine): FarEndQuery {
  return { ...queryAbout(known), relationship: relationshipIdOf(known.node.domain, line) };
}

/** The highest provider that can name existing elements. */
function pickerFor(loose: LooseLine): AssistantProvider | undefined {
  return loose.known.node.domain.providers
    .ask(assistantProviders, 'forward', farEndQuery(loose), (provider) => provider)
    .find((provider) => provider.existing !== undefined);
}

function existingMenu(loose: LooseLine): AssistantMenu {
  const { domain } = loose.known.node;
  const query = farEndQuery(loose);
  const picker = pickerFor(loose);
  const ask = (): ElementRecord[] | undefined =>
    picker
      ?.existing?.(query)
      .filter(({ id, kind }) => kind === 'element' && id !== query.element?.id);
  const candidates = domain.faults.guard(picker, `the provider “${picker?.id}”`, ask) ?? [];
  const nameOf = (element: ElementRecord): string => elementNameOf(domain, element);

  function search(text: string): AssistantItem[] {
    const words = wordsOf(text);
    const named = candidates.filter((element) => hasWords(nameOf(element), words));
    const items: AssistantItem[] = [];
    for (const element of named.slice(0, MOST_TRIED)) {
      if (items.length === MOST_FOUND) break;
      if (!isFeasible(loose, withExisting(loose, element))) continue;
      const choose = (): void => void complete(loose, withExisting(loose, element));
      const owner = find(domain.store, 'element', element.parent);
      items.push({
        label: nameOf(element),
        hint: owner && nameOf(owner),
        sample: viewTypeFor(domain, element, loose.known.node.canvas.diagramType),
        choose,
      });
    }
    return items;
  }

  const feedback = [looseLineGhost(loose.known, loose.line, loose.point)];
  return { title: 'Existing element', point: loose.point, items: search(''), search, feedback };
}

function farEndItems(loose: LooseLine): AssistantItem[] {
  const items = offeredFarEnds(loose.known, loose.line)
    .filter(({ sample }) => isFeasible(loose, withNewNode(loose, sample)))
    .map((choice) => ({
      ...choice,
      choose() {
        const far = complete(loose, withNewNode(loose, choice.sample));
        if (choice.editsLabel) far?.perform({ kind: 'directEdit', field: 'label' });
      },
    }));
  const existing: AssistantItem = {
    label: 'Existing element…',
    icon: 'search',
    choose: () => loose.known.node.canvas.assistants.open(existingMenu(loose)),
  };
  return pickerFor(loose) ? [...items, existing] : items;
}

function openFarEnds(
  loose: LooseLine | undefined,
  known: KnownEnd,
  items: readonly AssistantItem[],
): void {
  const { canvas, domain } = known.node;
  if (!loose || items.length === 0) return domain.announceRefusal('Drop it on a shape to connect.');
  const title = known.end === 'source' ? 'Connect to' : 'Connect from';
  const feedback = [looseLineGhost(known, loose.line, loose.point)];
  canvas.assistants.open({ title, point: loose.point, items, feedback });
}

/** For a handle that is dropped on the canvas. A sole relationship needs no submenu. */
export function offerRelationshipsAndEnds(known: KnownEnd, point: Point, side?: Point): void {
  const branches = relationshipsAt(known)
    .map((choice) => ({ ...choice, loose: { known, line: choice.sample, point, side } }))
    .map((branch) => ({ ...branch, items: farEndItems(branch.loose) }))
    .filter(({ items }) => items.length > 0);
  const [first] = branches;
  openFarEnds(first?.loose, known, first && branches.length === 1 ? first.items : branches);
}

/** For a connection tool that is over the canvas. Nothing if no far end is offered for its line. */
export function farEndOpener(
  source: EditPart,
  line: EdgeFactory,
  point: Point,
): (() => void) | undefined {
  if (!(source instanceof NodePart)) return undefined;
  const loose: LooseLine = { known: { node: source, end: 'source' }, line, point };
  if (offeredFarEnds(loose.known, line).length === 0 && !pickerFor(loose)) return undefined;
  return () => openFarEnds(loose, loose.known, farEndItems(loose));
}

/** For a handle that is dropped on a shape that it could be linked with in several ways. */
export function offerLinks(known: KnownEnd, links: readonly Link[], point: Point): void {
  const { canvas, domain } = known.node;
  const items = links.map(({ choice, command }) => ({
    ...choice,
    choose() {
      const outcome = domain.execute(command);
      if (outcome.status === 'done') selectDrawn(canvas, outcome.changes);
    },
  }));
  const feedback = links
    .slice(0, 1)
    .map(({ choice }) => looseLineGhost(known, choice.sample, point));
  canvas.assistants.open({ title: 'Connect by', point, items, feedback });
}

/** Nothing if no provider says what an end's elements can be related by. */
export function relatedMenu(known: KnownEnd, point: Point): AssistantMenu | undefined {
  const items = relatedByChoices(known).map((choice) => ({
    ...choice,
    choose: () => showRelated(known, { id: choice.elementType ?? '', name: choice.label }),
  }));
  return items.length > 0 ? { title: 'Show related by', point, items } : undefined;
}
