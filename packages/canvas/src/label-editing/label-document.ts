import { TAB_SPACES } from '@armature/core';
import {
  labelOfParagraphs,
  paragraphsOf,
  type Label,
  type Paragraph,
  type ResolvedStyle,
} from '@armature/model';
import type { Mark, Node, Schema } from 'prosemirror-model';
import { LOOK_KEYS, formatOf, type Look } from './schema';

export function lookOfMarks(marks: readonly Mark[]): Look {
  return Object.fromEntries(marks.map(({ type, attrs }) => [type.name, attrs.value]));
}

/** The look of text that has no marks. */
export function lookOfStyle(style: ResolvedStyle): Required<Look> {
  const { fontColor: color, fontSize: size, fontFamily: family, bold, italic, underline } = style;
  return { color, size, family, bold, italic, underline, strike: false, rise: 0 };
}

export function documentOf(label: Label | undefined, schema: Schema): Node {
  const marksOf = (look: Look): Mark[] =>
    LOOK_KEYS.filter((key) => look[key] !== undefined).map((key) =>
      schema.mark(key, { value: look[key] }),
    );
  const paragraphs = paragraphsOf(label).map(({ runs, ...format }) => {
    const texts = runs.map((run) =>
      schema.text(run.text.replaceAll('\t', TAB_SPACES), marksOf(run)),
    );
    return schema.node('paragraph', format, texts);
  });
  return schema.node('doc', null, paragraphs);
}

export function paragraphOf(node: Node): Paragraph {
  const runs = node.children.map(({ text = '', marks }) => ({ text, ...lookOfMarks(marks) }));
  return { ...formatOf(node), runs };
}

/** Nothing if it has no text. */
export function labelOf(document: Node): Label | undefined {
  const isBlank = document.childCount === 1 && document.textContent === '';
  return isBlank ? undefined : labelOfParagraphs(document.children.map(paragraphOf));
}
