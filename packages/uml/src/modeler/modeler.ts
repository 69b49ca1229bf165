import type { ElementRecord } from '@armature/api';
import { elementsWithin } from '../model';
import { checkConstraints, evaluateOcl, type ConstraintResult, type OclResult } from '../ocl';
import { diagramHelper, type DiagramHelper } from './diagrams';
import { documentHelper, type DocumentHelper } from './documents';
import { elementHelper, type ElementHelper } from './elements';
import type { ModelerHost } from './host';
import { indexHelper, type IndexHelper } from './model-index';
import { profileHelper, type ProfileHelper } from './profiles';
import { resolve, type ElementRef } from './references';
import { entryOf, matcherFor, type ElementQuery } from './search';
import { typedAccess, type AsTyped } from './typed';
import { uiHelper, type UiHelper } from './ui';

export interface QueryHelper {
  /** Searches what the open document defines, or only what lies within one element, in the model's order. */
  find(query?: ElementQuery, within?: ElementRef): ElementRecord[];
}

export interface OclHelper {
  /** Throws, with the position, if the expression is wrong, runs away or is `invalid`. */
  evaluate(context: ElementRef, expression: string): OclResult;
  /** Evaluates each constraint that profiles put on an element. */
  check(element: ElementRef): ConstraintResult[];
}

/** The one entry point for scripts that work on UML models. */
export interface Modeler extends DocumentHelper {
  /** An element as an object with UML's properties, typed for the common metaclasses. */
  readonly as: AsTyped;
  readonly elements: ElementHelper;
  readonly profiles: ProfileHelper;
  readonly query: QueryHelper;
  readonly index: IndexHelper;
  readonly ocl: OclHelper;
  readonly diagrams: DiagramHelper;
  readonly ui: UiHelper;
}

export function createModeler(host: ModelerHost): Modeler {
  const { model } = host.handle;
  const elements = elementHelper(host);
  return {
    ...documentHelper(host),
    as: typedAccess(model, elements),
    elements,
    profiles: profileHelper(host),
    query: {
      find(query = {}, within) {
        const matches = matcherFor(model, query);
        const all = elementsWithin(
          model,
          within === undefined ? undefined : resolve(model, within),
        );
        return [...all].filter((element) => matches(entryOf(model, element)));
      },
    },
    index: indexHelper(host),
    ocl: {
      evaluate: (context, expression) => evaluateOcl(model, resolve(model, context), expression),
      check: (element) => checkConstraints(model, resolve(model, element)),
    },
    diagrams: diagramHelper(host),
    ui: uiHelper(host.handle),
  };
}
