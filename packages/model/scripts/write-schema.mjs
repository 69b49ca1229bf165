// Writes docs/armature.schema.json from the checks in src/file/schema.ts.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const source = fileURLToPath(new URL('../src/file/json-schema.ts', import.meta.url));
const { module } = await runnerImport(source);
writeFileSync(
  new URL('../../../docs/armature.schema.json', import.meta.url),
  `${JSON.stringify(module.jsonSchemaOfFile(), undefined, 2)}\n`,
);
