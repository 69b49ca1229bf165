import { useUpdates } from '@armature/canvas';
import { subjectOf, type LiveValidation, type Problem } from '@armature/core';
import { useMemo, useState, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import '../bottom-panels/listing.css';
import { PagedRows } from '../bottom-panels/PagedRows';
import { SeverityIcon } from './SeverityIcon';

/** A shorter list needs no filter. */
const FILTERED_FROM = 8;

function Row({ problem, isFirst }: { problem: Problem; isFirst: boolean }): ReactElement {
  const { editor } = useWorkbench();
  const { title, path } = subjectOf(editor.domain, problem.element);
  return (
    <li>
      <button
        type="button"
        tabIndex={isFirst ? 0 : -1}
        title={path.join('::')}
        onClick={() => editor.reveal(problem.element)}
      >
        <SeverityIcon severity={problem.severity} /> <b>{title}</b> <span>{problem.message}</span>{' '}
        <span className="hint">{path.slice(0, -1).at(-1)}</span>
      </button>
    </li>
  );
}

export function ProblemList({ validation }: { validation: LiveValidation }): ReactElement {
  const { domain } = useWorkbench().editor;
  const [filter, setFilter] = useState('');
  useUpdates(validation.changed);
  const { all } = validation.problems;
  const matching = useMemo(() => {
    const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length === 0) return all;
    return all.filter(({ element, message, severity }) => {
      const { kind, path } = subjectOf(domain, element);
      const text = [severity, kind, ...path, message].join(' ').toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }, [all, filter, domain]);
  const whyNone = filter ? 'No problem matches.' : 'No problems.';

  return (
    <div className="listing problems">
      {(all.length >= FILTERED_FROM || filter) && (
        <input
          type="search"
          className="text-field"
          aria-label="Filter the problems"
          placeholder="Filter"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      {matching.length === 0 ? (
        <p className="hint">{validation.isChecking ? 'Checking…' : whyNone}</p>
      ) : (
        <PagedRows
          items={matching}
          row={(problem, index) => (
            <Row
              key={`${problem.element} ${problem.severity} ${problem.message}`}
              problem={problem}
              isFirst={index === 0}
            />
          )}
        />
      )}
    </div>
  );
}
