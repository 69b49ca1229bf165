import { textStylesOf } from '@armature/canvas';
import { combine, type Editor, type ViewPart } from '@armature/core';
import {
  joinAlike,
  withoutUndefined,
  type Fields,
  type Label,
  type ResolvedStyle,
  type Style,
  type TextRun,
} from '@armature/model';

/** The key of a text run that overrides each key of a style. */
const RUN_KEYS: Partial<Record<string, keyof TextRun>> = {
  fontColor: 'color',
  fontSize: 'size',
  fontFamily: 'family',
  bold: 'bold',
  italic: 'italic',
  underline: 'underline',
  align: 'align',
};

/** A style set on the whole view must show on all of its text, so the runs give way to it. */
function yieldingTo(style: Style, label: Label | undefined): Label | undefined {
  if (label === undefined || typeof label === 'string') return label;
  const cleared = Object.keys(style).flatMap((key) => RUN_KEYS[key] ?? []);
  const blanks = Object.fromEntries(cleared.map((key) => [key, undefined]));
  return joinAlike(label.map((run) => withoutUndefined({ ...run, ...blanks })));
}

/** The value that all the parts share. Undefined where they differ. */
export function common<Part, Value>(
  parts: readonly Part[],
  read: (part: Part) => Value,
): Value | undefined {
  const [first, ...others] = parts.map(read);
  return others.every((value) => value === first) ? first : undefined;
}

/** Reads and writes the fields of some views, each write as one undo step. */
export class Subjects<Part extends ViewPart = ViewPart> {
  constructor(
    private readonly editor: Editor,
    readonly parts: readonly Part[],
  ) {}

  style<Key extends keyof ResolvedStyle>(key: Key): ResolvedStyle[Key] | undefined {
    const { notation } = this.editor.domain;
    const shown = this.parts.flatMap(({ model }) =>
      textStylesOf(model.label, notation.styleOf(model)),
    );
    return common(shown, (style) => style[key]);
  }

  /** Writes that have the same `mergeKey`, as those of one drag in a colour picker do, are one step. */
  setStyle(style: Style, mergeKey?: unknown): void {
    this.set(
      'Change style',
      ({ model }) => ({ style, label: yieldingTo(style, model.label) }),
      mergeKey,
    );
  }

  set(label: string, fieldsOf: (part: Part) => Fields, mergeKey?: unknown): void {
    const commands = this.parts.map((part) =>
      part.commandFor({ kind: 'setFields', fields: fieldsOf(part) }),
    );
    this.editor.domain.execute(combine(commands, label), { mergeKey });
  }
}
