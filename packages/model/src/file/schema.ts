import { en } from 'zod/locales';
import * as z from 'zod/mini';
import { DEEPEST_LIST_LEVEL, LIST_KINDS } from '../label';
import { isOrderKey } from '../order';
import { ROUTERS, type DocumentRecord, type RecordKind } from '../records';
import {
  ALIGNMENTS,
  COLOR_PATTERN,
  DASHES,
  FACINGS,
  FONT_FAMILIES,
  GRADIENT_DIRECTIONS,
  LABEL_PLACEMENTS,
  VERTICAL_ALIGNMENTS,
} from '../style';
import { isPlainObject } from '../store/values';
import { quickCheck, type Check, type Shortcuts } from './quick-check';

// The small build of zod comes with no messages of its own.
z.config(en());

// Schemas only check. Records are used as they were read, so fields not named here are kept.

/** Beyond this, coordinates lose the precision that drawing needs. */
export const MAX_COORDINATE = 1e9;

const id = z.string().check(z.minLength(1));
const coordinate = z.number().check(z.gte(-MAX_COORDINATE), z.lte(MAX_COORDINATE));
const length = z.number().check(z.gte(0), z.lte(MAX_COORDINATE));
const text = z.string();
const order = z.string().check(z.refine(isOrderKey, 'expected an order key such as a0'));
const fontSize = z.number().check(z.positive(), z.lte(10_000));
const point = z.object({ x: coordinate, y: coordinate });
const color = z
  .string()
  .check(z.regex(COLOR_PATTERN, 'expected a colour such as #336699, or none'));

const scalar = z.union([z.string(), z.number(), z.boolean()]);

const style = z.partial(
  z.object({
    fill: color,
    gradient: color,
    gradientDirection: z.enum(GRADIENT_DIRECTIONS),
    shadow: z.boolean(),
    stroke: color,
    strokeWidth: length,
    dash: z.enum(DASHES),
    dashPattern: z.array(length),
    opacity: z.number().check(z.gte(0), z.lte(1)),
    radius: length,
    facing: z.enum(FACINGS),
    flipX: z.boolean(),
    flipY: z.boolean(),
    params: z.record(z.string(), scalar),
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
    labelStroke: color,
    padding: z.tuple([coordinate, coordinate, coordinate, coordinate]),
    headerSize: length,
    bodyFill: color,
    startArrow: z.string(),
    endArrow: z.string(),
    arrowSize: length,
    startArrowSize: length,
    jumps: z.boolean(),
  }),
);

const textRun = z.object({
  text: z.string(),
  bold: z.optional(z.boolean()),
  italic: z.optional(z.boolean()),
  underline: z.optional(z.boolean()),
  strike: z.optional(z.boolean()),
  rise: z.optional(z.number().check(z.gte(-1), z.lte(1))),
  color: z.optional(color),
  size: z.optional(fontSize),
  family: z.optional(z.enum(FONT_FAMILIES)),
  align: z.optional(z.enum(ALIGNMENTS)),
  rule: z.optional(z.boolean()),
  list: z.optional(z.enum(LIST_KINDS)),
  level: z.optional(z.int().check(z.gte(0), z.lte(DEEPEST_LIST_LEVEL))),
});

const label = z.union([text, z.array(textRun)], 'expected text, or a list of valid text runs');

const icon = z.object({
  name: z.string(),
  path: z
    .string()
    .check(z.regex(/^[MLCZ\d .-]*$/, 'expected path data with the steps M, L, C and Z')),
  fillRule: z.optional(z.enum(['nonzero', 'evenodd'])),
});

const labelPosition = z.object({
  along: z.number().check(z.gte(0), z.lte(1)),
  across: z.optional(coordinate),
  offset: z.optional(point),
  automatic: z.optional(z.boolean()),
});

const guideAttachment = z.object({ guide: id, at: z.literal([0, 0.5, 1]) });

const link = z.union(
  [z.object({ url: z.string() }), z.object({ diagram: id })],
  'expected a url or a diagram',
);

const attributeValue = z.union(
  [scalar, z.array(scalar)],
  'expected text, a number, true or false, or a list of those',
);

/** Values by name. Zod's own record passes over the name `__proto__`. */
export function named(value: z.ZodMiniType): z.ZodMiniType {
  const isSound = (given: unknown): boolean =>
    z.safeParse(z.optional(value), Object.getOwnPropertyDescriptor(given ?? {}, '__proto__')?.value)
      .success;
  return z.pipe(
    z.unknown().check(z.refine(isSound, 'its __proto__ has a value of the wrong type')),
    z.record(z.string(), z.optional(value)),
  );
}

const attributes = named(attributeValue);
const references = named(z.array(id));

const base = z.object({
  id,
  type: text,
  parent: z.optional(id),
  order,
  imported: z.optional(
    z.object({
      format: z.string(),
      id: z.optional(z.string()),
      style: z.optional(z.string()),
      attributes: z.optional(z.record(z.string(), z.string())),
      xml: z.optional(z.string()),
    }),
  ),
});

const view = z.extend(base, {
  parent: id,
  element: z.optional(id),
  layer: z.optional(id),
  label: z.optional(label),
  style: z.optional(style),
  brief: z.optional(z.boolean()),
  qualified: z.optional(z.boolean()),
  derived: z.optional(z.boolean()),
  hidden: z.optional(z.boolean()),
  locked: z.optional(z.boolean()),
  link: z.optional(link),
});

const conflictSide = z.object({
  name: text,
  values: z.optional(z.array(z.object({ id, field: z.optional(text), key: z.optional(text) }))),
  deletes: z.optional(z.array(id)),
  needs: z.optional(z.array(id)),
});

export const SCHEMAS: Readonly<Record<RecordKind, z.ZodMiniObject>> = {
  diagram: z.extend(base, { name: z.string() }),
  layer: z.extend(base, {
    parent: id,
    name: z.string(),
    hidden: z.optional(z.boolean()),
    locked: z.optional(z.boolean()),
  }),
  guideline: z.extend(base, { parent: id, axis: z.enum(['x', 'y']), position: coordinate }),
  element: z.extend(base, {
    name: z.optional(z.string()),
    attributes: z.optional(attributes),
    references: z.optional(references),
    source: z.optional(id),
    target: z.optional(id),
  }),
  asset: z.extend(base, { url: z.string() }),
  conflict: z.extend(base, { subject: id, ours: conflictSide, theirs: conflictSide }),
  node: z.extend(view, {
    x: coordinate,
    y: coordinate,
    width: z.optional(length),
    height: z.optional(length),
    leastHeight: z.optional(length),
    rotation: z.optional(coordinate),
    container: z.optional(z.boolean()),
    collapsed: z.optional(z.boolean()),
    expandedSize: z.optional(z.object({ width: length, height: length })),
    table: z.optional(z.boolean()),
    asset: z.optional(id),
    icon: z.optional(icon),
    ports: z.optional(z.array(point)),
    onBorder: z.optional(point),
    guides: z.optional(z.partial(z.object({ x: guideAttachment, y: guideAttachment }))),
  }),
  edge: z.extend(view, {
    source: z.optional(id),
    target: z.optional(id),
    sourcePoint: z.optional(point),
    targetPoint: z.optional(point),
    sourcePort: z.optional(point),
    targetPort: z.optional(point),
    bendpoints: z.optional(z.array(point)),
    router: z.optional(z.enum(ROUTERS)),
    route: z.optional(z.array(point)),
    labelPosition: z.optional(labelPosition),
  }),
  label: z.extend(view, {
    labelPosition: z.optional(labelPosition),
    rotation: z.optional(coordinate),
    box: z.optional(z.extend(point, { width: length, height: length })),
  }),
};

/** The parts that a JSON Schema states once, by these names. */
export const SHARED_SCHEMAS = {
  order,
  coordinate,
  length,
  point,
  color,
  style,
  richText: label,
  labelPosition,
  link,
  conflictSide,
};

export function isKnownKind(kind: string): kind is RecordKind {
  return Object.hasOwn(SCHEMAS, kind);
}

/** The first thing wrong with a value, as a clause that names the field. */
export function firstIssue({ issues: [issue] }: z.core.$ZodError): string {
  const cause = (issue?.message ?? 'invalid').replace(/^Invalid (?:input|option): /, '');
  return issue && issue.path.length > 0 ? `${issue.path.join('.')}: ${cause}` : cause;
}

const isId: Check = (value) => typeof value === 'string' && value !== '';
const isScalar: Check = (value) =>
  typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

function isListOf(value: unknown, isItem: Check): boolean {
  return Array.isArray(value) && value.findIndex((item) => !isItem(item)) < 0;
}

function namedCheck(isValue: Check): Check {
  return (given) => {
    if (!isPlainObject(given) || Object.getPrototypeOf(given) !== Object.prototype) return false;
    for (const name in given) if (given[name] !== undefined && !isValue(given[name])) return false;
    return true;
  };
}

/** What nearly every record consists of. */
export const FIELD_SCHEMAS = { id, text, coordinate, length };
export const FIELD_SHORTCUTS: Shortcuts = new Map<z.core.$ZodType, Check>([
  [id, isId],
  [attributes, namedCheck((value) => isScalar(value) || isListOf(value, isScalar))],
  [references, namedCheck((value) => isListOf(value, isId))],
  [text, (value) => typeof value === 'string'],
  [label, (value) => typeof value === 'string' || z.safeParse(label, value).success],
  [order, (value) => typeof value === 'string' && isOrderKey(value)],
  [coordinate, (value) => typeof value === 'number' && Math.abs(value) <= MAX_COORDINATE],
  [length, (value) => typeof value === 'number' && value >= 0 && value <= MAX_COORDINATE],
]);

const QUICK_CHECKS = new Map(
  Object.entries(SCHEMAS).map(([kind, schema]) => [kind, quickCheck(schema, FIELD_SHORTCUTS)]),
);

/** Why a record's fields are not what its kind calls for; nothing if they are. */
export function faultOfShape(record: Pick<DocumentRecord, 'kind'>): string | undefined {
  if (QUICK_CHECKS.get(record.kind)?.(record)) return undefined;
  const result = z.safeParse(SCHEMAS[record.kind], record);
  return result.success ? undefined : firstIssue(result.error);
}
