// What extensions and host pages hand to the editor.

import { matchesKey, namedExtension, paletteProviders } from '@armature/core';
import { serveEmbedding } from '@armature/embed';
import { formats } from '@armature/formats';
import { parseDocument } from '@armature/model';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EMPTY, USUAL, stage } from '../../src/kernel/stage';
import { MUTATION_TIMEOUT, mutatedJson, mutatedText, tryMutants } from '../../src/mutation';
import { expectUsable } from './support';

test('key bindings', MUTATION_TIMEOUT, () =>
  tryMutants({
    count: 500,
    mutant: (dice) =>
      mutatedText(['Mod+Shift+Z', 'Mod++', 'Alt+Space', 'Shift+1', 'Ctrl+]', 'z'], dice),
    read(binding, dice) {
      const modifiers = {
        shift: dice.oneIn(4),
        alt: dice.oneIn(4),
        mod: dice.oneIn(2),
        ctrl: false,
      };
      const [key, code] = [
        dice.oneOf(['z', '+', 'я', 'Dead', ' ']),
        dice.oneOf(['KeyZ', 'Equal', 'Digit1', '']),
      ];
      return matchesKey(binding, { type: 'keyDown', key, code, modifiers });
    },
  }),
);

const PROVIDER = {
  priority: 'high',
  when: { diagramTypes: ['freeform'] },
  entries: [
    { kind: 'drawer', id: 'kit', label: 'kit.label', open: true, smallIcon: { path: 'M0 0L9 9' } },
    { kind: 'stack', id: 'pile', path: 'kit' },
    {
      kind: 'tool',
      id: 'box',
      path: 'kit/pile',
      key: 'Shift+B',
      node: { type: 'rectangle', label: 'Box', width: 40, style: { fill: '#ff0000' } },
    },
    { kind: 'separator', id: 'rule', path: 'kit' },
    {
      kind: 'tool',
      id: 'link',
      defineOnly: true,
      description: 'Joins',
      edge: { type: 'arrow', router: 'curved' },
    },
  ],
  references: [
    { entry: 'link', path: 'kit/rule' },
    { entry: 'kit', open: true },
  ],
  messages: { default: { 'kit.label': 'Kit' } },
};

test(
  'palette declarations work, or are reported as their extension’s fault',
  MUTATION_TIMEOUT,
  () =>
    tryMutants({
      count: 150,
      mutant: (dice) => mutatedJson(PROVIDER, dice),
      read(provider) {
        const extension = namedExtension('Acme', paletteProviders.of({ ...provider, id: 'acme' }));
        const user = stage(USUAL, { extensions: extension });
        const { palette } = user.editor;
        for (const id of ['box', 'link'].filter((one) => palette.find(one))) {
          user
            .choose(id)
            .drag('A', id === 'box' ? EMPTY : 'C')
            .key('Escape');
        }
        user.key('B', { shift: true }).key('Escape');
        expect(palette.tools.filter(({ label }) => typeof label !== 'string')).toEqual([]);
        user.choose('ellipse').click({ x: 700, y: 40 });
        expect(parseDocument(user.save()).records.map(({ type }) => type)).toContain('ellipse');
        expect(user.domain.faults.all.filter(({ owner }) => owner !== 'Acme')).toEqual([]);
        return user.domain.faults.all.length === 0;
      },
    }),
);

const CALLS = [
  [
    'add',
    {
      nodes: [
        { id: 'n', type: 'ellipse', label: 'N', x: 1, y: 2, width: 30, height: 40 },
        { id: 'm', parent: 'n', x: 0, y: 0 },
      ],
      edges: [{ id: 'e', source: 'm', target: 'A', router: 'avoiding' }],
    },
  ],
  ['open', { name: 'a.armature', data: stage().save(), others: [{ name: 'b', data: 'c' }] }],
  ['export', { format: 'svg', diagram: 'Main' }],
  ['select', ['A', 'ab']],
  ['setViewport', { x: 1, y: 2, zoom: 2 }],
  ['screenBounds', 'A'],
  ['screenPoint', { x: 1, y: 2 }],
  ['showDiagram', 'Main'],
].map(([method, argument]) => ({ method, args: [argument] }));

/** Serves an API to a stand-in for the parent window. Gives what sends a message from there. */
function embedded(api) {
  const origin = 'https://host.example';
  let [listener, answer] = [];
  const parent = { postMessage: (message) => answer?.(message) };
  vi.stubGlobal('location', { search: `?origin=${origin}` });
  vi.stubGlobal('window', { parent, addEventListener: (_, heard) => (listener = heard) });
  onTestFinished(() => void vi.unstubAllGlobals());
  serveEmbedding({ api, onChange() {}, onSelection() {} });
  return (data) =>
    new Promise((resolve) => {
      answer = resolve;
      listener({ source: parent, origin, data });
    });
}

test('each call from a host page is answered', MUTATION_TIMEOUT, () => {
  const user = stage(USUAL, { extensions: formats });
  const [start, send] = [user.save(), embedded(user.api)];
  return tryMutants({
    count: 200,
    mutant: (dice) => mutatedJson(dice.oneOf(CALLS), dice),
    async read(call) {
      user.open(start);
      const { armature, id, message = '' } = await send({ ...call, armature: 'call', id: 7 });
      expect(id).toBe(7);
      expect(message).not.toMatch(
        /Cannot (read|convert|destructure)|is not (a function|iterable)|call stack/,
      );
      await expectUsable(user);
      return armature === 'result';
    },
  });
});
