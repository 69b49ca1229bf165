// A stranger's page, whose extensions add to the properties. It is compiled against the built package.
import {
  create,
  elementAdvice,
  elementTypes,
  ellipsePath,
  namedExtension,
  nodeTypes,
  paintOf,
  pathFigure,
  propertyContributors,
  propertyTabs,
  set,
  textSections,
  type Edit,
} from 'armature-editor/extension';
import {
  Armature,
  componentSections,
  type ArmatureEditor,
  type SectionProps,
} from 'armature-editor/react';
import 'armature-editor/style.css';
import { StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';

const query = new URLSearchParams(location.search);
const isPlace = { elementTypes: ['place'] };

const renders = { count: 0 };

function Marking({ subjects, editor, isReadOnly }: SectionProps) {
  useEffect(() => {
    renders.count++;
  });
  const places = subjects.flatMap(({ element }) => element ?? []);

  function addToken() {
    const edits = places.map(({ id, attributes }) =>
      set(id, { attributes: { tokens: Number(attributes?.['tokens']) + 1 } }),
    );
    editor.edit('Add a token', edits);
  }

  function setColour(colour: string) {
    editor.edit(
      'Colour',
      places.map(({ id }) => set(id, { attributes: { colour } })),
    );
  }

  return (
    <>
      <button disabled={isReadOnly} onClick={addToken}>
        Add a token
      </button>
      <select
        aria-label="Token colour"
        disabled={isReadOnly}
        value={String(places[0]?.attributes?.['colour'] ?? 'black')}
        onChange={({ target }) => setColour(target.value)}
      >
        <option>black</option>
        <option>green</option>
        <option>red</option>
      </select>
    </>
  );
}

const net = namedExtension('Net', [
  elementTypes.of(
    { id: 'subnet', name: 'Subnet', icon: 'folder-open' },
    { id: 'place', name: 'Place', attributes: { tokens: 0, isStart: false } },
  ),
  nodeTypes.of({
    id: 'place',
    name: 'Place',
    element: 'place',
    size: { width: 80, height: 80 },
    resizes: 'width',
    figure: ({ box, style }) => pathFigure(ellipsePath(box), paintOf(style)),
  }),
  elementAdvice.of({
    id: 'noDebts',
    type: 'place',
    veto(request) {
      if (request.kind !== 'set' || !('attributes' in request.fields)) return undefined;
      const isDebt = Number(request.fields.attributes?.['tokens']) < 0;
      return isDebt ? 'A place cannot owe tokens.' : undefined;
    },
  }),
  propertyContributors.of({
    id: 'armature',
    actionsFor: (subjects) => (subjects[0]?.element ? ['undo', 'redo'] : []),
  }),
  propertyTabs.of({ id: 'marking', label: 'Marking' }),
  textSections.of(
    {
      id: 'note',
      tab: 'general',
      label: 'Note',
      read: ({ attributes }) => attributes?.['note'],
      write: ({ id }, text) => [set(id, { attributes: { note: text || undefined } })],
    },
    {
      id: 'tokens',
      tab: 'marking',
      when: isPlace,
      label: 'Tokens',
      read: ({ attributes }) => attributes?.['tokens'],
      write: ({ id }, text) =>
        /^-?\d+$/.test(text)
          ? [set(id, { attributes: { tokens: Number(text) } })]
          : 'Enter a whole number.',
    },
  ),
  componentSections.of({ id: 'marking', tab: 'marking', when: isPlace, Component: Marking }),
]);

function fail(): never {
  throw new Error('Broken');
}

function Fragile({ subjects }: SectionProps) {
  return subjects[0]?.element?.name === 'Ready' ? fail() : <p>Still standing</p>;
}

const faulty = namedExtension('Faulty', [
  componentSections.of(
    { id: 'fragile', tab: 'general', when: isPlace, Component: Fragile },
    { id: 'picky', tab: 'general', when: { ...isPlace, test: fail }, Component: Fragile },
    { id: 'note', tab: 'general', Component: Fragile },
    { id: 'stray', tab: 'nowhere', Component: Fragile },
  ),
  propertyTabs.of({ id: 'lost', label: 'Lost', category: 'Nowhere' }),
]);

function onReady(editor: ArmatureEditor) {
  /** Adds a subnet that owns this many places, none of which has a view. */
  function addSubnet(name: string, count: number) {
    const places = Array.from({ length: count }, (_, index): Edit => {
      const [id, own] = [`${name}-${index + 1}`, `Place ${index + 1}`];
      return create({ id, kind: 'element', type: 'place', name: own, parent: name });
    });
    const subnet = create({ id: name, kind: 'element', type: 'subnet', name });
    editor.handle.edit('Add a subnet', [subnet, ...places]);
  }
  Object.assign(window, { armature: editor, addSubnet, renders });
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Armature extensions={query.has('faulty') ? [net, faulty] : net} onReady={onReady} />
  </StrictMode>,
);
