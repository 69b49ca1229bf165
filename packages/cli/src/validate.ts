import { subjectOf, validateDocument, type EditDomain, type Problem } from '@armature/core';
import { InputError } from '@armature/model';
import { oneLine, type Command } from './command';
import { openFile, printWarnings } from './documents';

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function asJson(problems: readonly Problem[], domain: EditDomain): string {
  const listed = problems.map(({ severity, rule, element, message }) => {
    const { kind, path } = subjectOf(domain, element);
    return { severity, rule, element, kind, path, message };
  });
  return JSON.stringify({ problems: listed }, undefined, 2);
}

function asText(file: string, problems: readonly Problem[], domain: EditDomain): string {
  const lines = problems.map(({ severity, element, message }) => {
    const { kind, path } = subjectOf(domain, element);
    return `${file}: ${severity}: ${path.join('::')} (${kind}): ${message}`;
  });
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const totals = `${count(errors, 'error')}, ${count(problems.length - errors, 'warning')}`;
  return [...lines, `${file}: ${lines.length > 0 ? totals : 'no problems'}`]
    .map(oneLine)
    .join('\n');
}

export const validate: Command = {
  usage: 'armature validate FILE [--json]',
  summary: 'Report broken references, rules and constraints.',
  operands: { least: 1, most: 1 },
  options: { json: { type: 'boolean' } },

  async run({ operands: [path = ''], options }, environment) {
    const editor = await openFile(path, environment, { laysOut: false });
    const { domain } = editor;
    const faultsBefore = domain.faults.all;
    const problems = validateDocument(domain);
    // A validator that has failed must not pass for one that found nothing.
    const fault = domain.faults.all.find((one) => !faultsBefore.includes(one));
    if (fault) throw new InputError(`Cannot validate ${path}. ${fault.message}`);

    environment.print(
      options.has('json') ? asJson(problems, domain) : asText(path, problems, domain),
    );
    printWarnings(path, editor, environment);
    return problems.some(({ severity }) => severity === 'error') ? 'findings' : 'done';
  },
};
