// Parts, ports and uses of collaborations as text: `name: Type [0..*]`.

import type { Edit, ElementRecord, ModelReader } from '@armature/api';
import { rename, setData, setReferences } from '../editing/writing';
import { elementOf, flagOf, isA, ownerOf, type Reader } from '../model';
import { nameText, typeNameText, type Form } from '../text/members';
import { SyntaxFault, cut, parseDeclaration } from '../text/syntax';
import { TypeFinder } from '../text/type-names';
import { boundsEdits, boundsOf, boundsText } from '../text/values';

/** The type of a conjugated port has a `~` before it. */
export function roleText(model: Reader, role: ElementRecord, form: Form): string {
  const type = elementOf(model, role, 'type');
  const tilde = flagOf(model, role, 'isConjugated') ? '~' : '';
  const bounds = isA(role, 'MultiplicityElement') ? boundsText(boundsOf(model, role)) : '';
  const isSaid = bounds !== '' && (bounds !== '1' || form === 'typed');
  const typed = type?.name ? `: ${tilde}${typeNameText(type, form)}` : '';
  return nameText(role, form) + typed + (isSaid ? ` [${bounds}]` : '');
}

/** What a type that does not exist yet is made as. */
function metaclassForTypeOf(model: Reader, role: ElementRecord): string {
  if (isA(role, 'CollaborationUse')) return 'Collaboration';
  if (isA(role, 'Port')) return 'Interface';
  return isA(ownerOf(model, role), 'Component') ? 'Component' : 'Class';
}

export function roleEdits(text: string, role: ElementRecord, model: ModelReader): Edit[] {
  const [named, typed = ''] = cut(text, ':');
  const isConjugated = isA(role, 'Port') && typed.trim().startsWith('~');
  const declared = parseDeclaration(isConjugated ? `${named}: ${typed.trim().slice(1)}` : text, []);
  if (declared.value !== undefined) throw new SyntaxFault('Give it a default in its properties.');
  if (declared.name === '' && !declared.type) throw new SyntaxFault('It needs a name or a type.');
  if (declared.bounds && !isA(role, 'MultiplicityElement'))
    throw new SyntaxFault('A collaboration use has no multiplicity.');

  const types = new TypeFinder(model, role);
  const present = elementOf(model, role, 'type');
  const wanted = metaclassForTypeOf(model, role);
  // A type with no name was not in the text, so its absence there says nothing.
  const unnamed = present?.name ? undefined : present;
  const type = declared.type === undefined ? unnamed : types.find(declared.type, present, wanted);
  if (type && wanted === 'Collaboration' && !isA(type, wanted))
    throw new SyntaxFault(`“${type.name}” is not a collaboration.`);
  return [
    ...types.edits,
    ...rename(role, declared.name),
    ...(declared.visibility ? setData(role, 'visibility', declared.visibility) : []),
    ...setReferences(model, role, 'type', type ? [type] : []),
    ...(isA(role, 'Port') && declared.type ? setData(role, 'isConjugated', isConjugated) : []),
    ...(isA(role, 'MultiplicityElement') ? boundsEdits(model, role, declared.bounds) : []),
  ];
}
