import { plainText, set, withText } from '@armature/model';
import type { ViewPart } from '../diagram/view-part';
import type { EditPolicy } from '../parts/policy';
import { preview } from '../viewers/feedback';

/** Lets a view's label be typed in place. */
export const directEditPolicy: EditPolicy<ViewPart> = {
  understands: (request) => request.kind === 'directEdit' && request.field === 'label',

  perform(request, host) {
    if (request.kind === 'open' || (request.kind === 'directEdit' && request.field === 'label')) {
      host.domain.directEdit.open(host, 'label', plainText(host.model.label));
    }
  },

  command(request, host) {
    if (request.kind !== 'directEdit' || request.field !== 'label') return undefined;
    const label = withText(host.model.label, request.text ?? '');
    return host.domain.edit('Edit label', [set(host.id, { label })]);
  },

  /** The editor shows the text. The view keeps it unseen, so that an automatic size follows. */
  sourceFeedback(request, host) {
    if (request.kind !== 'directEdit' || request.field !== 'label') return undefined;
    const style = { fontColor: 'none', labelFill: 'none' };
    const label = withText(host.model.label, request.text ?? '');
    return [{ ...preview(host.id, { label, style }), inPlace: true }];
  },
};
