import type { Fields } from '@armature/model';
import type { ViewPart } from '../diagram/view-part';
import type { EditPolicy } from '../parts/policy';
import type { Request } from '../parts/requests';
import { asEdits, asPreviews, type Patch } from './patches';

/** A policy whose command sets the very fields that its feedback previews. */
export function fieldPolicy<Host extends ViewPart>(
  label: string,
  fieldsFor: (request: Request, host: Host) => Fields | undefined,
): EditPolicy<Host> {
  const patchesFor = (request: Request, host: Host): Patch[] | undefined => {
    const fields = fieldsFor(request, host);
    return fields && [[host.id, fields]];
  };
  return {
    understands: (request, host) => fieldsFor(request, host) !== undefined,
    sourceFeedback: (request, host) => asPreviews(patchesFor(request, host) ?? []),
    command(request, host) {
      const patches = patchesFor(request, host);
      return patches && host.domain.edit(label, asEdits(patches));
    },
  };
}
