import { type AssistantOffer, type AssistantProvider, type ProviderContext } from '@armature/api';
import {
  actor,
  cylinder,
  diamond,
  document,
  ellipse,
  note,
  rectangle,
  roundedRectangle,
} from './basic';
import { groupShape, swimlane } from './containers';
import { arrow, line } from './lines';
import { tableCell, tableRow } from './table';
import { shapeTool } from './tools';

const CONNECTOR: AssistantOffer = {
  label: 'Connector',
  edge: { type: arrow.id, router: 'avoiding' },
};

const SHAPES = [rectangle, roundedRectangle, ellipse, diamond, cylinder, document, actor, note].map(
  (type): AssistantOffer => ({ node: shapeTool(type).node }),
);

/** These are parts of a greater shape, or no shape at all. */
const WITHOUT_HANDLES = new Set([groupShape, swimlane, tableRow, tableCell].map(({ id }) => id));

function isPlain({ view }: ProviderContext): boolean {
  return view?.element === undefined;
}

/** A plain line can join any shape with a plain one. Between two elements it would only mislead. */
export const shapeAssistant: AssistantProvider = {
  id: 'shapes',
  priority: 'low',
  relationships(query) {
    const { view, other } = query;
    if (other) return isPlain(query) || isPlain(other) ? [CONNECTOR] : [];
    return isPlain(query) && !WITHOUT_HANDLES.has(view.type) ? [CONNECTOR] : [];
  },
  farEnds: ({ relationship }) =>
    relationship === arrow.id || relationship === line.id ? SHAPES : [],
};
