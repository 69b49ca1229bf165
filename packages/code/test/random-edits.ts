// Random edits to one file, and what must hold after each. Nothing here uses the rewriting's code.
import ts from 'typescript';
import { expect } from 'vitest';
import { openProject, undoing, url } from './editing';

export function randomOf(seed) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (count) => Math.floor(next() * count);
  return { below, pick: (items) => items[below(items.length)] };
}

const all = (members, owner?) =>
  members.flatMap((member) => [{ member, owner }, ...all(member.members ?? [], member)]);

const spansOf = (member) => member.accessors?.map(({ span }) => span) ?? [member.span];
const keywordsOf = (member) => member.modifiers.map(({ text }) => text);
const parametersOf = (member) =>
  member.parameters.map(({ name, type, initializer, isOptional, isRest }) => ({
    name: name.text,
    type: type?.text,
    ...(initializer && { initializer: initializer.text }),
    ...(isOptional && { isOptional }),
    ...(isRest && { isRest }),
  }));

/** Each gives an edit and a check of the edited member, or nothing if it does not suit the target. */
const RECIPES = {
  rename: ({ member, set, name }) =>
    member.kind !== 'constructor' &&
    /^\w+$/.test(member.name.text) &&
    member.name.text !== 'default' && [set({ name }), (now) => expect(now.name.text).toBe(name)],

  retype({ member, set }) {
    const property = { field: 'type', method: 'returnType' }[member.feature];
    if (!property || ['constant', 'constructor'].includes(member.kind)) return undefined;
    return [set({ [property]: 'Zz<Zz>' }), (now) => expect(now[property].text).toBe('Zz<Zz>')];
  },

  initialize({ member, owner, set, random, isJava }) {
    if (member.kind !== 'field' || !(isJava || owner.kind === 'class')) return undefined;
    const initializer = random.pick(['', '42']);
    return [set({ initializer }), (now) => expect(now.initializer?.text ?? '').toBe(initializer)];
  },

  modify({ member, owner, set, random }) {
    if (owner?.kind !== 'class') return undefined;
    const others = keywordsOf(member).filter(
      (each) => !/^(?:public|protected|private)$/.test(each),
    );
    const modifiers = [...others, random.pick(['public', 'protected', 'private'])];
    return [
      set({ modifiers }),
      (now) => expect(new Set(keywordsOf(now))).toEqual(new Set(modifiers)),
    ];
  },

  changeParameters({ member, owner, set, random, name }) {
    if (!member.parameterList || owner.kind === 'annotation') return undefined;
    const parameters = parametersOf(member).filter(() => random.below(4) > 0);
    if (!parameters.some(({ isRest }) => isRest) && random.below(2)) parameters.reverse();
    parameters.splice(random.below(parameters.length), 0, { name, type: 'Zz' });
    return [set({ parameters }), (now) => expect(parametersOf(now)).toEqual(parameters)];
  },

  inherit({ member, set, random }) {
    if (member.kind !== 'class' && member.kind !== 'interface') return undefined;
    const list = (type) =>
      (type.kind === 'class' ? type.implemented : type.extended).map(({ text }) => text);
    const interfaces = [...list(member), 'Zz'].filter(() => random.below(3) > 0);
    const superclass = member.kind === 'class' ? random.pick(['', 'Yy']) : undefined;
    return [
      set({ interfaces, superclass }),
      (now) => {
        expect(list(now)).toEqual(interfaces);
        if (superclass !== undefined) expect(now.extended[0]?.text ?? '').toBe(superclass);
      },
    ];
  },

  remove: ({ member, owner }) => owner && [{ edit: 'remove', url: url(member.signature) }],

  move({ member, owner, random, types }) {
    if (!owner || member.kind === 'parameter') return undefined;
    const alike = types.filter(
      (type) =>
        type.kind === owner.kind &&
        type.body &&
        !all([member]).some((each) => each.member === type),
    );
    const target = member.kind === 'constructor' || random.below(2) ? owner : random.pick(alike);
    const sibling = random.pick(target.members.filter((each) => each !== member));
    const after = sibling && random.below(5) ? url(sibling.signature) : '';
    return [
      { edit: 'move', url: url(member.signature), owner: url(target.signature), after },
      (now) => expect(now.kind).toBe(member.kind),
    ];
  },

  add({ member, random, name, isJava }) {
    if (member.feature !== 'class' || !member.body) return undefined;
    const kinds = member.kind === 'enum' ? ['constant'] : [];
    if (isJava || kinds.length === 0) kinds.push('field', 'method', 'interface');
    const kind = random.pick(kinds);
    const feature = { constant: 'field', interface: 'class' }[kind] ?? kind;
    const sibling = random.pick(member.members);
    const after = random.pick([undefined, '', sibling && url(sibling.signature)]);
    const values = { name, kind, ...(kind === 'field' && { type: 'Zz' }) };
    return [
      { edit: 'add', key: name, feature, owner: url(member.signature), after, values, needs: [] },
      (now) => expect(now.name.text).toBe(name),
    ];
  },
};

function randomStep(outline, random, name) {
  const declared = all(outline.types);
  const types = declared.map(({ member }) => member).filter(({ feature }) => feature === 'class');
  for (;;) {
    const recipe = random.pick(Object.keys(RECIPES));
    const { member, owner } = random.pick(declared);
    const set = (values) => ({ edit: 'set', url: url(member.signature), values, needs: [] });
    const isJava = outline.language === 'java';
    const made = RECIPES[recipe]({ member, owner, types, set, random, name, isJava });
    if (!made) continue;
    const [edit, check] = made;
    const sibling = declared.find((each) => url(each.member.signature) === edit.after)?.member;
    return { recipe, member, owner, sibling, name, edit, check };
  }
}

/** The stretch of `before` that differs, and what stands in its place. */
function differenceOf(before, after) {
  let from = 0;
  while (from < before.length && before[from] === after[from]) from++;
  let tail = 0;
  const most = Math.min(before.length, after.length) - from;
  while (tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, text: after.slice(from, after.length - tail) };
}

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
const bare = (text) => text.replaceAll(/[\s,;]/g, '');
const wordsOf = (text) => text.match(/\w+/g).sort();

/** The members that an edit of one may change with it. */
const kinOf = ({ member, owner }) =>
  (owner?.members ?? [member]).filter(
    (each) => each.name.text === member.name.text || each.span.from === member.span.from,
  );

function checkOnlyIntended(step, before, after) {
  const { recipe, member, name } = step;
  const kin = kinOf(step).flatMap(spansOf);
  const isShared = kinOf(step).some((each) => each.declarator);
  const splitsSibling = step.sibling?.declarator !== undefined;
  if (recipe === 'rename') {
    const old = member.name.text;
    const plain = (text) =>
      text
        .replaceAll(name, old)
        .replaceAll(new RegExp(String.raw`\b${old}(?::| as) ${old}\b`, 'g'), old);
    return expect(plain(after)).toBe(plain(before));
  }
  if (recipe === 'move') {
    // Splitting `int a, b;` repeats its type, and a method may need a stub. No word may go.
    const words = (text) => wordsOf(text.replaceAll(/throw new Error\(.Not implemented.\)/g, ''));
    const kept = (text) => (isShared || splitsSibling ? new Set(words(text)) : words(text));
    return expect(kept(after)).toEqual(kept(before));
  }
  if (recipe === 'add') {
    const { from, to } = differenceOf(bare(before), bare(after));
    if (!splitsSibling) return expect(to - from).toBe(0);
    return expect(wordsOf(after)).toEqual(expect.arrayContaining(wordsOf(before)));
  }

  const [start, end] = [
    Math.min(...kin.map(({ from }) => from)),
    Math.max(...kin.map(({ to }) => to)),
  ];
  if (recipe === 'remove') {
    const code = (text) => bare(text.replaceAll(COMMENT, ''));
    if (kin.length === 1 && !isShared && !/["'`]/.test(before.slice(start, end))) {
      expect(code(after)).toBe(code(before.slice(0, start) + before.slice(end)));
    }
    // Of the comments, only those beside the member may go.
    const kept = before
      .slice(end)
      .replace(/^[\s,;]*?.*/, '')
      .trimStart();
    expect(after.endsWith(kept.replace(/^[,;]/, ''))).toBe(true);
    return expect(after.startsWith(before.slice(0, step.previousEnd))).toBe(true);
  }
  // Parameters are named in the doc comment too.
  const from = recipe === 'changeParameters' ? step.previousEnd : start;
  const to =
    recipe === 'inherit' ? member.body.from : member.feature === 'class' ? member.name.from : end;
  expect(after.slice(0, from)).toBe(before.slice(0, from));
  expect(after.endsWith(before.slice(to))).toBe(true);
}

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text.replaceAll(/\r?\n/g, '\r\n')),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
];

/** Refusals that are faults of the rewriting, and not of the edit. */
const FAULT = /no longer parse|would not declare|same text|no longer there/;

/**
 * Commits and undoes `rounds` lists of edits. Most have one edit, which is checked closely, and
 * the others several, which must compose. Gives how many were committed, and why any was not.
 */
export async function editAtRandom(path, source, seed, rounds) {
  const random = randomOf(seed);
  const bytes = new Uint8Array(random.pick(ENCODINGS)(source));
  const { project, folder, preview } = await openProject({ [path]: bytes });
  const [before, outline] = [project.textOf(path), project.outlineOf(path)];
  const tally = { committed: 0, refusals: [] };
  if (outline.problem || outline.types.length === 0) return tally;

  async function round(steps) {
    const { objections } = await preview(...steps.map(({ edit }) => edit));
    expect(objections.filter(({ message }) => FAULT.test(message))).toEqual([]);
    if (objections.length > 0) return tally.refusals.push(objections[0].message);

    const receipt = await project.commit();
    const now = receipt.writes.find(({ after }) => after)?.path ?? path;
    const after = project.textOf(now);
    expect(project.problems()).toEqual([]);
    if (!path.endsWith('.java')) {
      const errorsIn = (text) =>
        ts.createSourceFile(now, text, ts.ScriptTarget.Latest)['parseDiagnostics'].length;
      expect(errorsIn(after)).toBeLessThanOrEqual(errorsIn(before));
    }
    if (!/(?<!\r)\n/.test(before)) expect(after).not.toMatch(/(?<!\r)\n|\r(?!\n)/);

    const members = new Map(
      all(project.outlineOf(now).types).map(({ member }) => [url(member.signature), member]),
    );
    for (const { edit, check } of steps) {
      const id = edit.key ?? edit.url;
      check?.(members.get(receipt.urls.get(id) ?? id));
    }
    if (steps.length === 1) checkOnlyIntended(steps[0], before, after);

    await project.rewrite(undoing(receipt));
    expect([...folder.files.keys()]).toEqual([path]);
    expect(Buffer.from(folder.files.get(path)).equals(bytes)).toBe(true);
    return tally.committed++;
  }

  for (let count = 0; count < rounds; count++) {
    const drawn = Array.from({ length: random.below(3) ? 1 : 5 }, (_, at) =>
      randomStep(outline, random, `Zq${at}`),
    );
    const steps = independent(drawn).map((step) => ({ ...step, previousEnd: previousEndOf(step) }));
    await round(steps).catch((error) => {
      const edits = JSON.stringify(steps.map(({ edit }) => edit));
      throw new Error(`${path}, seed ${seed}, round ${count}: ${edits}\n${error.message}`, {
        cause: error,
      });
    });
  }
  return tally;
}

function previousEndOf({ member, owner }) {
  const start = Math.min(...kinOf({ member, owner }).map(({ span }) => span.from));
  const ends = (owner?.members ?? []).map(({ span }) => span.to).filter((to) => to <= start);
  return Math.max(owner?.name.to ?? 0, ...ends.map((to) => to - 1));
}

/** Without the steps that would undo, or remove the subject of, an earlier one. */
function independent(steps) {
  const overlaps = (one, other) =>
    kinOf(one).some(
      ({ span }) => span.from <= other.member.span.from && other.member.span.to <= span.to,
    );
  const clashes = (one, other) =>
    (overlaps(one, other) || overlaps(other, one)) &&
    (one.recipe === other.recipe ||
      [one, other].some(({ recipe }) => recipe === 'remove' || recipe === 'changeParameters'));
  const renamesTypeOf = (one, other) =>
    one.recipe === 'rename' &&
    one.member.feature === 'class' &&
    /inherit|changeParameters/.test(other.recipe);
  return steps.reduce((kept, step) => {
    const isFree = kept.every(
      (other) =>
        !clashes(step, other) && !renamesTypeOf(step, other) && !renamesTypeOf(other, step),
    );
    return isFree ? [...kept, step] : kept;
  }, []);
}
