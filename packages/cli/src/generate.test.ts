import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasJavac, javacErrors, tscErrors } from '@armature/code/test/compilers';
import { nodeMeasurer } from '@armature/fonts/node';
import { afterAll, describe, expect, test } from 'vitest';
import { run } from './run';

const folder = mkdtempSync(join(tmpdir(), 'armature-generate-'));
afterAll(() => rmSync(folder, { recursive: true }));

const ORDERS = fileURLToPath(
  new URL('../../../../shared/corpus/xmi/uml2-purchase-order.uml', import.meta.url),
);

const AWKWARD = join(folder, 'awkward.uml');
writeFileSync(
  AWKWARD,
  String.raw`<uml:Model xmi:version="20131001" xmlns:xmi="http://www.omg.org/spec/XMI/20131001"
    xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmi:id="m" name="shop">
  <packagedElement xmi:type="uml:PrimitiveType" xmi:id="int" name="int"/>
  <packagedElement xmi:type="uml:PrimitiveType" xmi:id="text" name="String"/>
  <packagedElement xmi:type="uml:Enumeration" xmi:id="state" name="State">
    <ownedLiteral xmi:id="new" name="new"/><ownedLiteral xmi:id="paid" name="paid"/>
  </packagedElement>
  <packagedElement xmi:type="uml:Interface" xmi:id="box" name="Box">
    <ownedTemplateSignature xmi:type="uml:RedefinableTemplateSignature" xmi:id="sig" parameter="p">
      <ownedParameter xmi:type="uml:ClassifierTemplateParameter" xmi:id="p" parameteredElement="t">
        <ownedParameteredElement xmi:type="uml:Class" xmi:id="t" name="T"/>
      </ownedParameter>
    </ownedTemplateSignature>
    <ownedAttribute xmi:id="size" name="size" type="int"/>
    <ownedOperation xmi:id="put" name="put"><ownedParameter xmi:id="v" name="in" type="t"/></ownedOperation>
  </packagedElement>
  <packagedElement xmi:type="uml:Class" xmi:id="list" name="List">
    <ownedComment xmi:id="c"><body>Ends */ in C:\users</body></ownedComment>
    <ownedAttribute xmi:id="a1" name="class" type="text">
      <defaultValue xmi:type="uml:LiteralString" xmi:id="d1" value="&quot;\u0022"/>
    </ownedAttribute>
    <ownedAttribute xmi:id="a2" name="class" type="state">
      <defaultValue xmi:type="uml:InstanceValue" xmi:id="d2" instance="paid"/>
    </ownedAttribute>
    <ownedAttribute xmi:id="a3" name="line counts" type="int" isOrdered="true">
      <upperValue xmi:type="uml:LiteralUnlimitedNatural" xmi:id="u" value="*"/>
    </ownedAttribute>
    <ownedOperation xmi:id="o1" name="List"><ownedParameter xmi:id="n" name="n" type="int"/></ownedOperation>
    <ownedOperation xmi:id="o2" name="notify"/>
    <nestedClassifier xmi:type="uml:Class" xmi:id="inner" name="List"/>
  </packagedElement>
  <packagedElement xmi:type="uml:Package" xmi:id="up" name="../up">
    <packagedElement xmi:type="uml:Class" xmi:id="heir" name="list">
      <generalization xmi:id="g1" general="list"/><generalization xmi:id="g2" general="inner"/>
      <templateBinding xmi:id="b" signature="sig">
        <parameterSubstitution xmi:id="s" formal="p" actual="int"/>
      </templateBinding>
      <ownedOperation xmi:id="o3" name="list"/>
    </packagedElement>
  </packagedElement>
</uml:Model>`,
);

async function generate(model, language, directory = mkdtempSync(join(folder, 'out-'))) {
  const stderr = [];
  const status = await run(['generate', model, directory, '--language', language], {
    version: '1.2.3',
    appDirectory: folder,
    measurer: nodeMeasurer(),
    print: () => {},
    printError: (text) => stderr.push(text),
  });
  const names = readdirSync(directory, { recursive: true }).filter((name) =>
    /\.(java|ts)$/.test(name),
  );
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(join(directory, name), 'utf8')]),
  );
  return { status, files, directory, stderr: stderr.join('\n') };
}

describe.each([
  ['java', javacErrors, hasJavac(), ['java.util.List<Integer> lineCounts', 'void put(Integer in)']],
  ['typescript', tscErrors, true, ['lineCounts: number[] = []', 'put(in_: number): void {']],
])('%s', (language, errorsIn, hasCompiler, snippets) => {
  test.skipIf(!hasCompiler)('a model that breaks the rules of the language compiles', async () => {
    const { files, stderr } = await generate(AWKWARD, language);
    expect(errorsIn(files)).toBe('');
    expect(stderr).toContain('a class has one superclass');
    for (const snippet of [...snippets, '= State.paid', 'Ends *'])
      expect(Object.values(files).join()).toContain(snippet);
  });

  test.skipIf(!hasCompiler)('no name, comment or default becomes code', async () => {
    const text =
      String.raw`x*/ \u002a\u002f \u000a"; \"; ' ` + '` ${a} </b> &#10;&#x2028;} class Evil { /*';
    const quoted = text.replaceAll('"', '&quot;').replaceAll('<', '&lt;');
    const model = join(folder, `evil-${language}.uml`);
    const names = /(name)="(?:List|line counts|paid|T|in|notify|\.\.\/up)"|(value)="&quot;[^"]*"/g;
    const evil = readFileSync(AWKWARD, 'utf8')
      .replaceAll(names, (_, name, value) => `${name ?? value}="${quoted}"`)
      .replace('Ends', () => quoted);
    writeFileSync(model, evil);
    const { files } = await generate(model, language);
    expect(errorsIn(files)).toBe('');
    const code = Object.values(files)
      .join()
      .replaceAll(/\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"/g, '');
    expect(Object.values(files).join()).toContain('class Evil');
    expect(code).not.toContain('class Evil');
  });

  test.skipIf(!hasCompiler || !existsSync(ORDERS))(
    'the purchase order model compiles',
    async () => {
      const { files } = await generate(ORDERS, language);
      expect(Object.keys(files)).toHaveLength(10);
      expect(errorsIn(files)).toBe('');
    },
  );
});

test('a second run succeeds, and a changed file stops everything', async () => {
  const { directory } = await generate(AWKWARD, 'java');
  expect((await generate(AWKWARD, 'java', directory)).status).toBe(0);

  rmSync(join(directory, 'shop/State.java'));
  writeFileSync(join(directory, 'shop/List.java'), 'mine');
  const { status, stderr, files } = await generate(AWKWARD, 'java', directory);
  expect([status, files['shop/List.java'], files['shop/State.java']]).toEqual([
    2,
    'mine',
    undefined,
  ]);
  expect(stderr).toContain('List.java exists');
});

test('a link is not followed', async () => {
  const [directory, elsewhere] = [join(folder, 'linked'), join(folder, 'elsewhere')];
  [directory, elsewhere].forEach((path) => mkdirSync(path));
  symlinkSync(elsewhere, join(directory, 'shop'));
  expect((await generate(AWKWARD, 'java', directory)).stderr).toContain('is a link');
  expect(readdirSync(elsewhere)).toEqual([]);
});

test('an unknown language is bad usage', async () => {
  expect(await generate(AWKWARD, 'cobol')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"cobol"'),
  });
});

test('a line with no arrow gives a whole its parts, and peers each other', async () => {
  const line = (id, from, to, farEnd = '', more = '') =>
    `<packagedElement xmi:type="uml:Association" xmi:id="${id}" memberEnd="${id}1 ${id}2" ${more}>
      <ownedEnd xmi:id="${id}1" type="${from}" association="${id}"/>
      <ownedEnd xmi:id="${id}2" type="${to}" association="${id}" ${farEnd}/>
    </packagedElement>`;
  const names = ['Customer', 'Order', 'Line', 'Product'];
  const model = join(folder, 'lines.uml');
  writeFileSync(
    model,
    `<uml:Model xmi:version="20131001" xmlns:xmi="http://www.omg.org/spec/XMI/20131001"
      xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmi:id="m" name="shop">
    ${names.map((id) => `<packagedElement xmi:type="uml:Class" xmi:id="${id}" name="${id}"/>`).join('')}
    ${line('a', 'Customer', 'Order')}
    ${line('b', 'Order', 'Line', 'aggregation="composite"')}
    ${line('c', 'Line', 'Product', '', 'navigableOwnedEnd="c2"')}
    </uml:Model>`,
  );
  const directory = mkdtempSync(join(folder, 'out-'));
  await generate(model, 'java', directory);
  const fieldsOf = (name) =>
    readFileSync(join(directory, 'shop', `${name}.java`), 'utf8').match(/\w+ \w+(?=;\n(?!\n))/g);
  expect(names.map((name) => fieldsOf(name)?.toSorted())).toEqual([
    ['Order order'],
    ['Customer customer', 'Line line'],
    ['Product product'],
    undefined,
  ]);
});
