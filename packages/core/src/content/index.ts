import { pasteReaders } from '../arranging/clipboard/readers';
import { DiagramPart } from '../diagram/diagram-part';
import { followUps } from '../editor/domain';
import { withPrecedence, type Extension } from '../extension/facet';
import { Role, providePolicy } from '../parts/policy';
import { freeTextPolicy } from './free-text';
import { growToFit } from './growing';
import { pools } from './lanes';
import { tableActions } from './tables/actions';
import { furnishTables } from './tables/building';
import { tableReader } from './tables/pasting';
import { tablePolicies } from './tables/policies';
import { closeGaps } from './tables/tracks';

export * from './inks';
export { poolOf } from './lanes/structure';
export { gridOf, textPartsOf } from './tables/parts';
export { pasteCellsCommand } from './tables/pasting';
export { TABLE_TYPES, isTable, tableOf } from './tables/structure';

/** Free text, shapes that grow with their labels, pools and tables. */
export const content: Extension = [
  providePolicy(Role.directEdit, DiagramPart, freeTextPolicy),
  pools,
  tablePolicies,
  tableActions,
  // Before the reader that takes any text, and the follow-ups that depend on sizes.
  withPrecedence('low', [
    pasteReaders.of(tableReader),
    followUps.of(furnishTables, closeGaps, growToFit),
  ]),
];
