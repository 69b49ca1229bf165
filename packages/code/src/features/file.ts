import {
  CommitError,
  violation,
  type Behavior,
  type Draft,
  type Feature,
  type Message,
  type Properties,
} from '@armature/features';
import { isVisibleName } from '../folders/choice';
import { unparsed } from '../rewriting/working-file';
import type { ImportOutline } from '../syntax/outline';
import { plannedOf, rewriteFor, rulesOf, type Code } from './code';
import { idOf } from './values';

const importedName = ({ module, name }: ImportOutline, separator: string): string =>
  module.text + separator + name;

/** A source file. Its package and imports follow from its types, and are not edited themselves. */
export class FileBehavior implements Behavior {
  constructor(private readonly code: Code) {}

  references({ signature }: Feature): string[] {
    return signature === undefined ? [] : [signature];
  }

  derive(path: string): Properties {
    return { path };
  }

  read({ signature = '' }: Feature): Properties {
    const outline = this.code.reader.outlineOf(signature);
    const separator = outline?.language === 'java' ? '.' : '#';
    return {
      package: outline?.package?.name.text ?? '',
      imports: outline?.imports.map((each) => importedName(each, separator)) ?? [],
    };
  }

  canChange(): boolean {
    return false;
  }

  messages({ signature }: Feature): Message[] {
    const problem = signature === undefined ? undefined : this.code.reader.problemOf(signature);
    return problem ? [{ kind: 'error', text: problem.message, line: problem.line }] : [];
  }

  validate(feature: Feature): Message[] {
    const planned = plannedOf(feature);
    if (!planned) return [violation('A new file needs a language, a package and a type.')];
    const isLegal = (step: string): boolean =>
      planned.language === 'java'
        ? !rulesOf(feature).faultOfName(step, 'field')
        : isVisibleName(step) && !step.includes('/');
    return planned.packagePath
      .filter((step) => !isLegal(step))
      .map((step) => violation(`"${step}" cannot be the name of a package.`));
  }

  insert(feature: Feature, draft: Draft): void {
    const planned = plannedOf(feature);
    if (!planned) return;
    // The type may have been renamed since it was added.
    const name = feature.children.list('class')[0]?.get('name');
    this.code.rewriteOf(draft).ask({
      does: 'createFile',
      feature,
      id: idOf(feature),
      planned: typeof name === 'string' ? { ...planned, name } : planned,
    });
  }

  delete(feature: Feature, draft: Draft): void {
    const problem = this.code.reader.problemOf(feature.signature ?? '');
    if (problem) throw new CommitError([violation(unparsed(problem.path, problem.line), feature)]);
    rewriteFor(this.code, draft, feature).ask({ does: 'removeFile', feature, id: feature.url });
  }
}
