import {
  boundsOfPoints,
  inflate,
  intersects,
  polylineTouchesRect,
  segmentsOf,
  type Rect,
} from '@armature/geometry';
import { edgesAt, sameValue, type Change } from '@armature/model';
import { ConnectionPart } from '../diagram/connection-part';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';

const SHAPING_FIELDS = [
  'label',
  'labelPosition',
  'route',
  'bendpoints',
  'router',
  'source',
  'target',
] as const;
const SIZING_STYLE = ['fontFamily', 'fontSize', 'bold', 'italic'] as const;
/** How far from its own line a label is looked for. */
const LABEL_REACH = 120;
/** A command that changes more records than this, such as a script's, leaves labels where they are. */
const MOST_CHANGES = 2000;

/** Of the avoiding router's lines only: the labels of others were put there by their authors. */
function labelsNear(
  canvas: DiagramViewer,
  region: Rect,
  isHit: (label: Rect) => boolean,
): ConnectionPart[] {
  return [...new Set(canvas.routing.avoidingLinesIn(inflate(region, LABEL_REACH)))].filter(
    (line) => line.model.label && line.labelBounds && isHit(line.labelBounds),
  );
}

function crowdedByLine(line: ConnectionPart): ConnectionPart[] {
  const crossed = (line.avoidsShapes ? segmentsOf(line.route) : []).flatMap((segment) =>
    labelsNear(line.canvas, boundsOfPoints(segment), (label) =>
      polylineTouchesRect(segment, label),
    ),
  );
  return [line, ...crossed];
}

function crowdedByNode({ canvas, domain, id, bounds }: NodePart): ConnectionPart[] {
  const own = edgesAt(domain.store, id)
    .filter(({ labelPosition }) => labelPosition?.automatic)
    .map((edge) => canvas.viewPart(edge.id))
    .filter((part) => part instanceof ConnectionPart);
  return [...own, ...labelsNear(canvas, bounds, (label) => intersects(label, bounds))];
}

function isReshaped({ before, after }: Change): boolean {
  if (before?.kind !== 'edge' || after?.kind !== 'edge') return true;
  return (
    SHAPING_FIELDS.some((field) => !sameValue(before[field], after[field])) ||
    SIZING_STYLE.some((key) => before.style?.[key] !== after.style?.[key])
  );
}

/** The lines whose labels a command may have crowded, and that nobody has placed by hand. */
export function crowdedLabels(
  canvas: DiagramViewer,
  changes: readonly Change[],
): Set<ConnectionPart> {
  const lines = (changes.length > MOST_CHANGES ? [] : changes.filter(isReshaped)).flatMap(
    ({ id }) => {
      const part = canvas.viewPart(id);
      if (part instanceof ConnectionPart) return crowdedByLine(part);
      return part instanceof NodePart ? crowdedByNode(part) : [];
    },
  );
  const isFree = ({ model: { label, labelPosition }, isHidden }: ConnectionPart): boolean =>
    Boolean(label) && !isHidden && (labelPosition?.automatic ?? !labelPosition);
  return new Set(lines.filter(isFree));
}
