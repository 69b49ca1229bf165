// Each reader gets damaged files. What it accepts must open, draw and be saved.

import { readFileSync } from 'node:fs';
import { Editor, readDocument, writeDocument } from '@armature/core';
import { logic } from '@armature/logic';
import { parseDocument } from '@armature/model';
import { shapes } from '@armature/shapes';
import {
  MUTATION_TIMEOUT,
  mutateTree,
  mutatedBytes,
  mutatedJson,
  mutatedText,
  tryMutants,
} from '@armature/testing/mutation';
import { uml } from '@armature/uml';
import { deflateSync, strToU8, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { formats } from '.';
import { chunk, mxfile, packed, png, svg } from '../test/drawio-files';
import {
  ARCHITECT,
  DRAWING,
  HTML_LABELS,
  MERMAID,
  MODEL,
  NOTATION,
  PLANTUML,
  SEQUENCES,
  STYLES,
} from '../test/samples';
import { edge, model, vertex } from '../test/support';
import { printedFile } from './xml-habits';
import { parseXml } from './xml';

const measurer = { width: (text, { size }) => (text.length * size) / 2 };
const NOT_A_NUMBER = / (?:d|x|y|width|height|transform|viewBox)="[^"]*(?:NaN|Infinity)/;

/** Only the reading may throw, and so whatever follows it is turned into a plain error. */
async function openDrawAndSave({ data, others }) {
  const editor = new Editor({ extensions: [shapes, logic, uml, formats], measurer });
  const opened = await readDocument(
    editor.domain.config,
    { name: 'model.uml', data },
    { measurer, others },
  );
  try {
    editor.open(opened);
    for (const { id } of editor.model.diagrams()) {
      expect(NOT_A_NUMBER.exec(await writeDocument(editor, 'svg', id))?.[0]).toBeUndefined();
    }
    parseDocument(await writeDocument(editor, 'armature'));
    expect(editor.domain.faults.all).toEqual([]);
  } catch (error) {
    throw error.name === 'InputError' ? new Error(`It opened, and then: ${error.message}`) : error;
  }
}

const tryFiles = (count, mutant) => tryMutants({ count, mutant, read: openDrawAndSave });
const tryData = (count, mutant) => tryFiles(count, (dice) => ({ data: mutant(dice) }));

function mutatedXml(sample, dice) {
  if (dice.oneIn(4)) return mutatedText([sample], dice);
  const root = parseXml(sample);
  mutateTree(root, dice);
  return printedFile(root);
}

describe('damaged .armature', MUTATION_TIMEOUT, () => {
  const samples = [
    'model/src/file/version-1.armature',
    'model/src/file/version-1-editing.armature',
    'model/src/file/version-1-elements.armature',
    'testing/src/uml/version-1.armature',
  ].map((path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8'));

  test('records', () =>
    tryData(120, (dice) => JSON.stringify(mutatedJson(JSON.parse(dice.oneOf(samples)), dice))));
  test('text', () => tryData(40, (dice) => mutatedText(samples, dice)));
  test('bytes', () =>
    tryData(20, (dice) =>
      mutatedBytes(Buffer.from(`\ufeff${samples[0]}`, dice.oneOf(['utf8', 'utf16le'])), dice),
    ));
});

describe('damaged draw.io', MUTATION_TIMEOUT, () => {
  const both = (options) =>
    model(vertex('a', undefined, options), edge('e', { source: 'a', target: 'a', ...options }));
  const encoded = encodeURIComponent(mxfile(DRAWING));

  test('cells', () => tryData(80, (dice) => mutatedXml(mxfile(DRAWING), dice)));

  test('styles and colours', () =>
    tryData(100, (dice) => both({ value: 'a', style: mutatedText(STYLES, dice) })));

  test('HTML labels', () =>
    tryData(80, (dice) =>
      both({ value: mutatedText(HTML_LABELS, dice), style: 'html=1;whiteSpace=wrap' }),
    ));

  test('packed pages, and SVG', () =>
    tryData(60, (dice) => {
      const page = dice.oneIn(2)
        ? packed(mutatedText([DRAWING], dice).toWellFormed())
        : packed(DRAWING);
      const file = dice.oneOf([mxfile(page), svg(mxfile(page)), svg(encoded), svg(page)]);
      return dice.oneIn(3) ? file : mutatedText([file], dice);
    }));

  test('PNG', () => {
    const samples = [
      chunk('tEXt', 'mxfile\0', encoded),
      chunk('zTXt', 'mxGraphModel\0\0', deflateSync(strToU8(encoded))),
      chunk('iTXt', 'mxfile\0\u0001\0\0\0', zlibSync(strToU8(mxfile(DRAWING)))),
    ];
    return tryData(100, (dice) => mutatedBytes(png(dice.oneOf(samples)), dice));
  });
});

describe('damaged XMI', MUTATION_TIMEOUT, () => {
  const withNotation = (data, notation) => ({
    data,
    others: [{ name: 'model.notation', data: notation }],
  });

  test('models', () => tryFiles(60, (dice) => withNotation(mutatedXml(MODEL, dice), NOTATION)));
  test("Papyrus's notation", () =>
    tryFiles(40, (dice) => withNotation(MODEL, mutatedXml(NOTATION, dice))));
  test("Enterprise Architect's diagrams", () => tryData(40, (dice) => mutatedXml(ARCHITECT, dice)));
});

describe('damaged text diagrams', MUTATION_TIMEOUT, () => {
  test.for(Object.keys(MERMAID))('a %s in Mermaid', (kind) =>
    tryData(60, (dice) => mutatedText([MERMAID[kind]], dice)),
  );
  test.for(Object.keys(SEQUENCES))('a sequence in %s', (language) =>
    tryData(60, (dice) => mutatedText([SEQUENCES[language]], dice)),
  );
  test('PlantUML', () => tryData(100, (dice) => mutatedText([PLANTUML], dice)));
});
