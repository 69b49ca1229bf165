// The OCL of OMG's UML.xmi, which is read where it lies and never copied.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { elementsOnly, readDocument } from '@armature/core';
import { formats } from '@armature/formats';
import { uml } from '@armature/uml';
import {
  elementOf,
  elementsOf,
  elementsWithin,
  flagOf,
  isA,
  ownerOf,
  textOf,
  valuesOf,
} from '@armature/uml/model';
import { MetaclassTypes } from '@armature/uml/ocl';
import { HeadlessEditor } from '../../src/headless';

const CORPUS = fileURLToPath(new URL('../../../../../shared/corpus/', import.meta.url));
const MANIFEST = join(CORPUS, 'manifest.json');

export const HAS_CORPUS = existsSync(MANIFEST);
const STANDARD_FILE = 'xmi/omg-uml-2.5.xmi';
export const MODELS = (HAS_CORPUS ? JSON.parse(readFileSync(MANIFEST, 'utf8')) : [])
  .map(({ file }) => file)
  .filter((file) => file.startsWith('xmi/') && !file.endsWith('.notation'));

export const sizeOf = (file) => statSync(join(CORPUS, file)).size;

export async function openModel(file) {
  const name = join(CORPUS, file);
  const { editor, domain } = new HeadlessEditor({ extensions: [uml, formats] });
  const findFile = async (path) => {
    const sibling = join(dirname(name), path);
    return existsSync(sibling) ? readFileSync(sibling) : undefined;
  };
  const options = { findFile };
  editor.open(await readDocument(domain.config, { name, data: readFileSync(name) }, options));
  const model = elementsOnly(domain.store);
  return { domain, model, elements: [...elementsWithin(model)] };
}

function typeOf(model, parameter) {
  const item = elementOf(model, parameter, 'type')?.name ?? 'OclAny';
  if (valuesOf(model, parameter, 'upper')[0] === 1) return item;
  const kinds = flagOf(model, parameter, 'isOrdered') ? ['Sequence', 'OrderedSet'] : ['Bag', 'Set'];
  return `${kinds[Number(flagOf(model, parameter, 'isUnique'))]}(${item})`;
}

function signatureOf(model, operation) {
  const all = elementsOf(model, operation, 'ownedParameter');
  const result = all.find((parameter) => textOf(model, parameter, 'direction') === 'return');
  const parameters = all
    .filter((parameter) => parameter !== result)
    .map((parameter) => `${parameter.name} : ${typeOf(model, parameter)}`);
  return `${operation.name}(${parameters.join(', ')}) : ${typeOf(model, result)}`;
}

/** Each expression is an invariant, or the body or precondition of an operation. */
export async function loadStandard() {
  const { model, elements } = await openModel(STANDARD_FILE);
  const expressions = elements
    .filter((element) => valuesOf(model, element, 'language').includes('OCL'))
    .map((specification) => {
      const constraint = ownerOf(model, specification);
      const owner = ownerOf(model, constraint);
      const text = textOf(model, specification, 'body');
      if (!isA(owner, 'Operation')) {
        const id = `${owner.name}::${constraint.name}`;
        return { kind: 'invariant', id, metaclass: owner.name, text };
      }
      const metaclass = ownerOf(model, owner).name;
      // The standard files the body of this one as a precondition.
      const isBody =
        elementOf(model, owner, 'bodyCondition') === constraint ||
        (metaclass === 'Behavior' && owner.name === 'behavioredClassifier');
      const signature = signatureOf(model, owner);
      const id = `${metaclass}::${owner.name}()`;
      return { kind: isBody ? 'body' : 'condition', id, metaclass, signature, text };
    });

  const operations = {};
  for (const { metaclass, signature, text } of expressions.filter(({ kind }) => kind === 'body')) {
    (operations[metaclass] ??= {})[signature] = text.replace(/^\s*result\s*=/, '');
  }
  return { expressions, metaclasses: new MetaclassTypes(operations) };
}
