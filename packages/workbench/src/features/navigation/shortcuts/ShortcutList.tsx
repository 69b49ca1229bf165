import type { ReactElement } from 'react';
import { useWorkbench } from '../../../context';
import { searchTopics, topicsOf } from './topics';

export function ShortcutList({ query }: { query: string }): ReactElement {
  const topics = searchTopics(topicsOf(useWorkbench().editor), query);
  return (
    <div className="shortcut-list" role="group" aria-label="Shortcuts" tabIndex={0}>
      <div className="shortcut-columns">
        {topics.map(({ title, shortcuts }) => (
          <section key={title}>
            <h2 className="heading">{title}</h2>
            <dl>
              {shortcuts.map(({ label, keys }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p role="status" className="dialog-notice">
        {topics.length === 0 && 'No shortcut matches.'}
      </p>
    </div>
  );
}
