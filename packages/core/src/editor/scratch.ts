import type { DocumentRecord } from '@armature/model';
import { derivedLayouts } from '../derived/layouts';
import { arrowheads, edgeTypes, labelTypes, nodeTypes } from '../diagram/types';
import { elementAdvice, elementTypes, stereotypeSupport } from '../elements/types';
import type { TextMeasurer } from '../figures/text-measurer';
import { EditDomain } from './domain';

/** A domain that knows another's types, in which records can be drawn and edited out of sight. */
export function scratchDomain(
  { config, notation }: EditDomain,
  records: readonly DocumentRecord[],
  measurer: TextMeasurer = notation.measurer,
): EditDomain {
  const extensions = [
    elementTypes.of(...config.all(elementTypes)),
    elementAdvice.of(...config.all(elementAdvice)),
    stereotypeSupport.of(...config.all(stereotypeSupport)),
    nodeTypes.of(...config.all(nodeTypes)),
    edgeTypes.of(...config.all(edgeTypes)),
    labelTypes.of(...config.all(labelTypes)),
    arrowheads.of(...config.all(arrowheads)),
    derivedLayouts.of(...config.all(derivedLayouts)),
  ];
  const scratch = new EditDomain({ extensions, measurer });
  scratch.store.load(records);
  return scratch;
}
