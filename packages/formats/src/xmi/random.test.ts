// Real files, damaged at random, still open whole and can be handed back.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@armature/model';
import { MUTATION_TIMEOUT, mutateTree, tryMutants } from '@armature/testing/mutation';
import { expect, test } from 'vitest';
import { HAS_CORPUS, SHARED, openModel } from '../../test/xmi';
import { parseXml } from '../xml';
import { printedFile } from '../xml-habits';

const textOf = (file) => decodeText(readFileSync(join(SHARED, 'corpus/xmi', file))).text;

function damaged(text, dice) {
  const root = parseXml(text);
  mutateTree(root, dice, { count: 40, isDrastic: false });
  return printedFile(root);
}

test
  .skipIf(!HAS_CORPUS)
  .for([
    ['papyrus-class-small/author.uml', 'papyrus-class-small/author.notation'],
    ['papyrus-state-history/simple-history-deep.uml'],
    ['rsa-profile-ocl.epx'],
    ['rsa-component-deployment.emx'],
    ['ea-xmi-2.5-notice.xml'],
    ['modelio-hr.xmi'],
  ])('%s', { timeout: 3 * MUTATION_TIMEOUT.timeout }, (files) =>
  tryMutants({
    count: 6,
    mutant: (dice) => files.map((name) => ({ name, data: damaged(textOf(name), dice) })),
    async read([main, ...others]) {
      const opening = openModel(main.data, { name: main.name, others });
      await expect(opening).resolves.toBeDefined();
      const opened = await opening;
      expect(opened.warnings.join()).not.toContain('could not be drawn, or not laid out');
      for (const format of ['uml', 'xmi']) {
        const again = openModel((await opened.write(format)).text);
        await expect(again.then(({ own }) => own.length)).resolves.toBe(opened.own.length);
      }
    },
  }),
);
