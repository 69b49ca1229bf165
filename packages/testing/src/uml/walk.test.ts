import { actionsOf, clipboardText, NodePart, paste, readPasted, ViewPart } from '@armature/core';
import { finish, plainText } from '@armature/model';
import { containmentOf, elementsOf, endsOf, isA, metaclassOf, ownerOf } from '@armature/uml/model';
import { expect, test } from 'vitest';
import { seededRandom } from '../kernel/routing-scenes';
import { DrawingBoard } from './drawing-board';

const SHAPES = [
  'Class',
  'Class',
  'Interface',
  'Enumeration',
  'Package',
  'Comment',
  'Constraint',
  'InstanceSpecification',
  'Property',
  'Operation',
];
const LINES = [
  'Association',
  'DirectedAssociation',
  'Composition',
  'AssociationClass',
  'Generalization',
  'InterfaceRealization',
  'Dependency',
  'TemplateBinding',
  'anchor',
];
const TEXTS = [
  'A',
  'B',
  'A<T>',
  'B<T, U: A>',
  'x: A',
  '- y: B[0..*] = 1',
  'z: Missing',
  'f(a: A, b: Missing): B',
  'f(b, a): String',
  'o: A',
  '0..1',
  'T -> A',
  '',
];

/** What is wrong with the model, or with the way that the open diagram shows it. */
function flawsOf(user) {
  const { model } = user.editor;
  const flaws = [...user.faults];
  const check = (holds, what, { type }) => holds || flaws.push(`${type} ${what}`);
  for (const element of user.domain.store.records().filter(metaclassOf)) {
    const [owner, ends] = [ownerOf(model, element), endsOf(model, element)];
    check(!owner || containmentOf(owner, element), 'cannot be held by its owner', element);
    if (isA(element, 'Relationship')) {
      check(
        ends?.source === element.source && ends?.target === element.target && ends,
        'has other ends than its record',
        element,
      );
    }
    for (const end of isA(element, 'Association') ? elementsOf(model, element, 'ownedEnd') : []) {
      check(
        element.references.memberEnd.includes(end.id),
        'owns an end that is no member',
        element,
      );
    }
  }
  for (const part of [...user.canvas.registry.all].filter((one) => one instanceof ViewPart)) {
    const { model: view } = part;
    const element = model.get(view.element ?? '');
    if (view.kind === 'edge' && element?.source) {
      check(
        ['source', 'target'].every((end) => model.get(view[end]).element === element[end]),
        'joins the wrong shapes',
        view,
      );
    }
    if (part instanceof NodePart && part.parentNode?.type.rowType && !part.isHidden) {
      const whole = part.parentNode.parentNode;
      check(element.parent === whole.model.element, 'is in the wrong box', view);
      check(
        user.domain.notation.sizeOf(view).width <= whole.bounds.width,
        'is wider than its box',
        view,
      );
    }
  }
  return flaws;
}

/** A line whose shapes grew while another diagram was open is routed when it is next shown. */
function looks({ canvas, editor }) {
  const isPlaced = ({ isHidden, model }) =>
    !isHidden && (model.kind === 'node' || editor.model.diagrams().length === 1);
  finish(canvas.scene.settling());
  return [...canvas.registry.all]
    .filter((part) => part instanceof ViewPart)
    .map((part) =>
      JSON.stringify([
        part.id,
        plainText(part.model.label),
        part.style.endArrow,
        isPlaced(part) && part.visual.extent,
      ]),
    )
    .sort();
}

function movesFor(user, random) {
  const one = (list) => list[Math.floor(random() * list.length)];
  const spot = () => ({ x: Math.round(50 + random() * 900), y: Math.round(50 + random() * 600) });
  const part = (kind) =>
    one(
      [...user.canvas.registry.all].filter(
        (p) => p instanceof ViewPart && !p.isHidden && (!kind || p.model.kind === kind),
      ),
    );
  const on = ({ bounds: { x, y, width, height } }) => ({
    x: x + width / 2,
    y: y + Math.min(height / 2, 24),
  });
  const somewhere = () => (part('node') && random() < 0.8 ? on(part('node')) : spot());
  const select = (kind, count = 1) =>
    user.canvas.selection.set(
      [...new Set(Array.from({ length: count }, () => part(kind)))].filter(Boolean),
    );
  const typing = () =>
    user.domain.directEdit.session &&
    user.enter(one(TEXTS), ...(random() < 0.3 ? [one(TEXTS)] : [])).domain.directEdit.cancel();
  let copied;
  return {
    draw: () => (
      user.choose(`uml.${one(SHAPES)}`).click(random() < 0.3 ? somewhere() : spot()),
      typing()
    ),
    connect: () => user.choose(`uml.${one(LINES)}`).drag(somewhere(), somewhere()),
    connectMore: () => user.choose(`uml.${one(LINES)}`).drag(somewhere(), somewhere()),
    type: () => (part()?.perform({ kind: 'directEdit', field: 'label' }), typing()),
    typeMore: () => (part('node')?.perform({ kind: 'directEdit', field: 'label' }), typing()),
    move() {
      select('node');
      const [chosen] = user.canvas.selectedViews;
      if (chosen) user.drag(on(chosen), somewhere());
    },
    reconnect() {
      select('edge');
      const handle = user.canvas.handles().find(({ name }) => name === one(['source', 'target']));
      if (handle) user.drag(handle.point, somewhere());
    },
    remove: () => (select(), user.key('Delete', { mod: random() < 0.5 })),
    copy: () => (select('node', 3), (copied = clipboardText(user.canvas.selectedViews) ?? copied)),
    paste: async () => copied && paste(user.canvas, await readPasted(user.domain, copied), spot()),
    hide() {
      select('node');
      const action = one(actionsOf(user.editor).filter(({ id }) => /^uml\..*Members?$/.test(id)));
      if (action.isEnabled(user.editor)) action.run(user.editor);
    },
    async elsewhere() {
      const diagrams = user.editor.model.diagrams();
      if (diagrams.length < 2) await user.editor.addDiagram('class');
      else user.editor.showDiagram(one(diagrams).id);
      user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
      const element = one([
        ...user.all('Class'),
        ...user.all('Association'),
        ...user.all('AssociationClass'),
      ]);
      if (element) user.editor.showElements([element.id]);
    },
    undo: () => (random() < 0.5 ? user.undo() : user.undo().redo()),
  };
}

/** In 5 an association class ends on its own box. In 71 its line and its tie keep moving each other. */
const ONCE_FAILED = [5, 71];
const FIRST_SEEDS = Array.from(
  { length: Number(process.env.ARMATURE_WALKS ?? 3) },
  (_, at) => at + 1,
);

test.for([...new Set([...FIRST_SEEDS, ...ONCE_FAILED])])(
  'random drawing keeps the model sound, seed %i',
  async (seed) => {
    const [user, below] = [new DrawingBoard(), seededRandom(seed)];
    const random = () => below(1e6) / 1e6;
    const errors = [];
    user.domain.stack.failures.subscribe(
      (error) => error.name !== 'InputError' && errors.push(error.stack),
    );
    const [first, moves] = [user.save(), Object.entries(movesFor(user, random))];
    for (let step = 0; step < 120; step++) {
      const [name, move] = step < 6 ? moves[0] : moves[Math.floor(random() * moves.length)];
      await move();
      user.key('Escape');
      expect([...errors, ...flawsOf(user)], `step ${step}: ${name}`).toEqual([]);
      if (step % 10 < 9) continue;
      const fresh = new DrawingBoard();
      fresh.open(user.save());
      fresh.editor.showDiagram(user.editor.diagramId);
      expect(looks(user), `step ${step}: as opened afresh`).toEqual(looks(fresh));
    }
    while (user.domain.stack.canUndo) user.domain.stack.undo();
    expect(user.save()).toBe(first);
  },
);
