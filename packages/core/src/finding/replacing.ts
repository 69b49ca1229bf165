import { isView, plainText, set, type Label, type RecordId } from '@armature/model';
import { combine, refuse, type Command } from '../commands/command';
import { withDiagram, type DiagramViewer } from '../diagram/diagram-viewer';
import { diagramHolding } from '../diagram/location';
import type { Editor } from '../editor/editor';
import { present } from '../elements/presentation';
import { placesOf, type Span } from './folding';
import type { TextMatch } from './matches';

export interface Replacement {
  /** Nothing if every match is refused. */
  readonly command: Command | undefined;
  readonly replaced: number;
  readonly skipped: number;
  /** Why the first of those was skipped. */
  readonly refusal: string | undefined;
}

const LABEL = 'Replace';
const NOT_TYPED = 'That text follows from the model, and cannot be replaced here.';

/** `piece` begins at `offset` in the text that the spans refer to. */
function replaceWithin(piece: string, spans: readonly Span[], text: string, offset = 0): string {
  let [result, kept] = ['', 0];
  for (const span of spans) {
    const [start, end] = [span.start - offset, span.end - offset];
    if (end <= 0 || start >= piece.length) continue;
    if (start >= 0) result += piece.slice(kept, start) + text;
    kept = end;
  }
  return result + piece.slice(kept);
}

/** Each replacement takes the look of the first letter that it replaces. */
function replaceInLabel(label: Label, spans: readonly Span[], text: string): Label {
  if (typeof label === 'string') return replaceWithin(label, spans, text);
  let offset = 0;
  return label.flatMap((run) => {
    const replaced = replaceWithin(run.text, spans, text, offset);
    offset += run.text.length;
    return replaced === '' && run.text !== '' ? [] : [{ ...run, text: replaced }];
  });
}

/**
 * For a view that is typed otherwise than it is shown. A match is replaced where the typed text has
 * it, which is certain only if both texts have it equally often.
 */
function replaceInTyped(
  shown: string,
  typed: string,
  spans: readonly Span[],
  text: string,
): string | undefined {
  const moved = spans.flatMap(({ start, end }) => {
    const piece = shown.slice(start, end);
    const [here, there] = [placesOf(shown, piece), placesOf(typed, piece)];
    const at = here.length === there.length ? there[here.indexOf(start)] : undefined;
    return at === undefined ? [] : [{ start: at, end: at + piece.length }];
  });
  return moved.length === spans.length ? replaceWithin(typed, moved, text) : undefined;
}

function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => RecordId,
): Map<RecordId, Item[]> {
  const groups = new Map<RecordId, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** What becomes of a view without its label is up to its policies: a mere text is deleted. */
function emptyingCommands(editor: Editor, ids: readonly RecordId[]): [RecordId, Command][] {
  const { domain, canvas } = editor;
  return [...groupBy(ids, (id) => diagramHolding(domain.store, id))].flatMap(([diagram, views]) => {
    const ask = (viewer: DiagramViewer): [RecordId, Command][] =>
      views.map((id) => [
        id,
        viewer.viewPart(id)?.commandFor({ kind: 'directEdit', field: 'label', text: '' }) ??
          domain.edit(LABEL, [set(id, { label: undefined })]),
      ]);
    return diagram === editor.diagramId ? ask(canvas) : withDiagram(domain, diagram, ask);
  });
}

/** One command that replaces all the matches that may be changed, and leaves the rest. */
export function replacementOf(
  editor: Editor,
  matches: readonly TextMatch[],
  text: string,
): Replacement {
  const { domain } = editor;
  const spansById = groupBy(matches, ({ id }) => id);
  const commands: [RecordId, Command][] = [];
  const emptied: RecordId[] = [];
  for (const [id, spans] of spansById) {
    const stored = domain.store.get(id);
    const presented = isView(stored) ? present(domain, stored) : undefined;
    const record = presented?.view ?? stored;
    if (record?.kind === 'diagram') {
      const name = replaceWithin(record.name, spans, text);
      const rename = domain.edit(LABEL, [set(id, { name })]);
      commands.push([id, name.trim() === '' ? refuse('A diagram needs a name.') : rename]);
    } else if (presented?.text !== undefined) {
      const label = replaceInTyped(plainText(presented.view.label), presented.text, spans, text);
      commands.push([
        id,
        label === undefined
          ? refuse(NOT_TYPED)
          : domain.edit(LABEL, [set(id, { label: label || undefined })]),
      ]);
    } else if (isView(record)) {
      const label = replaceInLabel(record.label ?? '', spans, text);
      if (plainText(label) === '') emptied.push(id);
      else commands.push([id, domain.edit(LABEL, [set(id, { label })])]);
    }
  }

  const all = [...commands, ...emptyingCommands(editor, emptied)];
  const allowed = all.filter(([, { refusal }]) => refusal === undefined);
  const replaced = allowed.reduce((sum, [id]) => sum + (spansById.get(id)?.length ?? 0), 0);
  return {
    command: combine(
      allowed.map(([, command]) => command),
      LABEL,
    ),
    replaced,
    skipped: matches.length - replaced,
    refusal: all.find(([, { refusal }]) => refusal !== undefined)?.[1].refusal,
  };
}
