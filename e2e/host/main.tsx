// A stranger's page with two editors on it. `?modal` has one in a dialog instead, and `?manual` is
// the page of docs/library.md.
import { actions, group, namedExtension, nodeTypes, propertyTabs } from 'armature-editor/extension';
import {
  Armature,
  componentSections,
  type ArmatureEditor,
  type ArmatureProps,
} from 'armature-editor/react';
import 'armature-editor/style.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import App from './App';

const shout = namedExtension('Shouting', [
  actions.of({
    id: 'shout',
    label: 'Shout',
    keys: ['Alt+Shift+Y'],
    run: (editor) => editor.refuse(`${editor.selectedViews.length} selected!`),
  }),
  propertyTabs.of({ id: 'count', label: 'Count' }),
  componentSections.of({
    id: 'count',
    tab: 'count',
    Component() {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{count} presses</button>;
    },
  }),
]);

const copycat = namedExtension(
  'Copycat',
  ['rectangle', 'ellipse'].map((id) =>
    nodeTypes.of({ id, name: 'Copy', size: { width: 9, height: 9 }, figure: () => group([]) }),
  ),
);

const query = new URLSearchParams(location.search);

interface PaneProps extends ArmatureProps {
  name: string;
}

function Pane({ name, ...props }: PaneProps) {
  const [readies, setReadies] = useState(0);
  const [changes, setChanges] = useState(0);

  function onReady(editor: ArmatureEditor) {
    Object.assign(window, { [name]: editor });
    setReadies((count) => count + 1);
  }

  return (
    <div>
      <output id={`${name}-events`}>
        {readies} ready, {changes} changes
      </output>
      <div id={`${name}-box`} style={{ width: 920, height: 620 }}>
        <Armature {...props} onReady={onReady} onChange={() => setChanges(changes + 1)} />
      </div>
    </div>
  );
}

function Host() {
  const [isShown, setIsShown] = useState(!query.has('hidden'));
  const [theme, setTheme] = useState<'light' | 'dark'>('dark');
  return (
    <main>
      <h2>The host</h2>
      <p>Some words of the host’s.</p>
      <div className="toolbar" role="group">
        <input aria-label="Host field" autoFocus />
        <button onClick={() => setIsShown(!isShown)}>Toggle</button>
        <button onClick={() => setTheme('light')}>Lighten</button>
      </div>
      {isShown && (
        <div role="dialog" aria-label="Editors" style={{ display: 'flex', gap: 16 }}>
          <Pane name="left" extensions={[shout, query.has('copycat') ? copycat : []]} />
          <Pane name="right" editorId="right" theme={theme} readOnly={query.has('readOnly')} />
        </div>
      )}
    </main>
  );
}

function Modal() {
  return (
    <dialog ref={(dialog) => dialog?.showModal()}>
      <Pane name="left" />
    </dialog>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    {query.has('manual') ? <App /> : query.has('modal') ? <Modal /> : <Host />}
  </StrictMode>,
);
