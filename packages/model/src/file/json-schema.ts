// The file format as a JSON Schema, made from the checks that opening a file runs.

import * as z from 'zod/mini';
import { LIMITS } from '../limits';
import { KEY_PATTERN } from '../order';
import { FORMAT_NAME, FORMAT_VERSION } from './document';
import { FIELD_SCHEMAS, SCHEMAS, SHARED_SCHEMAS } from './schema';

type Json = z.core.JSONSchema.BaseSchema;

const DESCRIPTION =
  'A document of the Armature diagram editor. Unknown keys and kinds of record are allowed, and ' +
  'are kept. Opening also checks that ids are unique and that references resolve, with no cycle.';

/** One definition for each kind of record, and for each part that several have. */
function definitions(): Record<string, Json> {
  const named = { id: FIELD_SCHEMAS.id, ...SHARED_SCHEMAS, ...SCHEMAS };
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(named)) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, {
    uri: (id) => `#/$defs/${id}`,
    override({ zodSchema, jsonSchema }) {
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (zodSchema === SHARED_SCHEMAS.order) jsonSchema.pattern = KEY_PATTERN.source;
    },
  });
  return Object.fromEntries(
    Object.entries(schemas).map(([id, { $schema: _schema, $id: _id, ...json }]) => [id, json]),
  );
}

function rulesOfEnds(): Record<string, Json> {
  const hasEnd = (end: string): Json => ({
    anyOf: [{ required: [end] }, { required: [`${end}Point`] }],
  });
  return {
    edge: { allOf: [hasEnd('source'), hasEnd('target')] },
    element: { dependentRequired: { source: ['target'], target: ['source'] } },
  };
}

export function jsonSchemaOfFile(): Json {
  const rules = rulesOfEnds();
  const byKind = Object.keys(SCHEMAS).map((kind) => ({
    if: { properties: { kind: { const: kind } } },
    // oxlint-disable-next-line unicorn/no-thenable -- It is a keyword of JSON Schema.
    then: { $ref: `#/$defs/${kind}`, ...rules[kind] },
  }));
  const record: Json = {
    type: 'object',
    properties: { id: { $ref: '#/$defs/id' }, kind: { type: 'string' } },
    required: ['id', 'kind'],
    allOf: byKind,
  };
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `Armature document, version ${FORMAT_VERSION}`,
    description: DESCRIPTION,
    type: 'object',
    properties: {
      format: { const: FORMAT_NAME },
      version: { const: FORMAT_VERSION },
      extensions: { type: 'object', additionalProperties: { type: 'integer', minimum: 1 } },
      records: { type: 'array', maxItems: LIMITS.records, items: { $ref: '#/$defs/record' } },
    },
    required: ['format', 'version', 'records'],
    $defs: { record, ...definitions() },
  };
}
