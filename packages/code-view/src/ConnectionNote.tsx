import { useUpdates } from '@armature/canvas';
import { IconButton } from '@armature/workbench';
import { Unplug, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { chooseFolder } from './folders/choosing';
import type { Connection, Sources } from './sources';

/** Says that sources are on their way, or that they are missing and how to get them. */
export function ConnectionNote({ sources }: { sources: Sources }): ReactNode {
  const { connection, workbench } = sources;
  const { domain } = workbench.editor;
  const [dismissed, setDismissed] = useState<Connection>();
  useUpdates(sources.changed, domain.work.changed);

  if (connection.state === 'opening' && !domain.work.progress) {
    return (
      <div className="source-bar source-opening" role="status">
        <p>Opening the source…</p>
      </div>
    );
  }
  if (connection.state !== 'absent' || connection === dismissed) return null;

  const { origin, reason, isStranger, isElsewhere } = connection;
  const report = (work: Promise<void>): void =>
    void work.catch((error: unknown) => domain.report(error));
  const choose = (): void =>
    report(chooseFolder().then((offer) => offer && sources.connect(offer)));
  return (
    <section className="source-bar" aria-label="Connection to the source">
      <Unplug />
      <p role="status">
        {reason ?? 'The source of this model is not connected.'}
        {!origin && !isElsewhere && (
          <span className="hint">
            Choose its folder, or run <code>armature</code> on one that holds both.
          </span>
        )}
      </p>
      {origin && (
        <button
          type="button"
          className="text-button"
          onClick={() => report(sources.connect(origin, isStranger))}
        >
          {isStranger ? 'Replace them with its own' : `Reconnect ${origin.name}`}
        </button>
      )}
      <button
        type="button"
        className="text-button"
        onClick={isElsewhere ? () => report(sources.reclaim()) : choose}
      >
        {isElsewhere ? 'Follow it here' : 'Choose folder…'}
      </button>
      <IconButton label="Dismiss" onPress={() => setDismissed(connection)}>
        <X />
      </IconButton>
    </section>
  );
}
