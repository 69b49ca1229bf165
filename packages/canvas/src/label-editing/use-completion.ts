import type { Completions, DirectEditSession } from '@armature/core';
import { useId, useState, type AriaAttributes, type RefObject } from 'react';

const MOST_OPTIONS = 8;
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

export interface Completion {
  readonly listId: string;
  readonly options: Completions['options'];
  /** The option that the arrow keys have reached. Until they are used, Enter takes none. */
  readonly active: number | undefined;
  readonly fieldAttributes: AriaAttributes;
  /** Asks again, for the text and the caret as they are now. */
  update(): void;
  accept(index: number): void;
  /** Returns whether the list has used the key. */
  takes(key: string): boolean;
}

/** The state of the list that is offered beneath a field. */
export function useCompletion(
  { complete }: DirectEditSession,
  field: RefObject<HTMLTextAreaElement | null>,
  onText: (text: string) => void,
): Completion {
  const listId = useId();
  const [offer, setOffer] = useState<Completions>();
  const [active, setActive] = useState<number>();
  const options = offer?.options.slice(0, MOST_OPTIONS) ?? [];

  function show(next?: Completions): void {
    setOffer(next);
    setActive(undefined);
  }

  function accept(index: number): void {
    const [input, option] = [field.current, options[index]];
    if (!input || !offer || !option) return;
    input.setRangeText(option.text, offer.from, offer.to, 'end');
    onText(input.value);
    show();
  }

  function takes(key: string): boolean {
    if (options.length === 0) return false;
    const step = STEPS[key];
    const isAccepting = key === 'Tab' || (key === 'Enter' && active !== undefined);
    if (step !== undefined) {
      setActive(((active ?? Math.min(-step, 0)) + step + options.length) % options.length);
    } else if (isAccepting) accept(active ?? 0);
    else if (['Escape', 'Enter', 'ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) show();
    return step !== undefined || isAccepting || key === 'Escape';
  }

  return {
    listId,
    options,
    active,
    fieldAttributes: {
      'aria-autocomplete': complete && 'list',
      'aria-controls': options.length > 0 ? listId : undefined,
      'aria-activedescendant': active === undefined ? undefined : `${listId}-${active}`,
    },
    update: () =>
      show(field.current ? complete?.(field.current.value, field.current.selectionEnd) : undefined),
    accept,
    takes,
  };
}
