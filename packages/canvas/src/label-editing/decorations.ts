import { LIST_INDENT, RULE_GAP, spillOf } from '@armature/core';
import { listMarkers, type Paragraph, type ResolvedStyle } from '@armature/model';
import type { Node } from 'prosemirror-model';
import { Decoration, DecorationSet } from 'prosemirror-view';
import type { Theme } from '../theme';
import { lookOfMarks, paragraphOf } from './label-document';
import { formatOf } from './schema';
import { units } from './units';

/** Each rule here mirrors one by which `breakLines` sets a paragraph on the canvas. */
function cssOf(paragraph: Paragraph, style: ResolvedStyle, theme: Theme): string {
  const { runs, list, level = 0, rule } = paragraph;
  const align = list ? 'left' : (paragraph.align ?? style.align);
  const { size = style.fontSize, color } = runs[0] ?? {};
  const hasOwnSizes = runs.length > 0 && runs.every((run) => run.size !== undefined);
  const spill = spillOf(style);
  const breaksWords = style.wrap && spill < Infinity;
  const declarations = [
    `text-align: ${align}`,
    `align-self: ${{ left: 'start', center: 'center', right: 'end' }[align]}`,
    breaksWords && `width: min-content; min-width: 100%; overflow-wrap: break-word`,
    breaksWords && `max-width: calc(100% + ${units(spill)})`,
    hasOwnSizes && 'line-height: 0',
    rule && `margin-bottom: ${units(RULE_GAP)}`,
    list && `padding-left: ${units((level + 1) * LIST_INDENT * size)}`,
    list && `--marker-size: ${units(size)}`,
    list && color && `--marker-color: ${theme.show(color)}`,
  ];
  return declarations.filter(Boolean).join('; ');
}

/** What depends on a paragraph's text, on its neighbours or on the view's style. */
export function decorationsOf(document: Node, style: ResolvedStyle, theme: Theme): DecorationSet {
  const markers = listMarkers(document.children.map(formatOf));
  const decorations: Decoration[] = [];
  document.descendants((node, from, _parent, index) => {
    const to = from + node.nodeSize;
    if (!node.isText) {
      const css = cssOf(paragraphOf(node), style, theme);
      decorations.push(Decoration.node(from, to, { style: css, 'data-marker': markers[index] }));
    } else if (style.underline && lookOfMarks(node.marks).underline === undefined) {
      // CSS cannot take an underline off part of an element, so the field itself has none.
      decorations.push(Decoration.inline(from, to, { style: 'text-decoration: underline' }));
    }
  });
  return DecorationSet.create(document, decorations);
}
