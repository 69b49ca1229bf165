// A stranger's page with two editors on it. It is compiled against the built package.
import { actions, namedExtension } from 'armature-editor/extension';
import { Armature, type ArmatureEditor, type ArmatureProps } from 'armature-editor/react';
import 'armature-editor/style.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const shout = namedExtension(
  'Shouting',
  actions.of({
    id: 'shout',
    label: 'Shout',
    keys: ['Alt+Shift+Y'],
    run: (editor) => editor.refuse(`${editor.selectedViews.length} selected!`),
  }),
);

const query = new URLSearchParams(location.search);

function Pane({ name, ...props }: ArmatureProps & { name: string }) {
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
        <button onClick={() => setIsShown(!isShown)}>Show or hide</button>
        <button onClick={() => setTheme('light')}>Lighten</button>
      </div>
      {isShown && (
        <div role="dialog" aria-label="Editors" style={{ display: 'flex', gap: 16 }}>
          <Pane name="left" extensions={[shout]} />
          <Pane name="right" editorId="right" theme={theme} readOnly={query.has('readOnly')} />
        </div>
      )}
    </main>
  );
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Host />
  </StrictMode>,
);
