// Real files, damaged at random, still open whole and can be handed back.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@armature/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HAS_CORPUS, SHARED, openModel } from '../../test/xmi';
import { parseXml } from '../xml';
import { printed, visitAll } from './markup';

const ODD_VALUES = [
  '',
  '-1',
  '1e99',
  '__proto__',
  'a b',
  '#',
  '//',
  'uml:Comment',
  'uml:Element',
  'uml:Association',
];

const textOf = (file) => decodeText(readFileSync(join(SHARED, 'corpus/xmi', file))).text;

/** Each damage is three numbers: the element, what is done to it, and with what. */
function damaged(text, damages) {
  const root = parseXml(text);
  const all = [];
  visitAll(root, (element) => all.push(element));
  const inner = all.slice(2);
  for (const [where, how, what] of damages) {
    const [element, other] = [inner[where % inner.length], inner[what % inner.length]];
    const names = Object.keys(element.attributes);
    const name = names[what % names.length] ?? 'name';
    const ways = [
      () => delete element.attributes[name],
      () => (element.attributes[name] = ODD_VALUES[where % ODD_VALUES.length]),
      () => (element.attributes[name] = other.attributes['xmi:id'] ?? ''),
      () => (element.attributes[name] = element.attributes['xmi:id'] ?? ''),
      () => element.children.push({ ...other, children: [] }),
      () => element.children.pop(),
    ];
    ways[how % ways.length]();
  }
  return printed(root, '');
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
  ])('%s', { timeout: 300_000 }, async (files) => {
  const damages = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), {
    minLength: 40,
    maxLength: 40,
  });
  await fc.assert(
    fc.asyncProperty(damages, async (chosen) => {
      const [main, ...others] = files.map((name) => ({
        name,
        data: damaged(textOf(name), chosen),
      }));
      const opened = await openModel(main.data, { name: main.name, others });
      expect(opened.warnings.join()).not.toContain('could not be drawn, or not laid out');
      for (const format of ['uml', 'xmi']) {
        const again = await openModel((await opened.write(format)).text);
        expect(again.own).toHaveLength(opened.own.length);
      }
    }),
    { seed: 6, numRuns: 6, endOnFailure: true },
  );
});
