import type { EditPart } from '../parts/edit-part';
import type { Request } from '../parts/requests';
import type { FeedbackSide } from '../viewers/feedback';
import type { Viewer } from '../viewers/viewer';
import type { Proposal } from './gesture';

interface Showing {
  readonly parts: ReadonlySet<EditPart>;
  readonly side: FeedbackSide;
  readonly request: Request;
}

const OWN_SLOT = { role: 'tool', side: 'source', kind: 'tool' } as const;

function showingsOf(proposal: Proposal, hoverRequest: Request | undefined): Showing[] {
  const { request, sources = [], target, targetRequest = request } = proposal;
  const targets = new Set(target ? [target] : []);
  const showings: (Showing | undefined)[] = [
    request && { parts: new Set(sources), side: 'source', request },
    targetRequest && { parts: targets, side: 'target', request: targetRequest },
    hoverRequest && { parts: targets, side: 'target', request: hoverRequest },
  ];
  return showings.filter((showing) => showing !== undefined);
}

/** Shows a tool's latest proposal. Whatever the last one showed and this does not goes first. */
export class Presenter {
  private showings: readonly Showing[] = [];
  private viewer: Viewer | undefined;

  show(viewer: Viewer | undefined, proposal: Proposal = {}, hoverRequest?: Request): void {
    const next = showingsOf(proposal, hoverRequest);
    for (const { parts, side, request } of this.showings.toReversed()) {
      const successor = next.find((s) => s.side === side && s.request.kind === request.kind);
      for (const part of parts) {
        if (!successor?.parts.has(part)) part.eraseFeedback(side, request);
      }
    }
    if (this.viewer !== viewer) this.viewer?.feedback.erase(this);

    this.showings = next;
    this.viewer = viewer;
    for (const { parts, side, request } of next) {
      for (const part of parts) part.showFeedback(side, request);
    }
    viewer?.feedback.show(this, OWN_SLOT, proposal.feedback);
  }

  erase(): void {
    this.show(undefined);
  }
}
