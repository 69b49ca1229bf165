import { expect } from 'vitest';
import { MemoryFolder } from '../src/folders/memory';
import { Project } from '../src/project/project';
import { parser } from './parser';

/** `shop.Order//add(Item)` is a method's, `shop.Order//total` a field's, and the rest are classes'. */
export function url(signature) {
  if (signature === '' || /^(?:feature|new):/.test(signature)) return signature;
  const type = !signature.includes('//')
    ? 'class'
    : /\)(?:~\d+)?$/.test(signature)
      ? 'method'
      : 'field';
  return `feature:${type}:${signature}`;
}

const needed = (needs) => needs.map((need) => (need.startsWith('java.') ? need : url(need)));

export const set = (target, values, ...needs) => ({
  edit: 'set',
  url: url(target),
  values,
  needs: needed(needs),
});
export const remove = (target) => ({ edit: 'remove', url: url(target) });
export const move = (target, owner, after?) => ({
  edit: 'move',
  url: url(target),
  owner: url(owner),
  after: after && url(after),
});

/** Its key is `new:` and its name. */
export function add(owner, feature, { after, needs = [], ...values }) {
  const key = `new:${values.name ?? values.kind}`;
  return {
    edit: 'add',
    key,
    feature,
    owner: url(owner),
    after: after && url(after),
    values,
    needs: needed(needs),
  };
}

export function addType(language, packagePath, { needs = [], ...values }) {
  return {
    edit: 'addType',
    key: `new:${values.name}`,
    language,
    packagePath,
    values,
    needs: needed(needs),
  };
}

export const undoing = ({ writes }) =>
  writes.map(({ path, before, after }) => ({ path, before: after, after: before }));

/** A project in memory. `parsed` lists the paths that have been outlined. */
export async function openProject(files) {
  const folder = new MemoryFolder('project', files);
  const parsed = [];
  const project = await Project.open(folder, {
    outline: (path, text) => (parsed.push(path), parser.outline(path, text)),
    withTree: (path, text, read) => parser.withTree(path, text, read),
  });
  return {
    folder,
    project,
    parsed,
    texts: () =>
      Object.fromEntries([...folder.files.keys()].map((path) => [path, folder.textOf(path)])),
    /** Resolves once the project has heard of what has happened to the folder. */
    settled: () => project.placeOf(''),
    async commit(...edits) {
      await project.stage(edits);
      return project.commit();
    },
    async preview(...edits) {
      await project.stage(edits);
      return project.preview();
    },
  };
}

/** All the texts after a commit, which is also checked to be undone exactly. */
export async function committed(files, ...edits) {
  const { project, commit, texts } = await openProject(files);
  const receipt = await commit(...edits);
  const after = texts();
  await project.rewrite(undoing(receipt));
  expect(texts()).toEqual(files);
  return after;
}

export async function objectionsTo(files, ...edits) {
  const { objections } = await (await openProject(files)).preview(...edits);
  return objections.map(({ message }) => message);
}
