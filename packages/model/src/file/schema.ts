import * as z from 'zod';
import { DEEPEST_LIST_LEVEL, LIST_KINDS } from '../label';
import { isOrderKey } from '../order';
import { ROUTERS, type DocumentRecord, type RecordKind } from '../records';
import {
  ALIGNMENTS,
  COLOR_PATTERN,
  DASHES,
  FACINGS,
  FONT_FAMILIES,
  LABEL_PLACEMENTS,
  VERTICAL_ALIGNMENTS,
} from '../style';

// Schemas only check. Records are used as they were read, so fields not named here are kept.

/** Beyond this, coordinates lose the precision that drawing needs. */
export const MAX_COORDINATE = 1e9;

const id = z.string().min(1);
const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const length = z.number().min(0).max(MAX_COORDINATE);
const fontSize = z.number().positive().max(10_000);
const point = z.object({ x: coordinate, y: coordinate });
const color = z.string().regex(COLOR_PATTERN, 'expected a colour such as #336699, or none');

const style = z
  .object({
    fill: color,
    stroke: color,
    strokeWidth: length,
    dash: z.enum(DASHES),
    opacity: z.number().min(0).max(1),
    radius: length,
    facing: z.enum(FACINGS),
    flipX: z.boolean(),
    flipY: z.boolean(),
    fontFamily: z.enum(FONT_FAMILIES),
    fontSize,
    fontColor: color,
    bold: z.boolean(),
    italic: z.boolean(),
    underline: z.boolean(),
    align: z.enum(ALIGNMENTS),
    verticalAlign: z.enum(VERTICAL_ALIGNMENTS),
    wrap: z.boolean(),
    grow: z.boolean(),
    clipLabel: z.boolean(),
    verticalLabel: z.boolean(),
    labelPlacement: z.enum(LABEL_PLACEMENTS),
    labelFill: color,
    padding: z.tuple([coordinate, coordinate, coordinate, coordinate]),
    headerSize: length,
    bodyFill: color,
    startArrow: z.string(),
    endArrow: z.string(),
    arrowSize: length,
    jumps: z.boolean(),
  })
  .partial();

const textRun = z.object({
  text: z.string(),
  bold: z.boolean().optional(),
  italic: z.boolean().optional(),
  underline: z.boolean().optional(),
  color: color.optional(),
  size: fontSize.optional(),
  family: z.enum(FONT_FAMILIES).optional(),
  align: z.enum(ALIGNMENTS).optional(),
  rule: z.boolean().optional(),
  list: z.enum(LIST_KINDS).optional(),
  level: z.int().min(0).max(DEEPEST_LIST_LEVEL).optional(),
});

const icon = z.object({
  name: z.string(),
  path: z.string().regex(/^[MLCZ\d .-]*$/, 'expected path data with the steps M, L, C and Z'),
  fillRule: z.enum(['nonzero', 'evenodd']).optional(),
});

const labelPosition = z.object({
  along: z.number().min(0).max(1),
  across: coordinate.optional(),
  offset: point.optional(),
  automatic: z.boolean().optional(),
});

const guideAttachment = z.object({ guide: id, at: z.literal([0, 0.5, 1]) });

const link = z.union(
  [z.object({ url: z.string() }), z.object({ diagram: id })],
  'expected a url or a diagram',
);

const base = z.object({
  id,
  type: z.string(),
  parent: id.optional(),
  order: z.string().refine(isOrderKey, 'expected an order key such as a0'),
  imported: z
    .object({
      format: z.string(),
      id: z.string().optional(),
      style: z.string().optional(),
      attributes: z.record(z.string(), z.string()).optional(),
    })
    .optional(),
});

const view = base.extend({
  parent: id,
  element: id.optional(),
  layer: id.optional(),
  label: z
    .union([z.string(), z.array(textRun)], 'expected text, or a list of valid text runs')
    .optional(),
  style: style.optional(),
  hidden: z.boolean().optional(),
  locked: z.boolean().optional(),
  link: link.optional(),
});

const SCHEMAS: Readonly<Record<RecordKind, z.ZodType>> = {
  diagram: base.extend({ name: z.string() }),
  layer: base.extend({
    parent: id,
    name: z.string(),
    hidden: z.boolean().optional(),
    locked: z.boolean().optional(),
  }),
  guideline: base.extend({ parent: id, axis: z.enum(['x', 'y']), position: coordinate }),
  element: base.extend({ name: z.string().optional() }),
  asset: base.extend({ url: z.string() }),
  node: view.extend({
    x: coordinate,
    y: coordinate,
    width: length.optional(),
    height: length.optional(),
    rotation: z.number().optional(),
    container: z.boolean().optional(),
    collapsed: z.boolean().optional(),
    expandedSize: z.object({ width: length, height: length }).optional(),
    table: z.boolean().optional(),
    asset: id.optional(),
    icon: icon.optional(),
    ports: z.array(point).optional(),
    guides: z.object({ x: guideAttachment, y: guideAttachment }).partial().optional(),
  }),
  edge: view.extend({
    source: id.optional(),
    target: id.optional(),
    sourcePoint: point.optional(),
    targetPoint: point.optional(),
    sourcePort: point.optional(),
    targetPort: point.optional(),
    bendpoints: z.array(point).optional(),
    router: z.enum(ROUTERS).optional(),
    route: z.array(point).optional(),
    labelPosition: labelPosition.optional(),
  }),
  label: view.extend({ labelPosition: labelPosition.optional() }),
};

export function isKnownKind(kind: string): kind is RecordKind {
  return Object.hasOwn(SCHEMAS, kind);
}

/** The first thing wrong with a value, as a clause that names the field. */
export function firstIssue({ issues: [issue] }: z.ZodError): string {
  const cause = (issue?.message ?? 'invalid').replace(/^Invalid (?:input|option): /, '');
  return issue && issue.path.length > 0 ? `${issue.path.join('.')}: ${cause}` : cause;
}

/** Why a record's fields are not what its kind calls for; nothing if they are. */
export function faultOfShape(record: Pick<DocumentRecord, 'kind'>): string | undefined {
  const result = SCHEMAS[record.kind].safeParse(record);
  return result.success ? undefined : firstIssue(result.error);
}
