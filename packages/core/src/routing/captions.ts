import { inflate, translateRect, type Rect } from '@armature/geometry';
import type { NodePart } from '../diagram/node-part';
import { extentOf } from '../figures/extent';
import { labelFigure } from '../figures/label-figure';

/** Between a caption's text and a line that starts beyond it. */
const CAPTION_MARGIN = 2;

/** The room that a node's label takes in the diagram. */
export function textBoundsOf(node: NodePart): Rect | undefined {
  const { label } = node.record;
  const figure = label && labelFigure(label, node.labelFrame, node.domain.notation.measurer);
  const extent = figure ? extentOf(figure) : undefined;
  return extent && translateRect(extent, node.bounds);
}

/** The same, if the label lies beside the node. */
export function captionOf(node: NodePart): Rect | undefined {
  const text = node.style.labelPlacement === 'inside' ? undefined : textBoundsOf(node);
  return text && inflate(text, CAPTION_MARGIN);
}
