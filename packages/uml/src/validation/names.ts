import type { ElementRecord, Finding } from '@armature/api';
import { elementsOf, isA, metaclassOf, ownedElementsOf, textOf, type Reader } from '../model';
import { kindOf, named, rule } from './rule';

/** What people look up by name. States, actions and messages commonly repeat theirs. */
const LOOKED_UP = ['Classifier', 'Package', 'Feature', 'EnumerationLiteral', 'Parameter'];

function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** Operations of one name are told apart by their parameters' types and multiplicities. */
function signatureOf(model: Reader, member: ElementRecord): string {
  if (!isA(member, 'BehavioralFeature')) return '';
  return elementsOf(model, member, 'ownedParameter')
    .map((parameter) => {
      const isResult = textOf(model, parameter, 'direction') === 'return';
      const upper = elementsOf(model, parameter, 'upperValue')[0]?.attributes?.['value'] ?? 1;
      return [isResult, parameter.references?.['type']?.[0], upper === 1].join();
    })
    .join(' ');
}

/** A class and an interface may share a name. A class and a component, which is one, may not. */
function clashes(namesakes: readonly ElementRecord[]): Finding[] {
  // The first and the last of each metaclass: one of the two is not the member itself.
  const byType = (members: readonly ElementRecord[]): Iterable<ElementRecord> =>
    new Map(members.map((member) => [member.type, member])).values();
  const examples = [...byType(namesakes), ...byType(namesakes.toReversed())];
  return namesakes.flatMap((member): Finding | [] => {
    const other = examples.find((one) => one !== member && areAkin(one, member));
    if (!other) return [];
    const how = isA(member, 'BehavioralFeature') ? ', with the same parameters' : '';
    return {
      element: member.id,
      message: `Another ${kindOf(other)} beside it is also called ${named(member)}${how}.`,
      severity: isA(member, 'Association') || isA(member, 'Connector') ? 'warning' : 'error',
    };
  });
}

function areAkin(a: ElementRecord, b: ElementRecord): boolean {
  return isA(a, metaclassOf(b)?.name ?? '') || isA(b, metaclassOf(a)?.name ?? '');
}

export const nameRules = [
  rule('distinctNames', 'Namespace', (namespace, model) => {
    const members = ownedElementsOf(model, namespace).filter(
      (member) => member.name && LOOKED_UP.some((metaclass) => isA(member, metaclass)),
    );
    return groupedBy(members, ({ name = '' }) => name)
      .flatMap((namesakes) => groupedBy(namesakes, (member) => signatureOf(model, member)))
      .flatMap(clashes);
  }),
];
