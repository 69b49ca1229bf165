import {
  ConnectionPart,
  LabelPart,
  NodePart,
  type DiagramViewer,
  type EditPart,
} from '@armature/core';
import type { Losses } from './losses';
import { shapeSubjectOf } from './shape-subjects';
import { isStack, stackSubjectsOf } from './stacks';
import type { Subject } from './subject';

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
  if (!isStack(part)) return [shapeSubjectOf(part, losses), ...within(part.children)];

  const { subjects, others } = stackSubjectsOf(part);
  return [...subjects, ...within(others)];
}

/** Parents come before their children, and siblings from back to front. */
export function subjectsOf({ root }: DiagramViewer, losses: Losses): Subject[] {
  return subjectsFor(root, losses);
}
