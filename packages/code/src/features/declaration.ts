import {
  CommitError,
  violation,
  type Behavior,
  type Draft,
  type Feature,
  type Message,
  type Properties,
} from '@armature/features';
import type { Position } from '../rewriting/additions';
import type { FeatureType } from '../rewriting/dialect';
import type { Rewrite } from '../rewriting/rewrite';
import { unparsed } from '../rewriting/working-file';
import type { MemberOutline } from '../syntax/outline';
import { fileOf, rewriteFor, rulesOf, type Code } from './code';
import { memberOf } from './lookup';
import { problemsOf } from './validation';
import { idOf, lineageOf, needsOf, pendingValuesOf, placingOf, valuesIn, valuesOf } from './values';

/** Properties that say how an edit is to be made, and are not in the source. */
const INSTRUCTIONS = new Set(['place', 'needs']);

/** A class, a field or a method. */
export class DeclarationBehavior implements Behavior {
  readonly managed: readonly string[];

  constructor(
    private readonly code: Code,
    private readonly type: FeatureType,
  ) {
    this.managed = type === 'method' ? ['body'] : [];
  }

  references(feature: Feature): string[] {
    const { signature } = fileOf(feature);
    return signature === undefined ? [] : [signature];
  }

  read(feature: Feature): Properties {
    const member = this.memberOf(feature);
    return member ? { ...valuesIn(member) } : {};
  }

  readManaged(feature: Feature): string {
    const member = this.memberOf(feature);
    const body = member?.feature === 'method' ? member.body : undefined;
    const text = this.code.reader.outlinedTextOf(fileOf(feature).signature ?? '') ?? '';
    return body ? text.slice(body.from, body.to) : '';
  }

  canChange(feature: Feature, property: string): boolean {
    if (INSTRUCTIONS.has(property)) return true;
    if (feature.isNew && (property === 'kind' || property === 'typeParameters')) return true;
    const member = this.memberOf(feature);
    // A compact constructor has its record's parameters, and `export default class {}` has no name.
    if (property === 'parameters' && member?.feature === 'method' && !member.parameterList)
      return false;
    if (property === 'name' && member?.feature === 'class' && member.name.text === 'default')
      return false;
    return rulesOf(feature)
      .propertiesOf(valuesOf(feature).kind ?? this.type)
      .includes(property);
  }

  /** A move into something that is being removed is left for validation to refuse. */
  destination(feature: Feature): Feature | undefined {
    const owner = placingOf(feature)?.owner;
    return owner && !lineageOf(owner).some((each) => each.isMarkedForDeletion) ? owner : undefined;
  }

  validate(feature: Feature): Message[] {
    const files = new Set([feature, placingOf(feature)?.owner ?? feature].map(fileOf));
    const broken = [...files].flatMap((file) => this.faultsOf(file));
    return broken.length > 0 ? broken : problemsOf(feature, this.code.reader);
  }

  messages(feature: Feature): Message[] {
    const isPending = (feature.isNew || feature.isModified) && !feature.isMarkedForDeletion;
    return isPending ? this.validate(feature) : [];
  }

  insert(feature: Feature, draft: Draft): void {
    const { parent } = feature;
    if (!parent) return;
    const id = idOf(feature);
    const { owner, after } = placingOf(feature) ?? { owner: parent };
    const position: Position = { owner: idOf(owner), after };
    const addition = { id, feature: this.type, values: pendingValuesOf(feature) };
    const rewrite = rewriteFor(this.code, draft, owner);
    rewrite.ask({ does: 'add', feature, id, addition, position });
    askForImports(rewrite, feature);
  }

  apply(feature: Feature, draft: Draft): void {
    const id = feature.url;
    const placing = placingOf(feature);
    const rewrite = rewriteFor(this.code, draft, feature, placing?.owner ?? feature);
    rewrite.ask({ does: 'change', feature, id, values: pendingValuesOf(feature) });
    if (placing) {
      const position = { owner: idOf(placing.owner), after: placing.after };
      rewrite.ask({ does: 'move', feature, id, position });
    }
    askForImports(rewrite, feature);
  }

  delete(feature: Feature, draft: Draft): void {
    const faults = this.faultsOf(fileOf(feature));
    if (faults.length > 0) throw new CommitError(faults.map((fault) => ({ ...fault, feature })));
    rewriteFor(this.code, draft, feature).ask({ does: 'remove', feature, id: feature.url });
  }

  private memberOf(feature: Feature): MemberOutline | undefined {
    return memberOf(feature, this.code.reader);
  }

  private faultsOf({ signature }: Feature): Message[] {
    const problem = signature === undefined ? undefined : this.code.reader.problemOf(signature);
    return problem
      ? [{ ...violation(unparsed(problem.path, problem.line)), line: problem.line }]
      : [];
  }
}

function askForImports(rewrite: Rewrite, feature: Feature): void {
  const { superclass, initializer, parameters = [], body } = pendingValuesOf(feature);
  const running = [
    superclass?.replace(/<.*/s, ''),
    initializer,
    body,
    ...parameters.map((each) => each.initializer),
  ];
  const code = running.filter((text) => text !== undefined).join(' ');
  const needs = needsOf(feature).map((type) => ({
    type,
    valueNames: code.match(/[\p{ID_Continue}$]+/gu) ?? [],
  }));
  if (needs.length > 0) rewrite.ask({ does: 'import', feature, id: idOf(feature), needs });
}
