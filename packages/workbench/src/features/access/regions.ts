import type { Territory } from '../../territory';

const REGIONS =
  '.toolbar, .palette, .outline, .stage, .tabs, .bottom-panel, .side-panel, .properties, .dock';
const CONTROLS =
  ':is(button, input, summary, a[href], [tabindex]):not(:disabled, [tabindex="-1"], .splitter)';

function firstControlOf(region: Element): HTMLElement | undefined {
  return [...region.querySelectorAll<HTMLElement>(CONTROLS)].find((control) =>
    control.checkVisibility(),
  );
}

/** Gives the focus to the next part of the editor that has a control, or to the one before. */
export function focusRegion({ root }: Territory, step: 1 | -1): void {
  const regions = [...(root?.querySelectorAll(REGIONS) ?? [])].filter(firstControlOf);
  const index = regions.findIndex((region) => region.contains(document.activeElement));
  const next = regions.at((index < 0 ? Math.min(step, 0) : index + step) % regions.length);
  if (next) firstControlOf(next)?.focus();
}
