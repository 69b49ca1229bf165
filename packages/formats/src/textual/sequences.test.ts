import { paste, readPasted } from '@armature/core';
import { describe, expect, test } from 'vitest';
import { SEQUENCES } from '../../test/samples';
import { newEditor, openText, storyIn } from '../../test/text-diagrams';

const mermaid = (body) => openText(`sequenceDiagram\n${body}`);
const plantUml = (body) => openText(`@startuml\n${body}\n@enduml`);

describe('Mermaid', () => {
  test('a whole story is read', async () => {
    const opened = await openText(SEQUENCES.mermaid);
    expect(storyIn(opened)).toMatchInlineSnapshot(`
      {
        "cast": [
          "actor Customer",
          "shop : Shop",
          "database Orders",
          "Receipt",
        ],
        "rows": [
          "synchCall Customer>shop pay(total)",
          "start shop",
          "right shop Checks the
      basket",
          "createMessage shop>Receipt new",
          "alt",
          "operand in stock",
          "asynchCall shop>Orders store",
          "loop",
          "operand each item",
          "synchCall shop>shop count()",
          "close",
          "operand sold out",
          "break",
          "operand no refund",
          "reply shop>Customer sorry",
          "close",
          "close",
          "par",
          "operand mail",
          "asynchCall shop>Customer confirm",
          "operand log",
          "asynchCall shop>Orders log",
          "close",
          "deleteMessage shop>Receipt discard",
          "reply shop>Customer pay(): true",
          "finish shop",
          "over Customer>Orders Done",
        ],
      }
    `);
    expect([opened.diagrams[0].name, opened.diagrams[0].kind, opened.warnings]).toEqual([
      'Checkout',
      'sequence',
      [],
    ]);
  });

  test.for([
    ['A->B: x', ['synchCall A>B x']],
    ['A --) B : x', ['reply A>B x']],
    ['api-xml->>web-x: a->>b', ['synchCall api-xml>web-x a->>b']],
    ['A-|\\B: x; B/|-A: y', ['asynchCall A>B x', 'asynchCall A>B y']],
    ['A()->>()B: one; two #59; three', ['synchCall A>B one; two ; three']],
    ['destroy A\nA->>B: bye', ['synchCall A>B bye', 'destruction A']],
    [
      'critical [a->b]\nA->>B:\noption late\nend',
      ['critical', 'operand a->b', 'synchCall A>B', 'operand late', 'close'],
    ],
  ])('%j is read', async ([body, rows]) => expect(storyIn(await mermaid(body)).rows).toEqual(rows));

  test('what is skipped or simplified is listed by line, and what it holds is kept', async () => {
    const opened = await mermaid('autonumber\nrect red\nA<<->>B: x\nend\ndeactivate A');
    expect(storyIn(opened).rows).toEqual(['synchCall A>B x']);
    for (const line of [2, 3, 4, 6]) expect(opened.warnings.join()).toContain(`line ${line} `);
  });

  test.for([
    ['A->>B: x\nloop ever', /line 3: “loop ever” is never closed/],
    ['A->>B: x\nend', /line 3: “end” closes nothing/],
    ['else', /line 2: “else” is in no fragment/],
    ['A->>: x', /line 2: a message needs a participant/],
    ['A => B', /line 2: “A => B” is not understood/],
    ['opt\n'.repeat(300), /nested more than/],
  ])('%j is refused', ([body, reason]) => expect(mermaid(body)).rejects.toThrow(reason));
});

describe('PlantUML', () => {
  test('a whole story is read', async () => {
    const opened = await openText(SEQUENCES.plantuml);
    expect(storyIn(opened)).toMatchInlineSnapshot(`
      {
        "cast": [
          "actor Customer",
          "service shop : Shop",
          "database Orders",
          "Receipt",
        ],
        "rows": [
          "synchCall >Customer need",
          "synchCall Customer>shop pay(total)",
          "start shop",
          "right shop Checks the basket",
          "createMessage shop>Receipt new",
          "alt",
          "operand in stock",
          "asynchCall shop>Orders store",
          "use shop>Orders Restock",
          "operand sold out",
          "neg",
          "operand twice",
          "reply Orders>shop none",
          "close",
          "close",
          "synchCall shop>shop count()",
          "start shop",
          "finish shop",
          "invariant shop paid",
          "deleteMessage shop>Receipt discard",
          "reply shop>Customer pay(): true",
          "finish shop",
          "synchCall Customer> leave",
          "over Customer>Orders Done,
      at last",
        ],
      }
    `);
    expect(opened.warnings).toEqual([]);
  });

  test.for([
    ['A <- B : x', ['synchCall B>A x']],
    ['Bob->Otto:x', ['synchCall Bob>Otto x']],
    ['A -[#red]>> "The B" as B\nB -[#blue]-> A', ['asynchCall A>The B', 'reply The B>A']],
    ['A -\\ B\n?-> A : in\n[<- A : out', ['asynchCall A>B', 'synchCall >A in', 'synchCall A> out']],
    ['A -> B ** : new\ndestroy A', ['createMessage A>B new', 'destruction A']],
    ['autoactivate on\nA -> B\nB --> A', ['synchCall A>B', 'start B', 'reply B>A', 'finish B']],
    ['B -> A\nnote left : n', ['synchCall B>A', 'left B n']],
    ['opt a\nA -> B\nelse b\nend', ['alt', 'operand a', 'synchCall A>B', 'operand b', 'close']],
    [
      'group Set up\npage -> title\nend',
      ['seq', 'operand Set up', 'synchCall page>title', 'close'],
    ],
  ])('%j is read', async ([body, rows]) =>
    expect(storyIn(await plantUml(body)).rows).toEqual(rows),
  );

  test('a macro from an included file costs only itself', async () => {
    const opened = await plantUml(
      '!include a.puml\nparticipant ":Shop" as S BLUE\nA -> S\nactivate S BLUE\nFOO(x)',
    );
    expect(storyIn(opened)).toEqual({
      cast: [': Shop', 'A'],
      rows: ['synchCall A>', 'start', 'finish'],
    });
    expect(opened.warnings.join()).toMatch(/line 3 \(BLUE\).*line 6 \(FOO/);
  });

  test('participants keep their stated order, and only a plain name is split from its type', async () => {
    const opened = await plantUml(
      'participant "Step 1: go" order 2\nqueue "host:80" order 1\nactor ":Clerk"',
    );
    expect(storyIn(opened).cast).toEqual(['actor : Clerk', 'queue host:80', 'Step 1: go']);
  });

  test('what is skipped or simplified is listed by line', async () => {
    const { warnings } = await plantUml(
      'autonumber\nbox "In"\nactor A\nend box\n== Go ==\nA ->x B\n...',
    );
    for (const line of [2, 3, 6, 7, 8]) expect(warnings.join()).toContain(`line ${line} `);
  });

  test.for([
    ['participant A\nA -> B\nwhat now', /line 4: “what now” is not understood/],
    ['A -> B\nalt yes', /line 3: “alt yes” is never closed/],
    ['participant A\nreturn', /line 3: there is no call to return from/],
  ])('%j is refused', ([body, reason]) => expect(plantUml(body)).rejects.toThrow(reason));
});

test.for(Object.values(SEQUENCES))(
  'a text is pasted into a sequence diagram, as one step',
  async (text) => {
    const editor = newEditor();
    await editor.addDiagram('sequence');
    const before = editor.data.records;
    expect(paste(editor.canvas, await readPasted(editor.domain, text))).toBe(true);
    const { model } = (await openText(text)).editor;
    for (const type of ['uml.Lifeline', 'uml.Message', 'uml.CombinedFragment'])
      expect(editor.model.elementsOfType(type)).toHaveLength(model.elementsOfType(type).length);
    editor.domain.stack.undo();
    expect(editor.data.records).toEqual(before);
  },
);
