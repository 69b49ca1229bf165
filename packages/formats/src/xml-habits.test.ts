// A file that goes back differs from the one that came only in the lines that were edited.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportForPapyrus } from '../test/notation';
import { HAS_CORPUS, SHARED, openFromCorpus, openModel } from '../test/xmi';

const DRAWIO = `<mxfile host="elsewhere">
  <diagram id="p" name="One">
    <mxGraphModel>
      <root>
        <mxCell id="0"/>
        <mxCell id="1" parent="0"/>
        <mxCell id="a" value="It's&#10;here" vertex="1" parent="1">
          <mxGeometry x="10" y="10" width="80" height="40" as="geometry"/>
        </mxCell>
      </root>
    </mxGraphModel>
  </diagram>
</mxfile>
`;

const UML = `<?xml version="1.0" encoding="UTF-8"?>
<xmi:XMI xmi:version="20131001" xmlns:xmi="http://www.omg.org/spec/XMI/20131001" xmlns:Db="urn:db" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML">
  <uml:Model xmi:id="m" name="Shop">
    <packagedElement xmi:type="uml:Class" xmi:id="a" name="Order" isLeaf="true" isAbstract="true">
      <ownedComment xmi:id="c">
        <body>A &quot;sale&quot; > 0&#xD;
&amp; paid ]]&gt;</body>
      </ownedComment>
      <ownedAttribute xmi:id="p" name="item" type="b" isReadOnly="true" aggregation="shared"/>
    </packagedElement>
    <packagedElement xmi:type="uml:Class" xmi:id="b" name="Item"/>
  </uml:Model>
  <Db:Table xmi:id="t2" rows="2" base_Class="b" engine="disk"/>
  <Db:Table xmi:id="t1" rows="1" base_Class="a"/>
</xmi:XMI>
`;

const asOnWindows = (text) => text.replaceAll('\n', '\r\n');
const withIndent = (indent) => (text) =>
  text.replaceAll(/^ +/gm, (spaces) => indent.repeat(spaces.length / 2));

/** By way of our own format, which must keep all that the writer needs. */
async function stored(text) {
  return openModel((await (await openModel(text)).write('armature')).text);
}

test.for([
  ['as ours', (text) => text],
  ['with Windows’s line ends', asOnWindows],
  ['with tabs', withIndent('\t')],
  ['by VS Code', (text) => withIndent('    ')(text).trimEnd()],
  [
    'by draw.io',
    (text) => text.replaceAll('/>', ' />').replace('&#10;', '&#xa;').replace("'", '&#39;'),
  ],
])('a draw.io file that is spelled %s goes back so', async ([, spell]) => {
  const { write } = await stored(spell(DRAWIO));
  expect((await write('drawio')).text).toBe(spell(DRAWIO));
});

describe('a model of Eclipse’s', () => {
  test.for([UML, asOnWindows(UML)])('goes back with just the edit (%#)', async (text) => {
    const { model, byId, write } = await stored(text);
    model.transact('outside', (tx) => tx.set(byId('b').id, { name: 'Article' }));
    expect((await write('uml')).text).toBe(text.replace('"Item"', '"Article"'));
  });

  test.for(['{', '{"attributes":{"uml:Class":7},"children":{},"untyped":[],"contents":[]}'])(
    'is written though its arrangement has been spoiled to %s',
    async (arrangement) => {
      const { model, byId, write } = await openModel(UML);
      const { id, imported } = byId('m');
      model.transact('outside', (tx) =>
        tx.set(id, { imported: { ...imported, attributes: { arrangement } } }),
      );
      expect((await write('uml')).text).toContain('<ownedAttribute xmi:type="uml:Property"');
    },
  );

  test
    .skipIf(!HAS_CORPUS)
    .for(['papyrus-class-tapi/TapiNotification', 'papyrus-state-order-shipping/ordershipping'])(
    'such as %s goes back to the byte',
    { timeout: 120_000 },
    async (stem) => {
      const { editor } = await openFromCorpus(`xmi/${stem}.uml`);
      const files = await exportForPapyrus(editor, basename(stem));
      for (const extension of ['uml', 'notation']) {
        const original = readFileSync(join(SHARED, `corpus/xmi/${stem}.${extension}`), 'utf8');
        expect(files[extension].split('\n')).toEqual(original.split('\n'));
      }
    },
  );
});
