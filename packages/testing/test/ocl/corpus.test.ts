// With OCL_CORPUS=all, every element of every model is checked, and the outcomes are printed.

import { validateDocument } from '@armature/core';
import { checkSyntax, Invalid, OclError } from '@armature/ocl';
import { isA } from '@armature/uml/model';
import { UmlOcl } from '@armature/uml/ocl';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  FAULTS_OF_THE_MODELS,
  FAULTS_OF_THE_TEXT,
  OUR_RULES,
  READINGS,
  UNGUARDED_NULL,
} from './accounts';
import { HAS_CORPUS, loadStandard, MODELS, openModel, sizeOf } from './standard';

const IS_FULL = process.env.OCL_CORPUS === 'all';
const CHECKED_MODELS = MODELS.filter((file) => IS_FULL || sizeOf(file) < 100_000);

function attempt(expression, self) {
  try {
    return expression.evaluate({ self }, { steps: 2_000_000 });
  } catch (error) {
    if (error instanceof OclError && error.kind === 'limit') return error;
    throw error;
  }
}

/** Nothing for a failure that is not accounted for. */
function outcomeOf(id, value, holds) {
  if (value === true) return 'holds';
  if (value instanceof OclError) {
    const isQuadratic = id === 'Namespace::members_distinguishable';
    return isQuadratic && holds('member->size() > 50') ? 'stopped: too many pairs' : undefined;
  }
  if (value instanceof Invalid && UNGUARDED_NULL.test(value.reason)) return 'invalid: meets a null';
  if (FAULTS_OF_THE_TEXT[id] && holds(FAULTS_OF_THE_TEXT[id][1])) return 'a fault of the text';
  if (READINGS[id] && holds(READINGS[id][1])) return 'a different reading';
  const causes = Object.entries(FAULTS_OF_THE_MODELS);
  return causes.find(([, ids]) => ids.split(/\s+/).includes(id))?.[0];
}

describe.skipIf(!HAS_CORPUS)("the OCL of UML's own definition", { timeout: 900_000 }, () => {
  let standard;
  const totals = {};

  beforeAll(async () => void (standard = await loadStandard()), 120_000);
  afterAll(() => IS_FULL && console.table(totals, ['evaluations', 'invariants']));

  test('all 642 expressions parse', () => {
    expect(standard.expressions).toHaveLength(642);
    for (const { id, text } of standard.expressions)
      expect(() => checkSyntax(text), id).not.toThrow();
  });

  test.for(CHECKED_MODELS)('each failure of an invariant in %s is accounted for', async (file) => {
    const { domain, model, elements } = await openModel(file);
    const [ocl, ours] = [new UmlOcl(model, standard.metaclasses), new UmlOcl(model)];
    const invariants = standard.expressions.filter(({ kind }) => kind === 'invariant');
    const unexplained = new Map();
    const broken = new Set();

    for (const { id, metaclass, text } of invariants) {
      const expression = ocl.compile(text, standard.metaclasses.classes.get(metaclass));
      for (const element of elements.filter((one) => isA(one, metaclass))) {
        const value = attempt(expression, ocl.objectOf(element));
        const outcome = outcomeOf(id, value, (test) => ours.evaluate(test, element) === true);
        if (!outcome)
          unexplained.set(id, `${element.type} ${element.name}: ${value?.reason ?? value}`);
        if (value === false) broken.add(id);
        const total = (totals[outcome] ??= { evaluations: 0, invariants: 0, ids: new Set() });
        total.evaluations++;
        total.invariants = total.ids.add(id).size;
      }
    }

    expect(invariants).toHaveLength(424);
    expect(Object.fromEntries(unexplained)).toEqual({});
    const rules = new Set(validateDocument(domain).map(({ rule }) => rule));
    for (const [id, rule] of Object.entries(OUR_RULES)) {
      expect(invariants.some((one) => one.id === id)).toBe(true);
      expect(rules.has(rule), rule).toBe(broken.has(id));
    }
    expect(domain.faults.all).toEqual([]);
  });
});
