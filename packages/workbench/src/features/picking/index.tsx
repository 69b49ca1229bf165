import {
  foldText,
  hasWords,
  wordsOf,
  type Candidate,
  type Editor,
  type Extension,
} from '@armature/core';
import type { Unsubscribe } from '@armature/model';
import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { slotContents } from '../../slots';
import { PickDialog, type Row } from '../../dialogs/PickDialog';

const LABELS = {
  field: 'Name',
  list: 'Choices',
  nothing: 'Nothing matches.',
};
/** A longer list is narrowed by typing. */
const MOST_ROWS = 200;

interface Question {
  readonly serial: number;
  readonly title: string;
  readonly candidates: readonly Candidate[];
  /** Only the first answer counts. */
  answer(candidate: Candidate | undefined): void;
}

/** Those whose label is the query come first, and then those whose label has its words. */
function matching(candidates: readonly Candidate[], query: string): readonly Candidate[] {
  const words = wordsOf(query);
  if (words.length === 0) return candidates;
  const rankOf = ({ label }: Candidate): number =>
    Number(foldText(label) !== words.join(' ')) + Number(!hasWords(label, words));
  const found = candidates.filter(({ label, hint = '' }) => hasWords(`${label} ${hint}`, words));
  return [0, 1, 2].flatMap((rank) => found.filter((candidate) => rankOf(candidate) === rank));
}

function QuestionDialog({
  question,
  onClose,
}: {
  question: Question;
  onClose: () => void;
}): ReactElement {
  const { title, candidates, answer } = question;
  const rowsFor = useCallback(
    (query: string): Row[] =>
      matching(candidates, query)
        .slice(0, MOST_ROWS)
        .map((candidate) => ({
          contents: (
            <>
              <span className="command-title">{candidate.label}</span>
              {candidate.hint && <span className="command-state">{candidate.hint}</span>}
            </>
          ),
          pick: () => answer(candidate),
        })),
    [candidates, answer],
  );
  function close(): void {
    onClose();
    // The dialog closes just before it tells of a row that was picked.
    queueMicrotask(() => answer(undefined));
  }
  const labels = { ...LABELS, dialog: title, placeholder: title };
  return <PickDialog labels={labels} rowsFor={rowsFor} onClose={close} />;
}

/** Has the editor's questions put to `ask`, until the function that this returns is called. */
function takeQuestions(editor: Editor, ask: (question: Question) => void): Unsubscribe {
  let latest: Question | undefined;
  editor.picker = ({ title, candidates }) =>
    new Promise((resolve) => {
      latest?.answer(undefined);
      latest = {
        title,
        candidates,
        serial: (latest?.serial ?? 0) + 1,
        answer: (picked) => resolve(candidates.find((candidate) => candidate === picked)),
      };
      ask(latest);
    });
  return () => {
    editor.picker = undefined;
    latest?.answer(undefined);
  };
}

function Picker(): ReactElement | null {
  const { editor } = useWorkbench();
  const [question, setQuestion] = useState<Question>();
  useEffect(() => takeQuestions(editor, setQuestion), [editor]);
  if (!question) return null;
  return (
    <QuestionDialog
      key={question.serial}
      question={question}
      onClose={() => setQuestion(undefined)}
    />
  );
}

/** The dialog behind `EditorHandle.pick`. */
export function pickingFeature(): Extension {
  return slotContents.of({ id: 'picker', slot: 'page', Component: Picker });
}
