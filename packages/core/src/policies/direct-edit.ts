import { destroy, set, withText, type Label } from '@armature/model';
import { growthPatches } from '../content/growing';
import { NodePart } from '../diagram/node-part';
import type { ViewPart } from '../diagram/view-part';
import type { TypingRequest } from '../editor/direct-edit';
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

/** Lets a view's label be typed in place. */
export const directEditPolicy: EditPolicy<ViewPart> = {
  understands: isLabelEdit,

  perform(request, host) {
    if (request.kind === 'open' || isLabelEdit(request)) {
      host.domain.directEdit.open(host, 'label', host.model.label);
    }
  },

  command(request, host) {
    if (!isLabelEdit(request)) return undefined;
    const label = typedLabel(request, host);
    if (!label && isOnlyText(host)) return host.domain.edit('Delete', [destroy(host.id)]);
    return host.domain.edit('Edit label', [set(host.id, { label })]);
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
