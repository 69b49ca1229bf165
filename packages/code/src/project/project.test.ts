import { describe, expect, test, vi } from 'vitest';
import { add, addType, openProject, remove, set, undoing, url } from '../../test/editing';

const FILES = {
  'p/A.java': 'package p;\nclass A {\n  int a, b;\n  void f() {}\n}\n',
  'p/B.java': 'package p;\nclass B {}\n',
  'q/A.java': 'package q;\nclass A {}\n',
  't.ts': 'export class T {\n  constructor(private x: 1) {}\n}\n',
};

async function watched(files = FILES) {
  const opened = await openProject(files);
  const heard = [];
  opened.project.subscribe((paths) => heard.push(paths));
  return { ...opened, heard };
}

describe('reading', () => {
  test('FEAT-7 opening and listing parse nothing, and staging only what it concerns', async () => {
    const { project, parsed } = await openProject(FILES);
    expect(
      (await project.childrenOf()).map(({ label, hasChildren }) => [label, hasChildren]),
    ).toEqual(Object.keys(FILES).map((path) => [path, true]));
    expect(parsed).toEqual([]);
    await project.stage([set('p.A//a', { name: 'c' }), remove('p.Gone')]);
    expect(parsed).toEqual(['p/A.java']);
  });

  test('files that cannot be decoded or parsed are named, and the rest still load', async () => {
    const { project } = await openProject({
      ...FILES,
      'bad.ts': '\n\nclass {',
      'blob.ts': new Uint8Array([1, 0, 2]),
    });
    expect(project.problems()).toMatchObject([
      { path: 'bad.ts', line: 3 },
      { path: 'blob.ts', line: undefined, message: expect.stringContaining('not text') },
    ]);
    expect(project.outlineOf('p/B.java').types).toHaveLength(1);
    const rows = await project.childrenOf();
    expect(rows.filter(({ messages }) => messages.length > 0).map(({ label }) => label)).toEqual([
      'bad.ts',
      'blob.ts',
    ]);
  });

  test('FEAT-3 of two Java files that declare one name, the later is numbered', async () => {
    const text = 'package p;\nclass /* odd */ A { int a; class In {} }\n';
    const { project, folder, settled, heard, commit } = await watched({
      'm2/Other.java': text,
      'm3/A.java': text,
    });
    const signatures = (path) => {
      const [type] = project.outlineOf(path).types;
      return [type, ...type.members].map(({ signature }) => signature);
    };
    expect(signatures('m3/A.java')).toEqual(['p.A~2', 'p.A~2//a', 'p.A~2.In']);
    expect(project.resolver.declarationOf('p.A~2', 'm3/A.java').file.path).toBe('m3/A.java');
    expect((await commit(remove('p.A~2//a'))).writes.map(({ path }) => path)).toEqual([
      'm3/A.java',
    ]);

    folder.set('m1/A.java', text);
    await settled();
    expect(heard).toEqual([['m1/A.java', 'm2/Other.java', 'm3/A.java']]);
    expect(['m1/A.java', 'm2/Other.java', 'm3/A.java'].map((path) => signatures(path)[0])).toEqual([
      'p.A',
      'p.A~2',
      'p.A~3',
    ]);
    expect(project.features.find(url('p.A~2//a')).parent.parent.signature).toBe('m2/Other.java');
    expect(project.features.find(url('p.A')).parent.signature).toBe('m1/A.java');
  });

  test('features and places lead to each other', async () => {
    const { project } = await openProject(FILES);
    const at = (path, words) => project.featuresAt(path, FILES[path].indexOf(words));
    expect(await at('p/A.java', 'b;')).toEqual([
      'feature:file:p/A.java',
      url('p.A'),
      url('p.A//b'),
    ]);
    expect((await at('p/A.java', 'int')).at(-1)).toBe(url('p.A//a'));
    expect(await at('p/A.java', 'package')).toEqual(['feature:file:p/A.java']);
    expect((await at('t.ts', 'x: 1')).at(-1)).toBe(url('t.ts#T//x'));

    const place = await project.placeOf(url('p.A//f()'));
    const textAt = ({ from, to }) => FILES[place.path].slice(from, to);
    expect([place.line, textAt(place), textAt(place.name)]).toEqual([4, 'void f() {}', 'f']);
    expect(await project.placeOf(url('p.A//g()'))).toBeUndefined();
  });
});

describe('following the folder', () => {
  test('only real changes are told of, and only changed files are parsed again', async () => {
    const { project, folder, parsed, heard, settled } = await watched();
    project.problems();
    const outline = project.outlineOf('p/A.java');
    parsed.length = 0;
    folder.set('p/A.java', FILES['p/A.java']);
    folder.set('p/B.java', 'package p;\nclass B { int n; }\n');
    folder.delete('t.ts');
    await settled();
    project.problems();
    expect(heard).toEqual([['p/B.java'], ['t.ts']]);
    expect(parsed).toEqual(['p/B.java']);
    expect(project.outlineOf('p/A.java')).toBe(outline);
    expect(project.paths()).not.toContain('t.ts');
  });

  test('its own writes are no change, but a saved text is', async () => {
    const { project, heard, settled, commit } = await watched();
    await project.rewrite(undoing(await commit(remove('p.A//a'))));
    await project.saveText('t.ts', FILES['t.ts'], '');
    await settled();
    expect(heard).toEqual([['t.ts']]);
    await expect(project.saveText('t.ts', FILES['t.ts'], 'x')).rejects.toThrow('has changed');
  });

  test('a closed project hears nothing', async () => {
    const { project, folder, heard, settled } = await watched();
    await project.close();
    folder.delete('t.ts');
    await settled();
    expect([heard, project.textOf('t.ts')]).toEqual([[], FILES['t.ts']]);
  });

  test('FEAT-22 staged edits outlast an outside change, unless it replaces their values', async () => {
    const { project, folder } = await openProject({ 'A.java': 'class A { int a; int b; }' });
    await project.stage([set('A//a', { type: 'long' }), set('A//b', { type: 'long' })]);
    folder.set('A.java', '/* New. */ class A { byte a; int b; }');
    const rows = await project.childrenOf(url('A'));
    expect(rows.map(({ state, messages }) => [state, messages.map(({ kind }) => kind)])).toEqual([
      ['saved', ['conflict']],
      ['modified', []],
    ]);
    await project.commit();
    expect(folder.textOf('A.java')).toBe('/* New. */ class A { byte a; long b; }');
  });
});

describe('committing', () => {
  test('rows show what is staged, and staging again replaces it', async () => {
    const { project } = await openProject(FILES);
    const rows = async () =>
      (await project.childrenOf(url('p.A'))).map(({ label, state }) => `${label} ${state}`);
    await project.stage([
      set('p.A//a', { name: 'c' }),
      remove('p.A//f()'),
      add('p.A', 'field', { name: 'n' }),
    ]);
    expect(await rows()).toEqual(['c: int modified', 'b: int saved', 'f(): void deleted', 'n new']);
    await project.stage([]);
    expect(await rows()).toEqual(['a: int saved', 'b: int saved', 'f(): void saved']);
    expect(await project.commit()).toEqual({ writes: [], urls: new Map() });
  });

  test('an edit whose target has vanished is an objection, and stops the rest', async () => {
    const { project, preview, texts } = await openProject(FILES);
    expect(await preview(remove('p.A//a'), set('p.A//gone', { name: 'x' }))).toEqual({
      changes: [],
      doubts: [],
      objections: [{ subject: url('p.A//gone'), message: 'p.A//gone is no longer in the source.' }],
    });
    await expect(project.commit()).rejects.toThrow('no longer');
    expect(texts()).toEqual(FILES);
  });

  test('a preview shows a renamed file as one change, and the receipt has the new URLs', async () => {
    const { project, preview, texts } = await openProject(FILES);
    const { changes } = await preview(
      set('q.A', { name: 'C' }),
      add('q.A', 'field', { name: 'n', type: 'int' }),
      addType('java', ['q'], { name: 'D' }),
      remove('p.B'),
    );
    expect(texts()).toEqual(FILES);
    expect(
      changes.map(({ path, renamedFrom, before, after }) => [path, renamedFrom, !!before, !!after]),
    ).toEqual([
      ['p/B.java', undefined, true, false],
      ['q/C.java', 'q/A.java', true, true],
      ['q/D.java', undefined, false, true],
    ]);
    const { urls, writes } = await project.commit();
    expect(Object.fromEntries(urls)).toEqual({
      'feature:file:q/A.java': 'feature:file:q/C.java',
      [url('q.A')]: url('q.C'),
      'new:n': url('q.C//n'),
      'new:D': url('q.D'),
    });
    expect(writes.find(({ path }) => path === 'q/C.java').renamedFrom).toBe('q/A.java');
    expect(texts()['q/C.java']).toBe(changes[1].after);
  });

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('%s and line ends are kept, even by a file that is renamed', async (_, encode) => {
    const { folder, commit } = await openProject({
      'A.java': encode('// é\r\nclass A {\r\n  int a;\r\n}'),
    });
    await commit(set('A', { name: 'B' }), add('A', 'field', { name: 'ü', type: 'int' }));
    expect(Buffer.from(folder.files.get('B.java'))).toEqual(
      encode('// é\r\nclass B {\r\n  int a;\r\n  int ü;\r\n}'),
    );
  });

  test('text that the encoding cannot hold is an objection', async () => {
    const { project, preview } = await openProject({
      'A.java': Buffer.from('class A {} // é', 'latin1'),
    });
    const { objections } = await preview(add('A', 'field', { name: 'λ' }));
    expect(objections[0].message).toMatch(/A\.java.*cannot hold "λ"/);
    await expect(project.commit()).rejects.toThrow('cannot hold');
  });

  test('FEAT-30 a file that changed unheard is not overwritten, and a second try builds on it', async () => {
    const { project, folder, commit, texts } = await openProject(FILES);
    const outside = `// Mine.\n${FILES['p/B.java']}`;
    folder.files.set('p/B.java', new TextEncoder().encode(outside));
    await expect(commit(remove('p.A//a'), set('p.B', { superclass: 'A' }))).rejects.toThrow(
      'has changed',
    );
    expect(texts()).toEqual({ ...FILES, 'p/B.java': outside });
    await project.commit();
    expect(folder.textOf('p/B.java')).toBe(outside.replace('B', 'B extends A'));
  });

  test('an undo is refused once the file has been edited further', async () => {
    const { project, folder, commit } = await openProject(FILES);
    const receipt = await commit(remove('p.A//a'));
    folder.set('p/A.java', 'class Later {}');
    await expect(project.rewrite(undoing(receipt))).rejects.toThrow('has changed');
    expect(folder.textOf('p/A.java')).toBe('class Later {}');
  });

  test('a subscriber that throws does not make a write look like a failure', async () => {
    const { project, folder } = await openProject(FILES);
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    project.subscribe(() => expect.fail('on purpose'));
    await project.saveText('t.ts', FILES['t.ts'], '');
    expect([folder.textOf('t.ts'), logged.mock.calls.length]).toEqual(['', 1]);
    logged.mockRestore();
  });
});
