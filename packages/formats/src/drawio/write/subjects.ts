import {
  ConnectionPart,
  LabelPart,
  NodePart,
  isTable,
  type DiagramViewer,
  type EditPart,
} from '@armature/core';
import type { Losses } from './losses';
import { shapeSubjectOf } from './shape-subjects';
import { isStack, stackSubjectsOf } from './stacks';
import type { Subject } from './subject';

/** draw.io lays rows, cells and lanes out in the order of their cells, wherever they lie. */
function childrenOf(node: NodePart): readonly EditPart[] {
  const { model, parentNode, type, children } = node;
  const axis = isTable(model) ? 'y' : isTable(parentNode?.model) ? 'x' : type.lanes?.axis;
  if (!axis) return children;
  const lastFirst = node.childNodes.toSorted((a, b) => a.bounds[axis] - b.bounds[axis]).reverse();
  return children.map((child) => (child instanceof NodePart ? (lastFirst.pop() ?? child) : child));
}

function subjectsFor(part: EditPart, losses: Losses): Subject[] {
  const within = (parts: readonly EditPart[]): Subject[] =>
    parts.flatMap((child) => subjectsFor(child, losses));
  if (part instanceof ConnectionPart)
    return [{ kind: 'edge', record: part.model, part }, ...within(part.children)];
  if (part instanceof LabelPart) {
    // An end's label is there even while it has nothing to say.
    const isIdle = !part.model.label && part.domain.notation.labelType(part.model.type);
    return isIdle ? [] : [{ kind: 'label', record: part.model, part }];
  }
  if (!(part instanceof NodePart)) return within(part.children);
  if (!isStack(part)) return [shapeSubjectOf(part, losses), ...within(childrenOf(part))];

  const { subjects, others } = stackSubjectsOf(part);
  return [...subjects, ...within(others)];
}

/** Parents come before their children, and siblings from back to front. */
export function subjectsOf({ root }: DiagramViewer, losses: Losses): Subject[] {
  return subjectsFor(root, losses);
}
