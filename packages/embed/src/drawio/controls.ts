// What the editor shows on the host's behalf, as data.

import { randomId } from '@armature/model';
import { createStore, type StoreApi } from 'zustand';
import type { HostRequest } from './requests';

export type HostButton = 'save' | 'saveAndExit' | 'exit';

export interface Answer {
  /** One of the question's choices. Nothing if it was dismissed. */
  readonly choice: string | undefined;
  readonly text: string;
}

export interface Question {
  readonly title: string;
  readonly message?: string | undefined;
  /** What its text field starts with, if it has one. */
  readonly text?: string;
  /** Labels by their keys. The first is the one that Enter takes. */
  readonly choices: ReadonlyMap<string, string>;
}

export interface PendingQuestion extends Question {
  readonly id: string;
  answer(answer: Answer): void;
}

interface ControlsState {
  readonly buttons: readonly HostButton[];
  /** Whether the editor has a document of the host's. Without one there is nothing to save. */
  readonly isLoaded: boolean;
  readonly isModified: boolean;
  readonly status: string | undefined;
  /** What is being waited for. */
  readonly spinner: string | undefined;
  /** Only the first is shown. */
  readonly questions: readonly PendingQuestion[];
}

export type Controls = StoreApi<ControlsState>;

/** Of the requests that say something about a button, the first counts. */
export function buttonsFor(...requests: HostRequest[]): HostButton[] {
  const flag = (name: string): boolean | undefined =>
    requests.map((request) => request.flag(name)).find((value) => value !== undefined);
  const buttons: HostButton[] = [];
  if (!flag('noSaveBtn')) buttons.push('save');
  if (flag('saveAndExit') ?? flag('noSaveBtn')) buttons.push('saveAndExit');
  if (!flag('noExitBtn')) buttons.push('exit');
  return buttons;
}

export function createControls(parameters: HostRequest): Controls {
  return createStore<ControlsState>(() => ({
    buttons: buttonsFor(parameters),
    isLoaded: false,
    isModified: false,
    status: undefined,
    spinner: 'Waiting for the diagram',
    questions: [],
  }));
}

export function ask(controls: Controls, question: Question): Promise<Answer> {
  return new Promise((resolve) => {
    const asked: PendingQuestion = {
      ...question,
      id: randomId(),
      answer(answer: Answer): void {
        const others = controls.getState().questions.filter((other) => other !== asked);
        controls.setState({ questions: others });
        resolve(answer);
      },
    };
    controls.setState(({ questions }) => ({ questions: [...questions, asked] }));
  });
}
