// Nothing that a blank editor loads imports this.

import { find, type ElementRecord, type ModelReader } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import { DiagramPart } from '../diagram/diagram-part';
import type { Extension } from '../extension/facet';
import { providePolicy } from '../parts/policy';

/** Opens the label of a new line of this edge type for typing, if it is blank and `isWanted`. */
export function labelledAtOnce(
  edgeType: string,
  isWanted: (relationship: ElementRecord, model: ModelReader) => boolean,
): Extension {
  return providePolicy(`labelling ${edgeType}`, DiagramPart, {
    perform({ kind }, { canvas, domain }) {
      const line = kind === 'selectCreated' ? canvas.selection.primary : undefined;
      if (!(line instanceof ConnectionPart) || line.model.type !== edgeType) return;
      const isAlone = canvas.selection.parts.length === 1;
      const relationship = find(domain.store, 'element', line.model.element);
      const ask = (): boolean => !!relationship && isWanted(relationship, domain.store);
      const type = domain.notation.edgeType(edgeType);
      if (isAlone && !line.model.label && domain.faults.guard(type, `labelling “${edgeType}”`, ask))
        line.perform({ kind: 'directEdit', field: 'label' });
    },
  });
}
