import { arranging } from '../arranging';
import { assistance } from '../assistants';
import { content } from '../content';
import { edgePlacement } from '../diagram/edge-placement';
import { elementViews } from '../elements';
import { modelActions } from '../explorer/model-actions';
import { withPrecedence, type Extension } from '../extension/facet';
import { keyboardEditing } from '../keyboard';
import { stockPolicies } from '../policies/stock';
import { stockProperties } from '../properties/stock';
import { lineActions } from '../routing/line-actions';
import { snapping } from '../snapping';
import { structure } from '../structure';
import { advice } from './domain';
import { stockActions } from './stock-actions';

/** What every editor has. It ranks lowest, so that any extension can override it. */
export const kernel: Extension = withPrecedence('lowest', [
  stockPolicies,
  stockActions,
  stockProperties,
  lineActions,
  keyboardEditing,
  elementViews,
  modelActions,
  structure,
  arranging,
  assistance,
  content,
  // Its follow-up must see the sizes that those above have set.
  snapping,
  advice.of(edgePlacement),
]);
