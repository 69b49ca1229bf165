import { textStylesOf } from '@armature/canvas';
import { combining, executeLong, type Editor, type ViewPart } from '@armature/core';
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
  const [firstPart] = parts;
  if (firstPart === undefined) return undefined;
  const first = read(firstPart);
  return parts.every((part) => read(part) === first) ? first : undefined;
}

/** Views that look alike share their style, so even a very large selection has few. */
function distinctStylesOf(parts: readonly ViewPart[]): ResolvedStyle[] {
  const styles = new Set<ResolvedStyle>();
  for (const { model, style } of parts) {
    if (typeof model.label !== 'object') styles.add(style);
    else for (const shown of textStylesOf(model.label, style)) styles.add(shown);
  }
  return [...styles];
}

/** Reads and writes the fields of some views, each write as one undo step. */
export class Subjects<Part extends ViewPart = ViewPart> {
  private shownStyles: ResolvedStyle[] | undefined;

  constructor(
    private readonly editor: Editor,
    readonly parts: readonly Part[],
  ) {}

  style<Key extends keyof ResolvedStyle>(key: Key): ResolvedStyle[Key] | undefined {
    return common((this.shownStyles ??= distinctStylesOf(this.parts)), (style) => style[key]);
  }

  /** Writes that have the same `mergeKey`, as those of one drag in a colour picker do, are one step. */
  setStyle(style: Style, mergeKey?: unknown): void {
    this.set(
      'Change style',
      ({ stored: { label } }) => ({ style, ...(label && { label: yieldingTo(style, label) }) }),
      mergeKey,
    );
  }

  set(label: string, fieldsOf: (part: Part) => Fields, mergeKey?: unknown): void {
    const { domain } = this.editor;
    const making = combining(
      this.parts,
      (part) => part.commandFor({ kind: 'setFields', fields: fieldsOf(part) }),
      label,
    );
    executeLong(domain, 'Changing', making, { mergeKey });
  }
}
