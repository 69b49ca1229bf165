import {
  FREEFORM,
  create,
  find,
  randomId,
  resourceOf,
  type DiagramRecord,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { inSentence, unusedName } from '../arranging/names';
import { checkedEdits } from '../extension/answers';
import { Facet } from '../extension/facet';
import { extensionBehind, loadedContribution } from '../extension/lazy';
import type { PaletteIcon } from '../palette/declarations';
import type { Action } from './actions';
import type { Editor } from './editor';

export interface DiagramRequest {
  /** The record to create, with an unused name. Its parent is `element`, if that was chosen for it. */
  readonly diagram: Omit<DiagramRecord, 'order'>;
  /** The one chosen for it, or else the one selected in the explorer, or the open diagram's owner. */
  readonly element: ElementRecord | undefined;
}

/** A kind of diagram that the user can add. Its id is what the diagram's record has as its type. */
export interface DiagramType {
  readonly id: string;
  /** Such as `Class diagram`. */
  readonly name: string;
  readonly icon?: PaletteIcon;
  /** The way that an automatic layout runs if nobody says. */
  readonly flow?: 'down' | 'right';
  /** What to do next, shown on the canvas for as long as it gives one. Asked after every edit. */
  hint?(diagram: DiagramRecord, model: ModelReader): string | undefined;
  /** The edits that make the diagram and whatever it needs, or a refusal. By default it is made as given. */
  edits?(request: DiagramRequest, model: ModelReader): readonly Edit[] | string;
}

export const diagramTypes = new Facet<DiagramType>('diagram types');

export const freeformType: DiagramType = { id: FREEFORM, name: 'Freeform diagram', icon: 'shapes' };

export interface NewDiagramOptions {
  readonly owner?: RecordId | undefined;
  readonly name?: string | undefined;
}

function unusedNameFor(type: DiagramType, model: ModelReader): string {
  const diagrams = model.diagrams();
  if (type.id === FREEFORM) return unusedName('Diagram', diagrams, diagrams.length + 1);
  return unusedName(type.name, diagrams, 1);
}

function elementInHand({ explorer, diagram, model }: Editor): ElementRecord | undefined {
  const own = explorer?.selectedElements.findLast(({ id }) => !resourceOf(model, id));
  return own ?? find(model, 'element', diagram?.parent);
}

function addOfType(
  editor: Editor,
  type: DiagramType,
  { owner, name = unusedNameFor(type, editor.model) }: NewDiagramOptions,
): RecordId | undefined {
  const { model, domain } = editor;
  const id = randomId();
  const diagram = { id, kind: 'diagram', type: type.id, name, parent: owner } as const;
  const element = find(model, 'element', owner) ?? elementInHand(editor);
  const answer = domain.faults.guard(type, `the diagram type “${type.id}”`, () => {
    const given = type.edits?.({ diagram, element }, model) ?? [create(diagram)];
    return typeof given === 'string' ? given : checkedEdits(given);
  });
  if (typeof answer === 'string') editor.refuse(answer);
  if (typeof answer !== 'object' || !editor.edit('Add diagram', answer)) return undefined;
  if (!model.get(id)) return undefined;
  editor.showDiagram(id);
  return id;
}

/**
 * Adds a diagram as one undo step, and shows it. Gives its id, unless it was refused. If nothing
 * has to be loaded first, it is there by the time that this returns.
 */
export async function addDiagram(
  editor: Editor,
  typeId: string,
  options: NewDiagramOptions = {},
): Promise<RecordId | undefined> {
  const { config } = editor.domain;
  const known = config.find(diagramTypes, typeId);
  const isReady = known && !extensionBehind(config, known);
  const type = isReady ? known : await loadedContribution(config, diagramTypes, typeId);
  return addOfType(editor, type, options);
}

/** For each type of diagram, the action that adds one. There are none while there is no choice. */
export function diagramTypeActions({ domain }: Editor): Action[] {
  const types = domain.config.distinct(diagramTypes);
  return (types.length > 1 ? types : []).map(({ id, name, icon }) => ({
    id: `diagram.add.${id}`,
    label: `Add ${inSentence(name)}`,
    icon,
    places: ['main'],
    submenu: 'Diagram',
    group: 'diagram-types',
    async run(editor) {
      await addDiagram(editor, id);
    },
  }));
}
