// Following references, and storing each on the side of its pair that the stored form keeps.

import { containmentsFor, type MetaProperty } from '@armature/uml/model';
import type { Draft } from './draft';
import type { ModelFiles } from './model-files';
import { spellOutReference } from './shorthands';
import type { Link, Unit } from './unit';

function canHold(owner: Draft, child: Draft): MetaProperty | undefined {
  return owner.metaclass && child.metaclass && containmentsFor(owner.metaclass, child.metaclass)[0];
}

function isMisplaced(draft: Draft): boolean {
  return (
    draft.metaclass !== undefined &&
    draft.owner?.metaclass !== undefined &&
    !canHold(draft.owner, draft)
  );
}

function isWithin(inner: Draft, outer: Draft): boolean {
  return inner === outer || inner.owners.includes(outer);
}

/** Eclipse owns a guard as a rule, and the like, and says by a reference which one it is. */
function narrowHolder(owner: Draft, property: MetaProperty, child: Draft): void {
  const isAstray = child.owner !== owner && isMisplaced(child);
  if (isAstray && child.source && child.isA(property.type) && !isWithin(owner, child)) {
    return void owner.adopt(child, property.name);
  }
  const holder = owner.metaclass?.properties.get(child.heldBy ?? '');
  const isNarrower = holder && property.isWithin(holder) && child.isA(property.type);
  if (child.owner === owner && isNarrower) child.heldBy = property.name;
}

/** An element that names its owner goes there, if it has no proper place where it is written. */
function moveToOwner(draft: Draft, owner: Draft): void {
  const holder = canHold(owner, draft);
  if (holder && !isWithin(owner, draft) && isMisplaced(draft)) owner.adopt(draft, holder.name);
}

function referBack(from: Draft, { opposite }: MetaProperty, target: Draft): void {
  const stored = opposite && target.metaclass?.properties.get(opposite.name);
  if (stored?.storage !== 'reference') return;
  if (stored.isMany || !target.references?.has(stored.name)) target.refer(stored.name, from);
}

/** Whether the link can add anything to the model, and so is worth reading another file for. */
export function isTelling({ property: { storage, name } }: Link): boolean {
  if (storage === 'derived') return name === 'type' || name === 'superClass';
  return storage === 'reference' || storage === 'inverse';
}

export function follow(link: Link, unit: Unit, files: ModelFiles): void {
  const { from, property, written } = link;
  for (const reference of files.referencesIn(unit, written, property.type)) {
    const target = isTelling(link) ? files.follow(reference, unit) : files.find(reference);
    if (!target) continue;
    switch (property.storage) {
      case 'reference':
        from.refer(property.name, target);
        break;
      case 'inverse':
        referBack(from, property, target);
        break;
      case 'children':
        if (reference.uri === unit.file.uri) narrowHolder(from, property, target);
        break;
      case 'owner':
        if (reference.uri === unit.file.uri) moveToOwner(from, target);
        break;
      default:
        spellOutReference(from, property.name, target, unit);
    }
  }
}

/** Some tools let a class own a dependency, or a transition an event. A package can own those. */
export function rehome(draft: Draft, { warnings }: Unit): void {
  if (!isMisplaced(draft)) return;
  const home = draft.isA('PackageableElement') && draft.owners.find((one) => one.isA('Package'));
  warnings.add(home ? 'moved' : 'misplaced', draft.title);
  if (home) home.adopt(draft, 'packagedElement');
}
