// Exports are read back, and are shown to Mermaid's own parser and to PlantUML.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { BehaviorBoard } from '@armature/testing/behaviors';
import { JSDOM } from 'jsdom';
import { beforeAll, describe, expect, test } from 'vitest';
import { formats } from '..';
import { CONCURRENT, MERMAID, PLANTUML, SEQUENCES } from '../../test/samples';
import { edge, model, point, vertex } from '../../test/support';
import { openText, shownIn, storyIn } from '../../test/text-diagrams';
import { CORPUS_FILES, SHARED } from '../../test/xmi';

const PATIENCE = { timeout: 120_000 };
const HAS_PLANTUML = !spawnSync('which', ['plantuml']).status;
const AWKWARD = [
  'end',
  'class',
  'say "hi" \'there\'',
  '[a](b){c}|d|',
  'two\nlines',
  '注文 заказ 😀',
  '!include secrets.txt',
  'a\n@enduml\n!include b',
  '%% no comment',
  '%%{init: {}}%%',
  '<b>bold</b><script>x</script>',
  'a --> b : c; d',
  '#35; &amp; &#35;',
  '**a** __b__ //c// ~d~ `e`',
  'back\\nslash $x %date()',
  'direction LR',
  "/' not a comment",
  'style a:#f00;',
  'int count',
  '}',
  '-1',
];

let mermaid;
beforeAll(async () => {
  const { window } = new JSDOM();
  Object.assign(globalThis, { window, document: window.document });
  mermaid = (await import('mermaid')).default;
}, PATIENCE.timeout);

/** PlantUML's verdict on each text, from one run. */
function verdictsOn(texts) {
  const { stdout } = spawnSync('plantuml', ['-charset', 'UTF-8', '-syntax'], {
    input: texts.join(''),
    encoding: 'utf8',
  });
  return stdout.match(/^(?:[A-Z]+$|ERROR)/gm);
}

const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();
const gistOf = ({ shapes, lines, rows }) => ({
  shapes: sorted(shapes),
  lines: sorted(lines),
  rows: sorted(rows),
});

/** A sample with an awkward text in place of each name and label. */
async function renamed(sample, text) {
  const saved = JSON.parse((await (await openText(sample)).write('armature')).text);
  for (const record of saved.records) {
    if (record.id.startsWith('uml-types')) continue;
    if (record.name) record.name = text;
    if (record.label && record.type !== 'table-cell') record.label = text;
    if (record.type === 'uml.Comment') record.attributes.body = text;
  }
  return openText(JSON.stringify(saved));
}

const KINDS = { flowchart: 'flowchart-v2', state: 'stateDiagram', er: 'er', class: 'class' };

describe.for(Object.keys(MERMAID))('a %s in Mermaid', PATIENCE, (kind) => {
  async function expectWhole(original) {
    const { text, warnings } = await original.write('mmd');
    expect((await mermaid.parse(text)).diagramType, text).toContain(KINDS[kind]);
    const again = await openText(text);
    expect(gistOf(again), text).toEqual(gistOf(original));
    expect(again.diagrams[0].name).toBe(original.diagrams[0].name);
    expect([...warnings, ...again.warnings]).toEqual([]);
  }

  test('is accepted, and reads back the same', async () =>
    expectWhole(await openText(MERMAID[kind])));

  test('keeps awkward names as text', async () => {
    for (const text of AWKWARD) await expectWhole(await renamed(MERMAID[kind], text));
  });
});

describe('PlantUML', PATIENCE, () => {
  const originals = [];
  beforeAll(async () => {
    originals.push(await openText(PLANTUML), await openText(MERMAID.class));
    for (const text of AWKWARD) originals.push(await renamed(MERMAID.class, text));
  }, PATIENCE.timeout);

  test('reads back the same', async () => {
    for (const original of originals) {
      const { text } = await original.write('puml');
      const again = await openText(text);
      expect(gistOf(again), text).toEqual(gistOf(original));
      expect(again.warnings).toEqual([]);
    }
  });

  test.skipIf(!HAS_PLANTUML)('is accepted by PlantUML, which refuses what is damaged', async () => {
    const all = [...originals, await openText(MERMAID.flowchart), await openText(MERMAID.er)];
    const texts = await Promise.all(all.map(async (one) => (await one.write('puml')).text));
    const damaged = texts[0].replace('package', 'pack age');
    expect(verdictsOn([...texts, damaged])).toEqual([...texts.map(() => 'CLASS'), 'ERROR']);
  });
});

test.skipIf(!HAS_PLANTUML)('PlantUML draws awkward names as they are', PATIENCE, async () => {
  // One class alone is drawn without Graphviz.
  const texts = [];
  for (const name of AWKWARD)
    texts.push((await (await renamed('classDiagram\nclass A', name)).write('puml')).text);
  const { stdout } = spawnSync('plantuml', ['-charset', 'UTF-8', '-tsvg', '-pipe', '-nometadata'], {
    input: texts.join(''),
    encoding: 'utf8',
  });
  const drawn = stdout.split('</svg>', texts.length).map((svg) => {
    const lines = JSDOM.fragment(svg.slice(svg.indexOf('<svg'))).querySelectorAll('text');
    return [...lines].map(({ textContent }) => textContent).join('\n');
  });
  // The title, and then the class.
  expect(drawn).toEqual(AWKWARD.map((name) => `${name}\n${name}`));
});

describe('a state machine', PATIENCE, () => {
  test('keeps its regions and the lines of its states in Mermaid', async () => {
    const original = await openText(CONCURRENT);
    expect(original.node('Off\nentry / sleep\ntick [due] / blink\nmail / defer')).toBeDefined();
    const { text, warnings } = await original.write('mmd');
    await mermaid.parse(text);
    expect(gistOf(await openText(text))).toEqual(gistOf(original));
    expect(warnings).toEqual([]);
  });

  test('with every kind of pseudostate is accepted by both languages', async () => {
    const user = new BehaviorBoard('state', false, formats).draw('State', 'Idle', 100, 400);
    const kinds = 'Junction Choice Join ShallowHistory DeepHistory Terminate'.split(' ');
    for (const [index, kind] of kinds.entries())
      user.put(`${kind}Pseudostate`, kind, 300 + 150 * index, 100).link('Idle', kind, `to ${kind}`);
    user.draw('EntryPointPseudostate', 'in', 100, 378).put('FinalState', 'unreached', 700, 700);
    const shown = await shownIn(user.editor);
    const [mmd, puml] = [await shown.write('mmd'), await shown.write('puml')];
    await mermaid.parse(mmd.text);
    expect(mmd.warnings.join()).toMatch(/plain states: in, ShallowHistory, DeepHistory, Term/);
    expect((await openText(mmd.text)).lines).toHaveLength(kinds.length);
    expect(puml.text).toContain('state DeepHistory <<history*>>');
    if (HAS_PLANTUML) expect(verdictsOn([puml.text])).toEqual(['STATE']);
  });

  test.skipIf(!HAS_PLANTUML)('is accepted by PlantUML, whatever its names', async () => {
    const sealed = CONCURRENT.replace(/\n.*both.*/g, '');
    const all = [await openText(CONCURRENT), await openText(sealed)];
    for (const text of AWKWARD) all.push(await renamed(MERMAID.state, text));
    const written = await Promise.all(all.map((one) => one.write('puml')));
    expect(verdictsOn(written.map(({ text }) => text))).toEqual(all.map(() => 'STATE'));
    expect(written[0].warnings.join()).toContain('written as composite states');
    expect(written[1].text).toMatch(/^ +--$/m);
  });
});

test('an activity is a flowchart in Mermaid, and is refused as PlantUML', PATIENCE, async () => {
  const user = new BehaviorBoard('activity', false, formats);
  user.choose('uml.swimlanes').drag({ x: 80, y: 60 }, { x: 680, y: 560 });
  user.put('InitialNode', 'start', 200, 130).draw('OpaqueAction', 'Pick', 200, 250);
  user.draw('OpaqueAction', 'Pack', 520, 350).link('start', 'Pick');
  const shown = await shownIn(user.link('Pick', 'Pack', '[found]', 'ObjectFlow').editor);
  const { text } = await shown.write('mmd');
  await mermaid.parse(text);
  expect(gistOf(await openText(text))).toEqual(
    gistOf({
      shapes: [
        ['Lane 1', 'container'],
        ['Lane 2', 'container'],
        ['', 'ellipse', 'Lane 1'],
        ['Pick', 'rounded-rectangle', 'Lane 1'],
        ['Pack', 'rounded-rectangle', 'Lane 2'],
      ],
      lines: [
        ['', 'Pick', ''],
        ['Pick', 'Pack', '[found]'],
      ],
      rows: [],
    }),
  );
  await expect(shown.write('puml')).rejects.toThrow('An activity diagram cannot be written');
});

test('what a format cannot hold is listed', async () => {
  const drawn = await openText(
    model(
      vertex('a', undefined, { value: 'User', style: 'shape=umlActor' }),
      vertex('b', undefined, { value: 'Secret', visible: 0 }),
      edge('e', { source: 'a', value: 'loose', inside: point('targetPoint', 300, 0) }),
    ),
  );
  expect((await drawn.write('mmd')).warnings.join()).toMatch(
    /Hidden.*Secret.*left out: loose.*rectangles: actor/,
  );
  expect((await drawn.write('puml')).warnings.join()).toMatch(/as classes: User/);
});

const REAL = CORPUS_FILES.filter(({ file }) => /^(mermaid|plantuml)\//.test(file));

test.skipIf(REAL.length === 0)('real files survive export', PATIENCE, async () => {
  const texts = [];
  for (const { file } of REAL) {
    const original = await openText(readFileSync(`${SHARED}corpus/${file}`, 'utf8'));
    const [mmd, puml] = [await original.write('mmd'), await original.write('puml')];
    await mermaid.parse(mmd.text);
    texts.push(puml.text);
    const again = await openText((file.startsWith('mermaid') ? mmd : puml).text);
    expect(gistOf(again), file).toEqual(gistOf(original));
  }
  const kinds = REAL.map(({ expected }) => (expected.kind === 'stateDiagram' ? 'STATE' : 'CLASS'));
  if (HAS_PLANTUML) expect(verdictsOn(texts)).toEqual(kinds);
});

describe('a sequence', PATIENCE, () => {
  const stories = [];
  beforeAll(async () => {
    stories.push(await openText(SEQUENCES.mermaid));
    for (const text of AWKWARD) stories.push(await renamed(SEQUENCES.mermaid, text));
  }, PATIENCE.timeout);

  test('in Mermaid is accepted, and reads back the same, however awkward its names', async () => {
    for (const original of stories) {
      const { text, warnings } = await original.write('mmd');
      expect((await mermaid.parse(text)).diagramType, text).toBe('sequence');
      const again = await openText(text);
      expect(storyIn(again), text).toEqual(storyIn(original));
      expect([...warnings, ...again.warnings]).toEqual([]);
    }
  });

  test('in PlantUML reads back the same, and is accepted', async () => {
    const texts = [];
    for (const original of [await openText(SEQUENCES.plantuml), ...stories]) {
      const { text, warnings } = await original.write('puml');
      const again = await openText(text);
      expect(storyIn(again), text).toEqual(storyIn(original));
      expect([...warnings, ...again.warnings]).toEqual([]);
      texts.push(text);
    }
    if (HAS_PLANTUML) expect(verdictsOn(texts)).toEqual(texts.map(() => 'SEQUENCE'));
  });

  test('has as notes what Mermaid lacks, and says so', async () => {
    const { text, warnings } = await (await openText(SEQUENCES.plantuml)).write('mmd');
    expect((await mermaid.parse(text)).diagramType).toBe('sequence');
    expect(warnings.join()).toMatch(
      /as notes: → need, ref Restock, neg \[twice\], \{paid\}, leave →/,
    );
    expect(warnings.join()).toMatch(/left out: service/);
  });
});

describe('a diagram of use cases or structures', PATIENCE, () => {
  const sample = (name) =>
    readFileSync(new URL(`../../../../public/examples/${name}.armature`, import.meta.url), 'utf8');
  const SAYINGS = {
    'cash-machine': [
      'actor "Customer" as Customer',
      /rectangle "Cash machine" as \w+ \{\n  usecase/,
    ],
    'web-shop': [/"pay" --\( Payment/, 'Bank -- Payment'],
    car: ['engine "shaft" -- "in" gearbox'],
    servers: [/node ".*Tomcat" as Tomcat \{\n +artifact "shop.war"/],
  };

  test('is written in PlantUML’s own notation', async () => {
    const texts = [];
    for (const [name, sayings] of Object.entries(SAYINGS)) {
      const { text } = await (await openText(sample(name))).write('puml');
      for (const saying of sayings) expect(text).toMatch(saying);
      texts.push(text, (await (await renamed(sample(name), AWKWARD.join(' '))).write('puml')).text);
    }
    if (HAS_PLANTUML) expect(verdictsOn(texts)).toEqual(texts.map(() => 'DESCRIPTION'));
  });

  test.for(Object.keys(SAYINGS))(
    '%s is a flowchart in Mermaid, with all its lines',
    async (name) => {
      const original = await openText(sample(name));
      const { text, warnings } = await original.write('mmd');
      expect((await mermaid.parse(text)).diagramType).toContain('flowchart');
      expect((await openText(text)).lines).toHaveLength(original.lines.length);
      expect(warnings.join()).toContain('written as a flowchart');
    },
  );
});
