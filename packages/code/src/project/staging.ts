import { isSameValue, type Feature, type FeatureModel, type Properties } from '@armature/features';
import { messageOf } from '@armature/model';
import { idOf, needsOf, valuesOf } from '../features/values';
import type { FeatureEdit, Objection } from '../service/edits';

type EditTo<Kind> = Extract<FeatureEdit, { edit: Kind }>;

const subjectOf = (edit: FeatureEdit): string => ('key' in edit ? edit.key : edit.url);

const PROPERTY_WORDS: Readonly<Record<string, string>> = {
  isOptional: 'optionality',
  returnType: 'result type',
};

function unchangeable(feature: Feature, property: string): string {
  const { kind, name } = valuesOf(feature);
  return `The ${PROPERTY_WORDS[property] ?? property} of the ${kind} ${name} cannot be changed here.`;
}

/** Turns a list of edits into a model's pending features. */
export class Staging {
  /** About the edits that no feature could take. */
  objections: Objection[] = [];
  private edits: readonly FeatureEdit[] = [];
  private readonly added = new Map<string, Feature>();
  /** For each `set`, the values that it replaced when it was staged. */
  private replaced = new Map<FeatureEdit, Properties>();

  constructor(private readonly model: FeatureModel) {}

  /** By a URL, or by the key of a new feature. */
  find(id: string): Feature | undefined {
    return this.added.get(id) ?? this.model.find(id);
  }

  replace(edits: readonly FeatureEdit[]): void {
    this.edits = edits;
    this.replaced = new Map();
    this.stageAll();
  }

  /** After source has changed. Where it has changed the very value of an edit, the source wins. */
  resume(): void {
    if (this.edits.length > 0) this.stageAll();
  }

  private stageAll(): void {
    this.model.discard();
    this.added.clear();
    this.objections = [];

    let waiting = this.edits.filter((edit) => 'key' in edit);
    const isHoused = (edit: FeatureEdit): boolean =>
      edit.edit !== 'add' || !waiting.some(({ key }) => key === edit.owner);
    while (waiting.length > 0) {
      const housed = waiting.filter(isHoused);
      const due = housed.length > 0 ? housed : waiting;
      waiting = waiting.filter((edit) => !due.includes(edit));
      for (const edit of due) this.attempt(edit);
    }
    // Removals come last, since a marked feature takes no edits.
    for (const kind of ['set', 'move', 'remove']) {
      for (const edit of this.edits) if (edit.edit === kind) this.attempt(edit);
    }
  }

  private attempt(edit: FeatureEdit): void {
    try {
      this.stage(edit);
    } catch (error) {
      this.objections.push({ subject: subjectOf(edit), message: messageOf(error) });
    }
  }

  private stage(edit: FeatureEdit): void {
    switch (edit.edit) {
      case 'set':
        return this.set(edit);
      case 'add':
        return this.add(edit);
      case 'addType':
        return this.addType(edit);
      case 'move':
        return this.get(edit.url).set('place', { owner: this.get(edit.owner), after: edit.after });
      case 'remove':
        return this.remove(this.get(edit.url));
    }
  }

  private get(id: string): Feature {
    const feature = this.find(id);
    if (feature) return feature;
    throw new Error(`${id.replace(/^feature:\w+:/, '')} is no longer in the source.`);
  }

  private set(edit: EditTo<'set'>): void {
    const feature = this.get(edit.url);
    const values = Object.entries(edit.values).filter(([, value]) => value !== undefined);
    const now = Object.fromEntries(values.map(([property]) => [property, feature.get(property)]));
    const replaced = this.replaced.get(edit) ?? now;
    this.replaced.set(edit, replaced);

    for (const [property, value] of values) {
      const isOvertaken = !isSameValue(now[property], replaced[property]);
      if (isOvertaken || isSameValue(now[property], value)) continue;
      if (!feature.canChange(property)) throw new Error(unchangeable(feature, property));
      feature.set(property, value);
    }
    if (feature.isModified && edit.needs.length > 0) {
      feature.set('needs', [...new Set([...needsOf(feature), ...edit.needs])]);
    }
  }

  private add({ key, feature: type, owner: id, after, values, needs }: EditTo<'add'>): void {
    const owner = this.get(id);
    this.construct(owner, type, { ...values, key, needs, place: { owner, after } });
  }

  private addType({ key, language, packagePath, values, needs }: EditTo<'addType'>): void {
    const planned = { language, packagePath, name: values.name ?? '' };
    const file = this.construct(this.model.root, 'file', { key: `${key}:file`, planned });
    this.construct(file, 'class', { ...values, key, needs });
  }

  private construct(parent: Feature, type: string, given: Properties): Feature {
    const values = Object.fromEntries(
      Object.entries(given).filter(([, value]) => value !== undefined),
    );
    const featureConstructor = parent.children.defaultConstructor(type);
    if (!featureConstructor) throw new Error(`A ${type} cannot be added there.`);
    if (this.added.has(String(values.key))) throw new Error('Two new features have one key.');
    const feature = parent.children.add(featureConstructor, values);
    this.added.set(idOf(feature), feature);
    return feature;
  }

  private remove(feature: Feature): void {
    // Once it is marked it is not read, and its row would have nothing to show.
    feature.get('name');
    feature.markForDeletion();
    if (feature.parent?.type === 'file' && feature.parent.isNew) feature.parent.markForDeletion();
  }
}
