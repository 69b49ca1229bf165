import type { Point } from '@armature/geometry';
import type { Unsubscribe } from '@armature/model';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { EditDomain } from '../editor/domain';
import type { Cancel, Clock } from '../timing/clock';
import { describeEdit } from './describe-edit';
import { describeHandle, describeKeyboardPointer, describeTool } from './describe-tool';

/** In milliseconds. It is longer than the gap between the repeats of a held key. */
const PAUSE = 250;

/** Of a quick run of remarks on one topic, it says the first at once and the last after a pause. */
class Voice {
  private topic: string | undefined;
  private cancel: Cancel | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly speak: (text: string) => void,
  ) {}

  say(topic: string, text: string): void {
    const waits = topic === this.topic;
    this.hush();
    this.topic = topic;
    if (!waits) this.speak(text);
    this.cancel = this.clock.after(PAUSE, () => {
      this.topic = undefined;
      if (waits) this.speak(text);
    });
  }

  /** For what is not worth talking over anything else. */
  mention(topic: string, text: string): void {
    if (this.topic === undefined || this.topic === topic) this.say(topic, text);
  }

  hush(): void {
    this.cancel?.();
  }
}

function narrateEdits(domain: EditDomain, voice: Voice): Unsubscribe[] {
  return [
    domain.stack.events.subscribe(({ operation, command, ownChanges }) => {
      if (!command || !ownChanges) return;
      const { label } = command;
      if (operation === 'execute') voice.say(label, describeEdit(label, ownChanges, domain));
      else voice.say(operation, `${operation === 'undo' ? 'Undid' : 'Redid'}: ${label}`);
    }),
  ];
}

function narrateTools(canvas: DiagramViewer, voice: Voice): Unsubscribe[] {
  const { domain, handleFocus } = canvas;
  let { spec } = domain.tool;
  let { state } = domain.tool.report;
  let place: string | undefined;
  /** What a tool does once its edit is made must not talk over the news of that edit. */
  let hasJustEdited = false;
  /** Nor must the keyboard's pointer, for as long as it stays where it made the edit. */
  let editedAt: Point | undefined;

  function onToolChanged(): void {
    const { state: now, virtualPoint } = domain.tool.report;
    if (now === 'done') return;
    if (hasJustEdited) editedAt = virtualPoint;
    const isResting = now === 'initial' && virtualPoint === editedAt;
    const placeNow = isResting ? undefined : describeKeyboardPointer(canvas);
    if (domain.tool.spec !== spec) {
      if (!hasJustEdited) voice.say(`tool ${domain.tool.spec.name}`, describeTool(domain));
    } else if (state === 'keyboardDrag' && now === 'initial') {
      if (!hasJustEdited) voice.say('cancel', 'Cancelled');
    } else if (placeNow !== undefined && placeNow !== place && now !== 'pressed') {
      voice.say(`pointer ${now}`, placeNow);
    }
    [spec, state, place, hasJustEdited] = [domain.tool.spec, now, placeNow, false];
  }

  return [
    domain.toolChanged.subscribe(onToolChanged),
    domain.stack.events.subscribe(({ phase }) => {
      hasJustEdited = phase === 'after' && domain.tool.report.state === 'done';
    }),
    handleFocus.changed.subscribe(() => {
      if (handleFocus.handle) voice.say('handle', describeHandle(handleFocus.handle.name));
    }),
  ];
}

function narrateView(canvas: DiagramViewer, voice: Voice): Unsubscribe[] {
  const { selection, contentsChanged, domain } = canvas;
  let count = selection.parts.length;
  let isEditing = false;
  return [
    domain.stack.events.subscribe(({ phase }) => (isEditing = phase === 'before')),
    selection.changed.subscribe(() => {
      const { length } = selection.parts;
      // A single part is announced by getting the focus, and what an edit selects by that edit.
      const isNews = length !== count && (length > 1 || (length === 0 && count > 1));
      if (isNews && !isEditing) voice.mention('selection', `${length || 'Nothing'} selected`);
      count = length;
    }),
    contentsChanged.subscribe(() => {
      if (canvas.diagram && !isEditing)
        voice.mention('diagram', `Showing ${canvas.diagram.model.name}`);
    }),
  ];
}

/** Puts what happens on a canvas into words, for a live region. Refusals and errors are notices. */
export function narrate(canvas: DiagramViewer, speak: (text: string) => void): Unsubscribe {
  const voice = new Voice(canvas.domain.clock, speak);
  const stops = [
    ...narrateEdits(canvas.domain, voice),
    ...narrateTools(canvas, voice),
    ...narrateView(canvas, voice),
  ];
  return () => {
    voice.hush();
    for (const stop of stops) stop();
  };
}
