import { subjectOf, validateDocument, type EditDomain, type Problem } from '@armature/core';
import { conflictsIn, wordConflict } from '@armature/core/comparing';
import { InputError, type ConflictRecord } from '@armature/model';
import { oneLine, type Command } from './command';
import { openFile, printWarnings } from './documents';

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** A problem as it is printed. A repair or a conflict concerns the file, and so has no element. */
interface Finding extends Pick<Problem, 'severity' | 'rule' | 'message'> {
  readonly element: string | undefined;
  readonly kind: string;
  readonly path: readonly string[];
}

function findingOf({ severity, rule, element, message }: Problem, domain: EditDomain): Finding {
  const { kind, path } = subjectOf(domain, element);
  return { severity, rule, element, kind, path, message };
}

function repairFinding(message: string): Finding {
  return { severity: 'error', rule: 'damage', element: undefined, kind: 'File', path: [], message };
}

function conflictFinding(conflict: ConflictRecord, domain: EditDomain): Finding {
  const { title, ours, theirs } = wordConflict(domain, conflict);
  const sides = `${conflict.ours.name} ${ours}. ${conflict.theirs.name} ${theirs}.`;
  return { ...repairFinding(`Unsettled conflict. ${title}. ${sides}`), rule: 'conflict' };
}

function asText(file: string, problems: readonly Finding[]): string {
  const lines = problems.map(({ severity, element, kind, path, message }) => {
    const subject = element === undefined ? '' : `${path.join('::')} (${kind}): `;
    return `${file}: ${severity}: ${subject}${message}`;
  });
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const totals = `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}`;
  return [...lines, `${file}: ${lines.length > 0 ? totals : 'no problems'}`]
    .map(oneLine)
    .join('\n');
}

export const validate: Command = {
  usage: 'armature validate FILE [--json]',
  summary: 'Report damage, conflicts, broken references, rules and constraints.',
  operands: { least: 1, most: 1 },
  options: { json: { type: 'boolean' } },

  async run({ operands: [path = ''], options }, environment) {
    const editor = await openFile(path, environment, { laysOut: false });
    const { domain } = editor;
    const faultsBefore = domain.faults.all;
    const problems = [
      ...editor.repairs.map(repairFinding),
      ...conflictsIn(domain.store).map((conflict) => conflictFinding(conflict, domain)),
      ...validateDocument(domain).map((problem) => findingOf(problem, domain)),
    ];
    // A validator that has failed must not pass for one that found nothing.
    const fault = domain.faults.all.find((one) => !faultsBefore.includes(one));
    if (fault) throw new InputError(`Cannot validate ${path}. ${fault.message}`);

    environment.print(
      options.has('json') ? JSON.stringify({ problems }, undefined, 2) : asText(path, problems),
    );
    const warnings = editor.warnings.filter((warning) => !editor.repairs.includes(warning));
    printWarnings(path, { warnings }, environment);
    return problems.some(({ severity }) => severity === 'error') ? 'findings' : 'done';
  },
};
