// From a scenario to the records of its interaction, for a reader of files.

import { derivedId, orderBetween, type ElementRecord, type RecordId } from '@armature/api';
import { newElement } from '../../editing/writing';
import { KEYWORD, type Reader } from '../../model';
import { withFinishes } from './executions';
import { referring } from './parts';
import { Revision } from './revision';
import { rewritten } from './rewriting';
import { rowsFrom, type Participant, type Row, type Scenario } from './steps';

const NOTHING: Reader = { get: () => undefined, ownedBy: () => [], referrersOf: () => [] };

/** A lifeline, after the attribute of the interaction that it represents if it has a class. */
export function lifelineElements(
  { id, name, keyword }: Participant,
  interaction: ElementRecord,
  type: RecordId | undefined,
): ElementRecord[] {
  const named = { name: name || undefined };
  const role = {
    ...newElement('Property', interaction, { ...named, ...referring({ type }) }, 'ownedAttribute'),
    id: derivedId(id, 'role'),
  };
  const fields = {
    ...named,
    attributes: { [KEYWORD]: keyword },
    ...referring({ represents: type && role.id }),
  };
  return [...(type ? [role] : []), { ...newElement('Lifeline', interaction, fields), id }];
}

/** A row with other ids: its own, and those of the lifelines that it is on. */
export function renamedRow(row: Row, rename: (id: RecordId) => RecordId): Row {
  const id = rename(row.id);
  if (row.kind === 'message')
    return { ...row, id, from: row.from && rename(row.from), to: row.to && rename(row.to) };
  if ('covered' in row) return { ...row, id, covered: row.covered.map(rename) };
  return 'lifeline' in row ? { ...row, id, lifeline: rename(row.lifeline) } : { ...row, id };
}

export interface ScenarioHome {
  /** The interaction's. */
  readonly id: RecordId;
  /** The package that is to own it, and the classes, actors and interactions that it names. */
  readonly owner: ElementRecord;
  /** The order key of the owner's last child so far. */
  readonly after?: string | undefined;
}

/**
 * The records of an interaction, itself first and each after its owner. The scenario's ids need
 * only be unique within it: each becomes `derivedId(home.id, id)`. An execution that has no finish
 * lasts as long as the call that began it. Every gate is made on the interaction's own border.
 */
export function scenarioRecords(scenario: Scenario, home: ScenarioHome): ElementRecord[] {
  const revision = new Revision(NOTHING);
  const rename = (id: RecordId): RecordId => derivedId(home.id, id);
  function packaged(
    metaclass: string,
    name: string,
    id = derivedId(home.id, metaclass, name),
  ): ElementRecord {
    const element = { ...newElement(metaclass, home.owner, { name: name || undefined }), id };
    if (!revision.get(id)) revision.add([element]);
    return element;
  }

  const interaction = packaged('Interaction', scenario.name, home.id);
  for (const participant of scenario.lifelines) {
    const { id, name, isActor, type = isActor ? name : undefined } = participant;
    const classifier = type === undefined ? undefined : packaged(isActor ? 'Actor' : 'Class', type);
    revision.add(lifelineElements({ ...participant, id: rename(id) }, interaction, classifier?.id));
  }
  const rows = withFinishes(rowsFrom(scenario.steps).map((row) => renamedRow(row, rename)));
  rewritten(NOTHING, interaction, [], rows, revision);
  for (const row of rows) {
    if (row.kind !== 'use') continue;
    const used = row.text === scenario.name ? interaction : packaged('Interaction', row.text);
    revision.set(row.id, referring({ refersTo: used.id }));
  }

  // Fragments have their keys by now. Lifelines, messages and the like make lists of their own.
  const last = new Map<RecordId | undefined, string | undefined>([[home.owner.id, home.after]]);
  for (const { parent, order } of revision.newElements) {
    if (order > (last.get(parent) ?? '')) last.set(parent, order);
  }
  return revision.newElements.map((element) => {
    if (element.order) return element;
    const order = orderBetween(last.get(element.parent));
    last.set(element.parent, order);
    return { ...element, order };
  });
}
