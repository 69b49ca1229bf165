import {
  find,
  isPlainObject,
  withFields,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { checkShape, checkedEdits, checkedReason, expecting } from '../extension/answers';
import type { Advisor } from './registry';
import { isCreation } from './requests';
import type { EditHelper, ElementFields, ElementRequest, ElementType } from './types';

/**
 * Those who have a say about one element. One that throws, or whose answer makes no sense, is
 * reported and counts as having no opinion.
 */
export class Council {
  /** Most specific first. */
  readonly types: readonly ElementType[];
  /** General to specific. */
  readonly advisors: readonly Advisor[];
  readonly helper: (Advisor & { readonly advice: EditHelper }) | undefined;

  constructor(
    private readonly domain: EditDomain,
    request: ElementRequest,
    private readonly model: ModelReader,
  ) {
    const { types: registry } = domain;
    const { element } = request;
    // A new element is of the type that was asked for, whatever else it may come to match.
    this.types = isCreation(request)
      ? registry.lineageOf(request.type)
      : registry.typesOf(element, model);
    this.advisors = registry.advisorsFor(this.types);
    const owner = registry.inherited(element.type, 'helper');
    this.helper = owner?.helper && { advice: owner.helper, culprit: owner };
  }

  amendment(advisor: Advisor, request: ElementRequest): ElementFields | undefined {
    return this.ask(advisor, (advice) => {
      const fields = expecting('fields', advice.amend?.(request, this.model), isPlainObject);
      if (fields) checkShape(withFields(request.element, fields));
      return fields;
    });
  }

  veto(request: ElementRequest): string | undefined {
    return this.firstAnswer((advice) => checkedReason(advice.veto?.(request, this.model)))?.[1];
  }

  container(request: ElementRequest): RecordId | undefined {
    const isElement = (id: RecordId): boolean => !!find(this.model, 'element', id);
    return this.firstAnswer((advice) =>
      expecting('the id of an element', advice.findContainer?.(request, this.model), isElement),
    )?.[1];
  }

  /** The edits in place of the default, and whose they are. */
  replacement(request: ElementRequest): [Advisor, readonly Edit[]] | undefined {
    return this.firstAnswer((advice) => checkedEdits(advice.instead?.(request, this.model)));
  }

  edits(
    advisor: Advisor,
    pass: 'before' | 'after',
    request: ElementRequest,
  ): readonly Edit[] | undefined {
    return this.ask(advisor, (advice) => checkedEdits(advice[pass]?.(request, this.model)));
  }

  configuration(element: ElementRecord): readonly Edit[] | undefined {
    const { helper, model } = this;
    return (
      helper && this.ask(helper, () => checkedEdits(helper.advice.configure?.(element, model)))
    );
  }

  /** Asks from the most specific advice down to the helper. */
  private firstAnswer<Answer>(
    question: (advice: Advisor['advice']) => Answer | undefined,
  ): [Advisor, Answer] | undefined {
    for (const advisor of [...this.advisors.toReversed(), ...(this.helper ? [this.helper] : [])]) {
      const answer = this.ask(advisor, question);
      if (answer !== undefined) return [advisor, answer];
    }
    return undefined;
  }

  private ask<Answer>(
    { advice, culprit }: Advisor,
    question: (advice: Advisor['advice']) => Answer,
  ): Answer | undefined {
    return this.domain.faults.guard(culprit, `the advice of “${culprit.id}”`, () =>
      question(advice),
    );
  }
}
