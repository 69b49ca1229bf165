import { create, destroy, parseDocument, set } from '@armature/model';
import { isA } from '@armature/uml/model';
import { expect, test } from 'vitest';
import { JAVA_SHOP, TYPESCRIPT_SHOP } from '../../test/projects';
import { Workshop } from '../../test/workshop';
import { allTypesIn, membersOf, urlOf } from '../mirror/marks';

const SEEDS = Number(process.env.ARMATURE_WALKS ?? 3);
const STEPS = 40;

function randomFrom(seed) {
  let state = seed * 7919 + 1;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return (items) => items[Math.floor(next() * items.length)];
}

/** Each is one thing that a user, or another program, does. */
function stepsFor(shop, pick, isJava) {
  const { editor } = shop;
  const first = shop.texts;
  let count = 0;
  const types = () =>
    allTypesIn(editor.model).filter((type) => urlOf(type) ?? type.name?.startsWith('New'));
  const classes = () =>
    types().filter((type) => type.type === 'uml.Class' && !type.attributes?.$keyword);
  const members = (of = types()) => of.flatMap(({ id }) => membersOf(editor.model, id));
  const fields = () => members(classes()).filter((one) => isA(one, 'Property'));
  const add = (type, parent, more) =>
    editor.edit('Add', [create({ id: `new${++count}`, kind: 'element', type, parent, ...more })]);
  const on = (element, action) => element && action(element);
  const sources = () => Object.keys(shop.texts).filter((path) => !path.endsWith('.json'));
  return {
    renameType: () =>
      on(pick(types()), ({ id }) => editor.edit('Rename', [set(id, { name: `New${++count}` })])),
    renameField: () =>
      on(pick(fields()), ({ id }) => editor.edit('Rename', [set(id, { name: `field${++count}` })])),
    retype: () =>
      on(pick(fields().filter((one) => shop.read(one, 'association').length === 0)), ({ id }) =>
        editor.edit('Retype', [set(id, { references: { type: [pick(types()).id] } })]),
      ),
    addType: () =>
      on(pick(types()), ({ parent }) =>
        add(pick(['uml.Class', 'uml.Interface']), parent, { name: `New${++count}` }),
      ),
    addMember: () =>
      on(pick(classes()), ({ id }) =>
        add(pick(['uml.Property', 'uml.Operation']), id, { name: `member${++count}` }),
      ),
    relate: () =>
      on(pick(classes()), ({ id }) =>
        add(pick(['uml.Association', 'uml.Generalization']), undefined, {
          source: id,
          target: pick(classes()).id,
        }),
      ),
    moveMember: () =>
      on(pick(members(classes()).filter((one) => isA(one, 'Operation'))), ({ id }) =>
        editor.edit('Move', [set(id, { parent: pick(classes()).id })]),
      ),
    removeMember: () =>
      on(pick(members(classes())), ({ id }) => editor.edit('Delete', [destroy(id)])),
    removeType: () => types().length > 4 && editor.edit('Delete', [destroy(pick(types()).id)]),
    showDiagram: () => editor.showDiagram(pick(editor.model.diagrams()).id),
    addOutside() {
      const path = pick(sources());
      const [name, type] = [`outside${++count}`, pick(types()).name];
      const member = isJava ? `static ${type} ${name};` : `${name}?: ${type};`;
      shop.folder.set(path, shop.texts[path].replace(/class .*\{\n/, `$&  ${member}\n`));
    },
    restoreOutside() {
      const [path, text] = pick(Object.entries(first));
      if (!shop.texts[path]) shop.folder.set(path, text);
    },
    deleteOutside: () => sources().length > 4 && shop.folder.delete(pick(sources())),
    undo: () =>
      shop.api.undo().catch((error) => expect(error.message).toContain('cannot be undone')),
    redo: () =>
      shop.api.redo().catch((error) => expect(error.message).toContain('cannot be redone')),
    async discard() {
      await shop.session.discard();
      expect([await shop.pending(), await shop.differences()]).toEqual([[], []]);
    },
    async apply() {
      const [before, pending, { objections, changes }] = [
        shop.texts,
        await shop.pending(),
        await shop.session.preview(),
      ];
      if (objections.length > 0 || changes.length === 0) return;
      await shop.apply();
      expect([await shop.pending(), await shop.differences(), shop.session.problems]).toEqual([
        [],
        [],
        [],
      ]);
      await shop.api.undo();
      expect([shop.texts, (await shop.pending()).sort()]).toEqual([before, pending.sort()]);
      await shop.api.redo();
      expect([await shop.pending(), await shop.differences()]).toEqual([[], []]);
    },
  };
}

const WALKS = Array.from({ length: SEEDS }, (_, seed) => [
  ['Java', seed],
  ['TypeScript', seed],
]).flat();

test.each(WALKS)(
  'a random walk over %s keeps model and source in step, with the seed %i',
  async (language, seed) => {
    const shop = await Workshop.of(language === 'Java' ? JAVA_SHOP : TYPESCRIPT_SHOP);
    const errors = [];
    shop.domain.notices.subscribe(({ tone, message }) => tone === 'error' && errors.push(message));
    const pick = randomFrom(seed);
    const steps = stepsFor(shop, pick, language === 'Java');
    const trail = [];
    try {
      for (let count = 0; count < STEPS; count++) {
        trail.push(pick([...Object.keys(steps), 'apply', 'undo']));
        await steps[trail.at(-1)]();
        const pending = await shop.pending();
        expect([errors, shop.faults]).toEqual([[], []]);
        expect(parseDocument(shop.saved).records).toHaveLength(shop.domain.store.size);
        // Whatever differs is the user's doing, and is shown as pending.
        if (pending.length === 0) expect(await shop.differences()).toEqual([]);
      }
    } catch (error) {
      error.message += `\nAfter: ${trail.join(' ')}`;
      throw error;
    }
  },
);
