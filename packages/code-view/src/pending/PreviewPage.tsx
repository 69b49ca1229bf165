import { useUpdates } from '@armature/canvas';
import type { Objection, Preview } from '@armature/code/service';
import { messageOf } from '@armature/model';
import { CircleAlert } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { PaneHeader } from '../pane/PaneHeader';
import { PlaceList } from '../pane/PlaceList';
import type { Project, ProjectProps } from '../project';
import { counted } from '../wording';
import { FileDiff } from './FileDiff';
import './preview.css';

const FILES_OPEN_AT_FIRST = 20;

interface Outlook {
  readonly preview?: Preview | undefined;
  readonly failure?: string;
  /** Whether it is of the edits and the files as they are now. */
  readonly isCurrent: boolean;
}

function useOutlook({ session }: Project): Outlook {
  const [outlook, setOutlook] = useState<Outlook>({ isCurrent: false });
  useEffect(() => {
    let requests = 0;
    let seenEdits = '';
    function look(): void {
      const request = ++requests;
      seenEdits = JSON.stringify(session.pending);
      setOutlook(({ preview }) => ({ preview, isCurrent: false }));
      void session
        .preview()
        .then(
          (preview) => ({ preview }),
          (error: unknown) => ({ failure: messageOf(error) }),
        )
        .then((result) => request === requests && setOutlook({ ...result, isCurrent: true }));
    }
    // Making a preview fires `changed` too.
    const stops = [
      session.changed.subscribe(() => JSON.stringify(session.pending) !== seenEdits && look()),
      session.filesChanged.subscribe(look),
    ];
    look();
    return () => stops.forEach((stop) => stop());
  }, [session]);
  return outlook;
}

function Objections({
  project,
  objections,
}: ProjectProps & { objections: readonly Objection[] }): ReactElement {
  const { session, workbench } = project;
  return (
    <div className="source-objections" role="alert">
      {objections.map(({ subject, message }, index) => {
        const element = subject === undefined ? undefined : session.elementOf(subject);
        return (
          <p key={index}>
            <CircleAlert className="severity severity-error" />
            <span>{message}</span>
            {element && (
              <button type="button" onClick={() => workbench.editor.reveal(element.id)}>
                Show
              </button>
            )}
          </p>
        );
      })}
    </div>
  );
}

function Doubts({ project, doubts }: ProjectProps & Pick<Preview, 'doubts'>): ReactElement {
  const places = doubts.map(({ path, line, lineText }) => ({
    path,
    line,
    text: <code>{lineText.trim()}</code>,
  }));
  return (
    <>
      <h3 className="heading">{counted(doubts.length, 'possible use')} left unchanged</h3>
      <PlaceList project={project} places={places} />
    </>
  );
}

/** What applying would write. It follows the edits and the files for as long as it is shown. */
export function PreviewPage({ project }: ProjectProps): ReactElement {
  const { session, pane } = project;
  const { preview, failure, isCurrent } = useOutlook(project);
  const [applying, setApplying] = useState<{ readonly refusal?: string }>();
  const scroller = useRef<HTMLDivElement>(null);
  useUpdates(session.changed);
  useEffect(() => scroller.current?.focus(), []);

  const { changes = [], doubts = [], objections = [] } = preview ?? {};
  const isApplying = applying !== undefined && applying.refusal === undefined;
  const canApply =
    isCurrent && !isApplying && !failure && objections.length === 0 && session.pending.length > 0;
  const complaint = failure ?? applying?.refusal;
  const close = (): void => pane.turnTo('text');

  function apply(): void {
    if (!preview) return;
    setApplying({});
    session
      .apply(preview)
      .then(close, (error: unknown) => setApplying({ refusal: messageOf(error) }));
  }

  return (
    <>
      <PaneHeader title={<b>Apply to source</b>} closeLabel="Back to the source" onClose={close} />
      <div
        ref={scroller}
        className="source-scroller source-preview"
        role="group"
        aria-label="Preview"
        tabIndex={0}
      >
        {complaint !== undefined && (
          <Objections project={project} objections={[{ subject: undefined, message: complaint }]} />
        )}
        {objections.length > 0 && <Objections project={project} objections={objections} />}
        <h3 className="heading">{counted(session.pending.length, 'pending edit')}</h3>
        <ul className="source-edits">
          {session.pending.map(({ label }, index) => (
            <li key={index}>{label}</li>
          ))}
        </ul>
        {doubts.length > 0 && <Doubts project={project} doubts={doubts} />}
        {changes.length > 0 && <h3 className="heading">{counted(changes.length, 'file')}</h3>}
        {changes.map((change, index) => (
          <FileDiff key={change.path} change={change} startsOpen={index < FILES_OPEN_AT_FIRST} />
        ))}
      </div>
      <div className="source-footer">
        <p className="hint" role="status">
          {isCurrent ? 'Undo restores the files exactly.' : 'Working it out…'}
        </p>
        <button type="button" className="text-button" onClick={close}>
          Cancel
        </button>
        <button
          type="button"
          className="text-button source-primary"
          disabled={!canApply}
          onClick={apply}
        >
          Apply
        </button>
      </div>
    </>
  );
}
