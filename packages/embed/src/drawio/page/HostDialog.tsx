import { ModalDialog } from '@armature/workbench';
import { useState, type ReactElement } from 'react';
import { Heading } from 'react-aria-components';
import { useStore } from 'zustand';
import type { Controls, PendingQuestion } from '../controls';

function QuestionForm({ question }: { question: PendingQuestion }): ReactElement {
  const { title, message, choices } = question;
  const [text, setText] = useState(question.text ?? '');
  const hasField = question.text !== undefined;
  const [first] = choices.keys();
  return (
    <form
      data-keeps-focus
      onSubmit={(event) => {
        event.preventDefault();
        question.answer({ choice: first, text });
      }}
    >
      <Heading slot="title">{title}</Heading>
      {message && <p>{message}</p>}
      {hasField && (
        <input
          autoFocus
          className="text-field"
          aria-label={title}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onFocus={({ target }) => target.select()}
        />
      )}
      <div className="host-choices">
        {[...choices].map(([choice, label]) => (
          <button
            key={choice}
            type={choice === first ? 'submit' : 'button'}
            className="text-button host-button"
            data-primary={choice === first}
            autoFocus={choice === first && !hasField}
            onClick={choice === first ? undefined : () => question.answer({ choice, text })}
          >
            {label}
          </button>
        ))}
      </div>
    </form>
  );
}

export function HostDialog({ controls }: { controls: Controls }): ReactElement | null {
  const question = useStore(controls, ({ questions }) => questions[0]);
  if (!question) return null;
  return (
    <ModalDialog
      key={question.id}
      className="host-dialog"
      onClose={() => question.answer({ choice: undefined, text: '' })}
    >
      <QuestionForm question={question} />
    </ModalDialog>
  );
}
