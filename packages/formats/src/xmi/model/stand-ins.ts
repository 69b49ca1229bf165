import { derivedId, type RecordId } from '@armature/model';
import {
  UNRESOLVED,
  metaclassNamed,
  stockRecordsFor,
  metaclassOf,
  type Metaclass,
} from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { baseNameOf, decoded, type Address } from '../files/paths';
import { statedTypeOf } from '../files/xmi-file';
import { printed, xml } from '../../xml-printing';
import { metaclassFor } from './dialects';
import { Draft } from './draft';
import { isLibrary, nameIn } from './libraries';
import { resourceDraft } from './unit';

/** What to take for an element of which only an abstract metaclass is known. */
const LIKELY_METACLASSES = [
  'Class',
  'Property',
  'OpaqueBehavior',
  'State',
  'OpaqueAction',
  'ControlFlow',
  'Operation',
  'SignalEvent',
  'LiteralString',
  'MessageOccurrenceSpecification',
  'Node',
  'Artifact',
];

/** What a reference says of its target. */
export interface Clues {
  /** The metaclass that the referring property calls for. */
  readonly expected: string;
  readonly name?: string | undefined;
  readonly type?: string | undefined;
  /** Children of the reference, which go back into it on export. */
  readonly details?: readonly XmlElement[];
}

/** MagicDraw describes the target in an extension of the reference. */
export function cluesIn(reference: XmlElement | undefined, expected: string): Clues {
  const details = reference?.children.filter(({ name }) => name === 'xmi:Extension') ?? [];
  const { referentPath, referentType } = details[0]?.children[0]?.attributes ?? {};
  const type = (reference && statedTypeOf(reference)) ?? referentType;
  return { expected, type, name: referentPath?.split('::').at(-1), details };
}

function metaclassFrom({ type, expected }: Clues, uri: string): Metaclass | string {
  const likely = /PrimitiveTypes|Ecore$/.test(uri) ? ['PrimitiveType'] : [];
  const stated = type === undefined ? undefined : metaclassFor(type);
  const candidates = [stated, ...[expected, ...likely, ...LIKELY_METACLASSES].map(metaclassNamed)];
  const fitting = candidates.filter((one) => one?.conformsTo(expected));
  return fitting.find((one) => !one?.isAbstract) ?? fitting[0] ?? expected;
}

/** The resources of a document, and the elements that stand in for those that were not found. */
export class StandIns {
  /** By URI. What is missing from the opened file itself goes under the empty one. */
  readonly resources = new Map<string, Draft>();
  readonly stock = new Map<RecordId, Draft>();
  private readonly byAddress = new Map<string, Draft>();

  resourceAt(uri: string): Draft {
    let resource = this.resources.get(uri);
    if (!resource) {
      resource = uri === '' ? resourceDraft(uri, 'Outside the model') : resourceDraft(uri);
      this.resources.set(uri, resource);
    }
    return resource;
  }

  stockElement(id: RecordId): Draft {
    let draft = this.stock.get(id);
    if (!draft) {
      const record = stockRecordsFor(id).at(-1);
      this.stock.set(id, (draft = new Draft(id, metaclassOf(record) ?? '')));
      draft.name = record?.name;
    }
    return draft;
  }

  /** A library's element is taken on trust. Any other is marked as unresolved. */
  at({ uri, fragment }: Address, clues: Clues): Draft {
    const key = `${uri}#${fragment}`;
    let draft = this.byAddress.get(key);
    if (!draft) {
      const resource = this.resourceAt(uri);
      draft = resource.adopt(
        new Draft(derivedId(resource.id, 'stand-in', fragment), metaclassFrom(clues, uri)),
      );
      draft.sourceId = fragment;
      const name = clues.name ?? nameIn(fragment);
      const isWholeFile = name === '' || (name === undefined && draft.isA('Profile'));
      draft.name = (isWholeFile ? baseNameOf(decoded(uri)).split('.')[0] : name) || undefined;
      if (!isLibrary(uri)) draft.set(UNRESOLVED, true);
      if (clues.details?.length) draft.keep({ xml: printed(xml('kept', {}, [...clues.details])) });
      this.byAddress.set(key, draft);
    } else if (!draft.isA(clues.expected)) {
      // An earlier reference knew less about it.
      draft.kind = metaclassFrom(clues, uri);
    }
    return draft;
  }

  /** A member of a stand-in, known only by its name. */
  memberOf(owner: Draft, heldBy: string, metaclass: string, name: string): Draft {
    const key = `${owner.id} ${heldBy} ${name}`;
    let member = this.byAddress.get(key);
    if (!member) {
      member = owner.adopt(
        new Draft(derivedId(key), metaclassNamed(metaclass) ?? metaclass),
        heldBy,
      );
      member.name = name;
      if (owner.values?.has(UNRESOLVED)) member.set(UNRESOLVED, true);
      this.byAddress.set(key, member);
    }
    return member;
  }
}
