import { destroy, set, withText, type Label } from '@armature/model';
import { EditLabel } from '../commands/labels';
import { growthPatches } from '../content/growing';
import { NodePart } from '../diagram/node-part';
import type { Completions } from '../diagram/types';
import type { ViewPart } from '../diagram/view-part';
import type { TypingRequest } from '../editor/direct-edit';
import { expecting } from '../extension/answers';
import { hasStroke, isVisibleColor } from '../figures/figure';
import type { EditPolicy } from '../parts/policy';
import type { Request } from '../parts/requests';
import { preview } from '../viewers/feedback';
import type { Patch } from './patches';

export function isLabelEdit(request: Request): request is TypingRequest {
  return request.kind === 'directEdit' && request.field === 'label';
}

function typedLabel({ label, text = '' }: TypingRequest, host: ViewPart): Label | undefined {
  return label ?? withText(host.model.label, text);
}

function withoutColors(label: Label | undefined): Label | undefined {
  return typeof label === 'object' ? label.map((run) => ({ ...run, color: undefined })) : label;
}

/** Without its label, such a node could be neither seen nor missed. */
function isOnlyText(host: ViewPart): boolean {
  if (!(host instanceof NodePart) || !host.type.fitsLabel || host.model.element) return false;
  const { style, children, connections, parentNode } = host;
  const isAlone = children.length + connections.length === 0 && (parentNode?.isContainer ?? true);
  return isAlone && !isVisibleColor(style.fill) && !hasStroke(style);
}

/** In characters. Completions are asked for at each key, and no one writes this much by hand. */
const LONGEST_COMPLETED = 2000;

function completionsIn(
  { domain, model, presentation }: ViewPart,
  text: string,
  caret: number,
): Completions | undefined {
  if (text.length > LONGEST_COMPLETED) return undefined;
  const type = domain.notation.viewType(model);
  const ask = (): Completions | undefined =>
    presentation && type.complete?.(text, caret, presentation.element, domain.store);
  return domain.faults.guard(type, `the completions of “${type.id}”`, () =>
    expecting('completions', ask(), ({ options }) =>
      options.every((one) => typeof one.text === 'string'),
    ),
  );
}

/** Lets a view's label be typed in place. */
export const directEditPolicy: EditPolicy<ViewPart> = {
  understands: isLabelEdit,

  perform(request, host) {
    if (request.kind !== 'open' && !isLabelEdit(request)) return;
    const { directEdit, stack } = host.domain;
    const text = host.presentation?.text;
    if (text === undefined) return directEdit.open(host, 'label', host.model.label);
    const isRow = host instanceof NodePart && host.parentNode?.type.rowType !== undefined;
    const isDraft = isRow && isLabelEdit(request) && request.isNew;
    directEdit.open(host, 'label', text || undefined, {
      isMultiline: host.domain.notation.viewType(host.model).isMultiline ?? host.style.wrap,
      complete: (typed, caret) => completionsIn(host, typed, caret),
      draft: isDraft ? stack.undoCommand : undefined,
    });
  },

  command(request, host) {
    if (!isLabelEdit(request)) return undefined;
    const label = typedLabel(request, host);
    if (!label && isOnlyText(host)) return host.domain.edit('Delete', [destroy(host.id)]);
    return host.domain.edit(EditLabel.relabel, [set(host.id, { label })]);
  },

  /** The editor shows the text. The view keeps it unseen, so that its size can follow. */
  sourceFeedback(request, host) {
    if (!isLabelEdit(request)) return undefined;
    const { model, domain, id } = host;
    const label = typedLabel(request, host);
    const isGrowable = model.kind === 'node' && label !== model.label;
    const growth: Patch[] = isGrowable ? growthPatches(domain, { ...model, label }) : [];
    const patches = new Map(growth);
    const style = { fontColor: 'none', labelFill: 'none' };
    patches.set(id, { ...patches.get(id), label: withoutColors(label), style });
    return [...patches].map((patch) => ({ ...preview(...patch), inPlace: true }));
  },
};
