import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDocument } from '@armature/core';
import { Studio, drawSequence } from '@armature/drafting';
import { finish } from '@armature/model';
import { SequenceBoard, checkout, nestedCalls } from '@armature/testing/sequences';
import { rowsOf } from '@armature/uml/scenarios';
import { describe, expect, test } from 'vitest';
import { formats } from '../..';
import {
  HAS_CHECKER,
  HAS_CORPUS,
  SHARED,
  emfFailures,
  factsOf,
  openModel,
} from '../../../test/xmi';

const exportOf = async ({ editor }, format) => String(await writeDocument(editor, format));

const storyOf = (model, interaction) =>
  rowsOf(model, interaction).map(({ kind, text, guard, sort }) => [kind, sort, text ?? guard]);

describe('a drawn interaction', () => {
  const user = checkout(formats);

  test.for(['uml', 'xmi'])('comes back from .%s, and is drawn again', async (format) => {
    const { model, warnings } = await openModel(await exportOf(user, format));
    expect(factsOf(model)).toEqual(factsOf(user.editor.model));
    expect(warnings).toEqual([]);
    const diagram = model.diagrams().find(({ type }) => type === 'sequence');
    expect(model.diagrams()[0].type).toBe('class');
    expect(storyOf(model, model.get(diagram.parent))).toEqual(
      storyOf(user.editor.model, user.interaction),
    );
    expect(model.viewsIn(diagram.id)).toHaveLength(
      user.editor.model.viewsIn(user.editor.diagramId).length,
    );
  });

  test('is written the same once it has been read back', async () => {
    const text = await exportOf(user, 'uml');
    expect(await exportOf(await openModel(text), 'uml')).toBe(text);
  });

  test.skipIf(!HAS_CHECKER)('is loaded by Eclipse EMF', { timeout: 120_000 }, async () => {
    const other = nestedCalls(formats)
      .enclose('loop', 'two', 'two', '')
      .message('Delete', 'a', 'c', 'drop');
    other.retype(other.shown('loop'), 'loop(1, *)');
    other.choose('uml.LostMessage').dragBy(other.on('a', other.foot), 50, 0).type('lost(1)');
    const files = { checkout: await exportOf(user, 'uml'), other: await exportOf(other, 'uml') };
    expect(emfFailures(files)).toEqual([]);
  });
});

test('a drafted diagram has its lifelines in the order that is asked for', async () => {
  const { editor, interaction } = nestedCalls();
  const studio = new Studio();
  finish(studio.loading(editor.model.records().filter(({ kind }) => kind === 'element')));
  const [a, b, c] = editor.model
    .ownedBy(interaction.id)
    .filter(({ type }) => type === 'uml.Lifeline');
  const diagram = { id: 'drawn', name: 'Drawn', order: 'a0', interaction: interaction.id };
  await drawSequence(studio, { ...diagram, lifelines: [c.id, a.id] });
  const lifelines = studio.model.viewsIn('drawn').filter(({ type }) => type === 'uml.lifeline');
  expect(lifelines.toSorted((p, q) => p.x - q.x).map(({ element }) => element)).toEqual([
    c.id,
    a.id,
    b.id,
  ]);
});

describe('another tool’s interaction', () => {
  const event = (id, lifeline) =>
    `<fragment xmi:type="uml:MessageOccurrenceSpecification" xmi:id="${id}" covered="${lifeline}"/>`;
  const message = (name, send, receive) =>
    `<message xmi:id="${name}" name="${name}" messageSort="asynchCall" sendEvent="${send}" receiveEvent="${receive}"/>`;
  // `slow` is overtaken, the execution lies apart from its events, and two messages pass through gates.
  const ODD = `<uml:Model xmlns:xmi="http://www.omg.org/XMI" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmi:id="m" name="M">
    <packagedElement xmi:type="uml:Interaction" xmi:id="i" name="Odd">
      <lifeline xmi:id="a" name="a"/><lifeline xmi:id="b" name="b"/><lifeline xmi:id="c" name="c"/>
      <formalGate xmi:id="in" name="in"/>
      <fragment xmi:type="uml:BehaviorExecutionSpecification" xmi:id="e" covered="b" start="r3" finish="s4"/>
      ${event('r0', 'a')}${event('s1', 'a')}${event('s2', 'a')}${event('r2', 'b')}${event('r1', 'b')}
      <fragment xmi:type="uml:CombinedFragment" xmi:id="f" interactionOperator="opt">
        <operand xmi:id="o">${event('s3', 'a')}${event('r3', 'b')}</operand>
      </fragment>
      ${event('s4', 'b')}
      <fragment xmi:type="uml:InteractionUse" xmi:id="u" covered="c" refersTo="i"><actualGate xmi:id="g"/></fragment>
      ${message('enter', 'in', 'r0')}${message('slow', 's1', 'r1')}${message('fast', 's2', 'r2')}
      ${message('work', 's3', 'r3')}${message('pass', 's4', 'g')}
    </packagedElement></uml:Model>`;

  async function opened() {
    const user = new SequenceBoard();
    const { editor } = await openModel(ODD);
    user.open(String(await writeDocument(editor, 'armature')));
    user.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
    return user;
  }

  test('is drawn in the order of its sendings, out to its gates', async () => {
    const user = await opened();
    expect(user.script).toBe(
      '?~>a:enter a~>b:slow a~>b:fast opt [] a~>b:work +b end b~>?:pass -b use(c):Odd',
    );
    expect(user.shown('enter').route[0].x).toBe(user.shown('sd Odd').bounds.x);
    expect(user.shown('pass').route.at(-1).y).toBe(user.shown('Odd').bounds.y);
  });

  test('keeps what cannot be seen of its order when it is edited elsewhere', async () => {
    const user = (await opened()).message('Asynchronous', 'c', 'a', 'new');
    const ids = user.read(user.interaction, 'fragment').map(({ imported }) => imported?.id);
    expect(ids.filter((id) => /^[rs][12]$/.test(id))).toEqual(['s1', 's2', 'r2', 'r1']);
    expect(user.read(user.all('BehaviorExecutionSpecification')[0], 'finish')).toMatchObject([
      { imported: { id: 's4' } },
    ]);
  });
});

test
  .skipIf(!HAS_CORPUS)
  .for(['ea-xmi-2.1.xmi', 'visual-paradigm-xmi-2.1.xmi', 'uml-designer-travel-agency.uml'])(
  'the steps of %s have each message that touches a lifeline, once',
  { timeout: 60_000 },
  async (name) => {
    const { model } = await openModel(readFileSync(join(SHARED, 'corpus/xmi', name)), { name });
    const isOnLifeline = ({ parent, references = {} }) =>
      [references.sendEvent, references.receiveEvent]
        .flatMap((ids) => model.get(ids?.[0])?.references?.covered ?? [])
        .some((id) => model.get(id).parent === parent && model.get(id).type === 'uml.Lifeline');
    const wanted = model.elementsOfType('uml.Message').filter(isOnLifeline);
    const read = model
      .elementsOfType('uml.Interaction')
      .flatMap((interaction) => rowsOf(model, interaction))
      .filter(({ kind }) => kind === 'message');
    expect(read.length).toBeGreaterThan(5);
    expect(read).toHaveLength(wanted.length);
    expect(new Set(read.map(({ id }) => id))).toEqual(new Set(wanted.map(({ id }) => id)));
  },
);
