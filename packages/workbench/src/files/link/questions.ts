// What the user is asked before a file, or an edit, is given up.

import type { Choice, Message } from '../../ui-state';

type Answer = Choice['run'];

export interface Answers extends Readonly<Record<'reload' | 'download' | 'merge', Answer>> {
  /** By its label: the way to save the document as it is. */
  readonly keepOurs: Readonly<Record<string, Answer>>;
}

export function question(text: string, choices: Record<string, Answer | undefined>): Message {
  const offered = Object.entries(choices).flatMap(([label, run]) => (run ? { label, run } : []));
  return { tone: 'error', text, choices: offered };
}

export function bothChanged(
  path: string,
  answers: Omit<Answers, 'merge'> & { compare: Answer; merge: Answer | undefined },
): Message {
  return question(`${path} has changed on disk, and you have edits that are not in it.`, {
    Merge: answers.merge,
    Compare: answers.compare,
    'Use the file’s version': answers.reload,
    ...answers.keepOurs,
  });
}

export function damagedOnDisk(path: string, repairs: readonly string[], answers: Answers): Message {
  const text = `${path} has changed on disk, and is damaged. It has not been reloaded.`;
  const choices = {
    'Reload what is sound': answers.reload,
    ...answers.keepOurs,
  };
  return { ...question(text, choices), details: repairs };
}

export function unreadableOnDisk(path: string, cause: string, answers: Answers): Message {
  return question(`${path} has changed on disk, and has not been reloaded. ${cause}`, {
    'Download a copy': answers.download,
    ...answers.keepOurs,
  });
}

export function editsKept(path: string, answers: Answers): Message {
  const text = `This browser has kept edits to ${path} that are not in the file yet.`;
  return { ...question(text, { 'Discard them': answers.reload }), tone: 'info' };
}

const LOSSES = {
  damaged: 'is damaged, and saving replaces it with the part that could be read',
  imported: 'is in another format, and saving replaces it with Armature’s own',
  stranger: 'already exists, and is not the file that was opened',
};

export function wouldLose(path: string, loss: keyof typeof LOSSES, answers: Answers): Message {
  return question(`Not saved: ${path} ${LOSSES[loss]}.`, {
    'Download a copy': answers.download,
    ...answers.keepOurs,
  });
}
