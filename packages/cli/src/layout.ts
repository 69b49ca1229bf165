import type { Editor } from '@armature/core';
import { ALGORITHMS, layOut, type Algorithm } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { InputError, diagramsOf, messageOf } from '@armature/model';
import type { Command } from './command';
import { formatOf, printWarnings, saveAs } from './documents';
import { progressOf } from './progress';
import { openToRewrite } from './rewriting';

function algorithmOf(name: string | undefined): Algorithm | undefined {
  const algorithm = ALGORITHMS.find((known) => known === name);
  if (algorithm || name === undefined) return algorithm;
  throw new InputError(`--algorithm needs one of ${ALGORITHMS.join(', ')}, not "${name}".`);
}

async function layOutOpenDiagram(
  { canvas, domain }: Editor,
  algorithm: Algorithm | undefined,
  report: (share: number) => void,
): Promise<void> {
  const onProgress = (placed: number, total: number): void => report(placed / (total || 1));
  const command = await layOut(canvas, { algorithm, engine: inProcess, onProgress });
  const outcome = domain.stack.execute(command);
  if (outcome.status === 'failed') throw outcome.error;
  if (outcome.status === 'ignored') throw new InputError(outcome.refusal ?? 'It was refused.');
}

export const layout: Command = {
  usage: 'armature layout IN OUT [--algorithm NAME] [--diagram NAME] [--force]',
  summary: 'Lay out and route every diagram of IN, and write the result to OUT.',
  operands: { least: 2, most: 2 },
  options: {
    algorithm: { type: 'string' },
    diagram: { type: 'string' },
    force: { type: 'boolean' },
  },

  async run({ operands: [input = '', output = ''], options }, environment) {
    const [format, algorithm] = [formatOf(output), algorithmOf(options.get('algorithm'))];
    const editor = await openToRewrite(
      { input, output, isForced: options.has('force') },
      environment,
    );
    const diagrams = diagramsOf(editor.domain.store);
    const progress = progressOf('Laying out', environment);
    for (const [index, { id, name }] of diagrams.entries()) {
      editor.showDiagram(id);
      const report = (share: number): void => progress((index + share) / diagrams.length);
      await layOutOpenDiagram(editor, algorithm, report).catch((cause: unknown) => {
        throw new InputError(`Cannot lay out "${name}" of ${input}. ${messageOf(cause)}`, {
          cause,
        });
      });
    }
    const warnings = await saveAs(editor, {
      input,
      output,
      format,
      diagram: options.get('diagram'),
    });
    printWarnings(input, editor, environment);
    printWarnings(output, { warnings }, environment);
  },
};
