import { useUpdates } from '@armature/canvas';
import { IconButton, useWorkbench } from '@armature/workbench';
import { EditorView } from '@codemirror/view';
import { RotateCcw } from 'lucide-react';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { PathLabel } from '../PathLabel';
import type { ProjectProps } from '../project';
import { fileNameOf } from '../wording';
import type { SourceBuffer } from './buffer';
import { SCROLL_MARGIN } from './pane';
import { PaneHeader } from './PaneHeader';

interface BufferProps extends ProjectProps {
  readonly buffer: SourceBuffer;
}

function BufferView({ buffer }: Pick<BufferProps, 'buffer'>): ReactElement {
  const { surface } = useWorkbench();
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      state: buffer.state,
      scrollTo: EditorView.scrollIntoView(buffer.state.selection.main.head, {
        y: 'start',
        yMargin: SCROLL_MARGIN,
      }),
      dispatchTransactions: (transactions) => buffer.apply(transactions),
    });
    const stop = buffer.updated.subscribe((transactions) => view.update(transactions));
    return () => {
      stop();
      view.destroy();
    };
  }, [buffer]);

  const leaveOnEscape = ({ key, defaultPrevented }: KeyboardEvent): void => {
    if (key === 'Escape' && !defaultPrevented) surface.focus();
  };
  return (
    <div ref={parent} className="source-text" data-own-keys="Mod+F" onKeyDown={leaveOnEscape} />
  );
}

function Clash({ project, buffer }: BufferProps): ReactElement {
  const isGone = buffer.clash?.text === undefined;
  const settle = (choice: () => void) => (): void => {
    choice();
    project.run(project.pane.refresh());
  };
  const drop = (): void => (isGone ? project.pane.drop(buffer) : buffer.revert());
  return (
    <div className="source-notice">
      <p role="alert">
        {isGone
          ? 'This file has gone, or can no longer be read. Your unsaved text is still here to copy.'
          : 'This file has changed since you began to edit it. Nothing has been overwritten.'}
      </p>
      {!isGone && (
        <button type="button" className="text-button" onClick={settle(() => buffer.combine())}>
          Combine both
        </button>
      )}
      <button type="button" className="text-button" onClick={settle(drop)}>
        Drop my edits
      </button>
    </div>
  );
}

export function TextPage({ project }: ProjectProps): ReactElement {
  const { pane } = project;
  useUpdates(pane.changed);
  const { buffer, unsaved } = pane;
  const others = unsaved.filter((other) => other !== buffer);

  return (
    <>
      <PaneHeader
        title={buffer ? <PathLabel path={buffer.path} /> : <b>Source</b>}
        closeLabel="Close the source pane"
        onClose={() => pane.toggle()}
      >
        {buffer?.isDirty && !buffer.clash && (
          <>
            <IconButton label="Drop my edits" onPress={() => buffer.revert()}>
              <RotateCcw />
            </IconButton>
            <button
              type="button"
              className="text-button source-primary"
              onClick={() => project.run(pane.save(buffer))}
            >
              Save
            </button>
          </>
        )}
      </PaneHeader>
      {others.length > 0 && (
        <p className="source-unsaved hint">
          Not saved:
          {others.map(({ path }) => (
            <button
              key={path}
              type="button"
              title={path}
              onClick={() => project.run(pane.showFile(path))}
            >
              {fileNameOf(path)}
            </button>
          ))}
        </p>
      )}
      {buffer?.clash && <Clash project={project} buffer={buffer} />}
      {buffer ? (
        <BufferView buffer={buffer} />
      ) : (
        <p className="source-empty hint">
          Select a type, a member or a line to see its source.
          <br />
          Double-click a package to open it.
        </p>
      )}
    </>
  );
}
