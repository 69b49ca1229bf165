import type { Territory } from '../territory';

const GROUP = '[role=group], [role=toolbar], .toolbar-group, .segments, .layer-list, .my-shapes';
const MEMBER = 'button:enabled, a[href], input[type=color]';
const ARROWS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End'];

/** The nearest of those that lie wholly above a control, or below it. */
function inNextRow(from: Element, members: HTMLElement[], step: 1 | -1): HTMLElement | undefined {
  const origin = from.getBoundingClientRect();
  return members
    .map((member) => ({ member, box: member.getBoundingClientRect() }))
    .filter(({ box }) => (box.y - origin.y) * step > origin.height / 2)
    .map(({ member, box }) => ({ member, gap: Math.hypot(box.x - origin.x, box.y - origin.y) }))
    .sort((a, b) => a.gap - b.gap)[0]?.member;
}

function destinationOf(
  key: string,
  from: HTMLElement,
  members: HTMLElement[],
): HTMLElement | undefined {
  if (key === 'Home' || key === 'End') return members.at(key === 'Home' ? 0 : -1);
  const step = key === 'ArrowRight' || key === 'ArrowDown' ? 1 : -1;
  if (key === 'ArrowUp' || key === 'ArrowDown') return inNextRow(from, members, step);
  return members.at((members.indexOf(from) + step) % members.length);
}

/** Makes each group of buttons one tab stop, within which the arrow keys move. */
export function roveInGroups(event: KeyboardEvent, territory: Territory): void {
  const { target, key, shiftKey, altKey, ctrlKey, metaKey, defaultPrevented } = event;
  if (defaultPrevented || altKey || ctrlKey || metaKey) return;
  if (!(target instanceof HTMLElement) || !target.matches(MEMBER)) return;
  const group = territory.closest(target, GROUP);
  if (!group || group.querySelector('input:not([type=color])')) return;
  const members = [...group.querySelectorAll<HTMLElement>(MEMBER)].filter(
    (member) => member.offsetWidth > 0,
  );
  if (key === 'Tab') {
    // The browser then goes on from the group's end.
    members.at(shiftKey ? 0 : -1)?.focus({ preventScroll: true });
  } else if (ARROWS.includes(key)) {
    destinationOf(key, target, members)?.focus();
    event.preventDefault();
  }
}
