// The questions that a host can have the editor put to the user.

import {
  documentFromTemplate,
  documentTemplates,
  untitledDocument,
  type Editor,
  type OpenedDocument,
} from '@armature/core';
import { ask, type Controls } from './controls';
import type { HostRequest, Reply } from './requests';

const BLANK = '';

export async function inform(request: HostRequest, controls: Controls): Promise<void> {
  await ask(controls, {
    title: request.text('title') ?? 'Message',
    message: request.text('message'),
    choices: new Map([['ok', request.text('button') ?? 'OK']]),
  });
}

export async function prompt(request: HostRequest, controls: Controls): Promise<Reply> {
  const { choice, text } = await ask(controls, {
    title: request.text('title') ?? 'Value',
    text: request.text('defaultValue') ?? '',
    choices: new Map([
      ['ok', request.text('ok') ?? 'OK'],
      ['cancel', 'Cancel'],
    ]),
  });
  return choice === 'ok' ? { event: 'prompt', value: text } : { event: 'prompt-cancel' };
}

export async function offerDraft(request: HostRequest, controls: Controls): Promise<Reply> {
  const name = request.text('name');
  const { choice = 'ignore' } = await ask(controls, {
    title: 'Unsaved draft',
    message: `There is a draft of ${name ? `“${name}”` : 'this diagram'} that was never saved.`,
    choices: new Map([
      ['edit', 'Edit the draft'],
      ['discard', 'Discard it'],
      ['ignore', 'Not now'],
    ]),
  });
  return { event: 'draft', result: choice };
}

/** The new document, which has its template's name. Nothing if the user declines. */
export async function chooseTemplate(
  { domain }: Editor,
  controls: Controls,
): Promise<{ opened: OpenedDocument; blank: boolean } | undefined> {
  const templates = domain.config.distinct(documentTemplates);
  const choices = new Map([[BLANK, 'Blank diagram']]);
  for (const { id, name } of templates) choices.set(id, name);
  const { choice } = await ask(controls, { title: 'New diagram', choices });
  if (choice === undefined) return undefined;
  const blank = choice === BLANK;
  const opened = blank ? untitledDocument() : await documentFromTemplate(domain, choice);
  return { opened: { ...opened, name: choices.get(choice) ?? opened.name }, blank };
}

export async function mayDiscard(controls: Controls): Promise<boolean> {
  if (!controls.getState().isModified) return true;
  const { choice } = await ask(controls, {
    title: 'Exit without saving?',
    message: 'Your changes will be lost.',
    choices: new Map([
      ['stay', 'Keep editing'],
      ['discard', 'Discard changes'],
    ]),
  });
  return choice === 'discard';
}
