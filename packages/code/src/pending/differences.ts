// Where a model and its source differ, whichever of them has changed.

import { find, type ElementRecord, type ModelReader, type RecordId } from '@armature/model';
import { metaclassOf } from '@armature/uml/model';
import { KnownSource, plainMembersOf } from '../mirror/known-source';
import { FILE, allTypesIn, isType, membersOf, textAt, urlOf } from '../mirror/marks';
import { shapeOf } from '../mirror/model-shapes';
import { differingAspects, type Shape } from '../mirror/shapes';
import { shapeOfMember, shapeOfType } from '../mirror/source-shapes';
import type { FileProblem, ProjectFacts } from '../service/facts';
import { isDeclaration } from './edited';

interface Difference {
  /** The file that has it, or had it. Nothing for a type that has never been in the source. */
  readonly path: string | undefined;
  /** Such as `Order.add(Item)`. */
  readonly subject: string;
  readonly message: string;
}

const ONLY_IN_SOURCE = 'is in the source, but not in the model';
const ONLY_IN_MODEL = 'is in the model, but not in the source';

/** A method goes by its signature, which tells it from its overloads. */
function memberTitle(url: string): string {
  return url.slice(url.indexOf('//') + 2);
}

function listed(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(words);
}

/** A file that cannot be read or parsed is not compared. */
function differencesOf(model: ModelReader, source: KnownSource): Difference[] {
  const types = allTypesIn(model).filter((type) => isDeclaration(model, type));
  const members = types.flatMap(({ id }) => membersOf(model, id)).filter(({ name }) => name);
  const unmatched = new Set([...types, ...members]);
  const byUrl = new Map([...unmatched].map((element) => [urlOf(element), element]));
  const idOf = (url: string): RecordId | undefined => byUrl.get(url)?.id;
  const broken = new Set<string | undefined>(source.problems.map(({ path }) => path));
  const found: Difference[] = [];

  function compare(url: string, shape: Shape, path: string, subject: string): boolean {
    const element = byUrl.get(url);
    if (!element) found.push({ path, subject, message: ONLY_IN_SOURCE });
    if (!element) return false;
    unmatched.delete(element);
    const aspects = differingAspects(shape, shapeOf(model, element));
    if (aspects.length > 0)
      found.push({ path, subject, message: `differs in its ${listed(aspects)}` });
    return true;
  }

  for (const { facts, path } of source.allTypes) {
    if (broken.has(path) || !compare(facts.url, shapeOfType(facts, idOf), path, facts.name))
      continue;
    for (const member of plainMembersOf(facts)) {
      compare(
        member.url,
        shapeOfMember(member, facts, idOf),
        path,
        `${facts.name}.${memberTitle(member.url)}`,
      );
    }
  }

  function titleOf(member: ElementRecord): string {
    const url = urlOf(member);
    return url
      ? memberTitle(url)
      : `${member.name}${metaclassOf(member)?.name === 'Operation' ? '()' : ''}`;
  }
  for (const element of unmatched) {
    const type = isType(element) ? element : find(model, 'element', element.parent);
    const path = textAt(type, FILE);
    if (!type || broken.has(path) || (type !== element && unmatched.has(type))) continue;
    const subject = type === element ? `${type.name}` : `${type.name}.${titleOf(element)}`;
    found.push({ path, subject, message: ONLY_IN_MODEL });
  }
  return found.sort((a, b) => (a.path ?? '').localeCompare(b.path ?? '', 'en'));
}

export function compareWithSource(
  model: ModelReader,
  facts: ProjectFacts,
): { differences: Difference[]; problems: readonly FileProblem[] } {
  return { differences: differencesOf(model, new KnownSource(facts)), problems: facts.problems };
}
