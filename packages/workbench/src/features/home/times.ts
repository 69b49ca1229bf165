const TIME = { hour: 'numeric', minute: '2-digit' } as const;
const DAY = { month: 'short', day: 'numeric' } as const;

/** Such as "Today, 14:05" or "3 Mar 2025, 09:30", in the user's own way of writing those. */
export function timeInWords(time: number, { withSeconds = false } = {}): string {
  const [then, today, yesterday] = [new Date(time), new Date(), new Date()];
  yesterday.setDate(today.getDate() - 1);
  const clock = then.toLocaleTimeString(undefined, {
    ...TIME,
    second: withSeconds ? '2-digit' : undefined,
  });
  if (then.toDateString() === today.toDateString()) return `Today, ${clock}`;
  if (then.toDateString() === yesterday.toDateString()) return `Yesterday, ${clock}`;
  const year = then.getFullYear() === today.getFullYear() ? undefined : 'numeric';
  return `${then.toLocaleDateString(undefined, { ...DAY, year })}, ${clock}`;
}
