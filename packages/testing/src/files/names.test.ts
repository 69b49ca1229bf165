import { expect, test } from 'vitest';
import { SAMPLES, fileOf, opened, workOut } from '../../test/workout';

const NAMES = ['__proto__', 'constructor', 'toString'];
const PLAIN = 'harmless';

/** The sample with the word as an id, a name, a type, and a key of everything that has keys. */
function using(word, text) {
  const { records, ...header } = JSON.parse(text);
  const [{ id }] = records.filter(({ kind }) => kind === 'node');
  const [diagram] = records.filter(({ kind }) => kind === 'diagram');
  const changed = records.map((record) => {
    const keyed = (field, value) => ({ [field]: { ...record[field], [word]: value } });
    if (record.kind === 'element') {
      return {
        ...record,
        [word]: 1,
        ...(record.name && { name: word }),
        ...keyed('attributes', word),
      };
    }
    return record.kind === 'node' || record.kind === 'edge'
      ? { ...record, [word]: { x: 1 }, ...keyed('style', { bold: true }) }
      : record;
  });
  const place = { parent: diagram.id, order: 'a0', label: word };
  const added = [
    { id: 'typed', kind: 'node', type: word, x: 0, y: 0, element: 'meant', ...place },
    {
      id: 'line',
      kind: 'edge',
      type: word,
      source: id,
      target: 'typed',
      style: { endArrow: word },
      ...place,
    },
    { id: 'meant', kind: 'element', type: word, order: 'a0', references: { [word]: ['meant'] } },
    { id: 'metaclass', kind: 'element', type: `uml.${word}`, order: 'a0' },
    { id: 'future', kind: word },
  ];
  const file = {
    ...header,
    [word]: 1,
    extensions: { ...header.extensions, [word]: 3 },
    records: [...changed, ...added],
  };
  return JSON.stringify(file).replaceAll(`"${id}"`, `"${word}"`);
}

const sorted = (description) =>
  JSON.stringify(description)
    .split(/[{}]/)
    .map((part) => part.replaceAll(/-?[\d.]+/g, ''))
    .sort();

test.for(Object.keys(SAMPLES).flatMap((sample) => NAMES.map((name) => [name, sample])))(
  '%s is a word like any other in the sample of %s',
  { timeout: 60_000 },
  async ([name, sample]) => {
    const text = using(name, SAMPLES[sample]);
    const user = await opened(text);
    expect(user.editor.warnings).toEqual([]);
    const count = (file) => file.split(`"${name}"`).length;
    expect(count(user.save())).toBe(count(text));

    const plain = await opened(using(PLAIN, SAMPLES[sample]));
    const described = JSON.stringify(await user.api.describe()).replaceAll(name, PLAIN);
    expect(sorted(JSON.parse(described))).toEqual(sorted(await plain.api.describe()));
    await workOut(user, (id) => [name, 'typed', 'line'].includes(id));
    expect(Object.keys(Object.prototype)).toEqual([]);
  },
);

test.for(NAMES)('the key %s is set, undone and redone beside an outside change', async (name) => {
  const user = await opened(
    fileOf([{ id: name, kind: 'element', type: 'thing', order: 'a0', attributes: { a: 1 } }]),
  );
  const attributes = () => Object.entries(user.editor.model.get(name).attributes ?? {});
  user.editor.edit('Set', [{ kind: 'set', id: name, fields: { attributes: { [name]: 'x' } } }]);
  user.domain.store.transact('outside', (tx) => tx.set(name, { attributes: { a: 2 } }));
  expect(attributes()).toEqual([
    ['a', 2],
    [name, 'x'],
  ]);
  await user.api.undo();
  expect(attributes()).toEqual([['a', 2]]);
  await user.api.redo();
  expect(Object.fromEntries(attributes())).toEqual({ a: 2, [name]: 'x' });
});

test.for(NAMES)(
  '%s is harmless in a script’s ids, and in draw.io’s ids, styles and data',
  async (name) => {
    const cell = `<object id="${name}" ${name}="v" label="%${name}%" placeholders="1"><mxCell vertex="1" parent="1" style="${name};${name}=1;shape=${name};fillColor=${name};fontFamily=${name};align=${name};direction=${name};perimeter=${name}"><mxGeometry width="80" height="40" as="geometry"/></mxCell></object>`;
    const line = `<mxCell id="e" edge="1" parent="1" source="${name}" target="${name}" value="&lt;b style='${name}:1;color:${name}'&gt;%${name}%&lt;/b&gt;" style="html=1;endArrow=${name};edgeStyle=${name}"><mxGeometry as="geometry"/></mxCell>`;
    const user = await opened(
      `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>${cell}${line}</root></mxGraphModel>`,
    );
    await workOut(user);
    await user.api.add({
      nodes: [{ id: name, x: 200, y: 0, label: name }],
      edges: [{ source: name, target: name }],
    });
    const [{ nodes, edges }] = (await user.api.describe()).diagrams;
    expect(nodes.map(({ label }) => label)).toEqual(['v', name]);
    expect(edges.map(({ label, source }) => [label, source])).toEqual([
      [`%${name}%`, nodes[0].id],
      ['', name],
    ]);
  },
);

test.for(NAMES)('%s is harmless in XMI’s ids, names, types and tags, and in OCL', async (name) => {
  const user =
    await opened(`<uml:Model xmlns:xmi="http://www.omg.org/spec/XMI/20131001" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmlns:${name}="urn:x" xmi:id="m" name="M">
    <packagedElement xmi:type="uml:Class" xmi:id="${name}" name="${name}" ${name}="kept" visibility="${name}">
      <ownedAttribute xmi:id="a" name="${name}" type="${name}"/><${name} note="also kept"/>
    </packagedElement>
    <packagedElement xmi:type="uml:${name}" xmi:id="b" name="B"/>
  </uml:Model>`);
  await workOut(user);
  const exported = await user.api.export({ format: 'uml' });
  for (const kept of [`xmi:id="${name}"`, `${name}="kept"`, `<${name} note="also kept"`])
    expect(exported).toContain(kept);

  const { queryAsJson } = await import('@armature/uml/ocl');
  const { model } = user.editor;
  const query = (text) =>
    JSON.stringify(queryAsJson(model, model.elementsOfType('uml.Model')[0], text).json);
  expect(query('Property.allInstances().type.name')).toBe(`["${name}"]`);
  expect(query(`let ${name} = 2 in Tuple{${name} = ${name}}`)).toBe(`{"${name}":2}`);
  expect(query(`Tuple{${name} = 3}.${name}`)).toBe('3');
  for (const text of [`self.${name}(1)`, `Set{1}->${name}(1)`, `Tuple{a = 1}.${name}`]) {
    expect(() => query(text)).toThrow(name);
  }
});
