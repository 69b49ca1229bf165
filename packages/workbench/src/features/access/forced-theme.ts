import { THEMES, type Theme } from '@armature/canvas';

/** A colour whose channels differ by less than this counts as a grey. All run from 0 to 255. */
const GREY_SPREAD = 40;
const DARKEST_PAPER = 248;
const LIGHTEST_INK = 110;

/** Without its alpha, since a canvas must cover what it painted before. */
function systemChannels(name: string): number[] {
  const probe = document.createElement('span');
  probe.style.cssText = `forced-color-adjust: none; color: ${name}`;
  document.documentElement.append(probe);
  const { color } = getComputedStyle(probe);
  const channels = (color.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
  probe.remove();
  return channels;
}

function systemColor(name: string): string {
  return `rgb(${systemChannels(name).join(' ')})`;
}

function roleOf(color: string): 'paper' | 'ink' | undefined {
  const digits = color.length === '#rgb'.length ? color.replaceAll(/\w/g, '$&$&') : color;
  if (!/^#[\da-f]{6}$/i.test(digits)) return undefined;
  const channels = (digits.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16));
  const [least, most] = [Math.min(...channels), Math.max(...channels)];
  if (least >= DARKEST_PAPER) return 'paper';
  return most <= LIGHTEST_INK && most - least < GREY_SPREAD ? 'ink' : undefined;
}

/**
 * The system's own colours, which no browser forces on a canvas. They replace the diagram's white
 * and black. Its other colours may carry meaning, so they stay, as in the theme that is nearer.
 */
export function forcedTheme(): Theme {
  const isDark = Math.max(...systemChannels('Canvas')) < Math.max(...systemChannels('CanvasText'));
  const nearer = THEMES[isDark ? 'dark' : 'light'];
  const colors = { paper: systemColor('Canvas'), ink: systemColor('CanvasText') };
  const shown = new Map<string, string>();
  return {
    ...nearer,
    show(color) {
      let result = shown.get(color);
      if (result === undefined) {
        const role = roleOf(color);
        shown.set(color, (result = role ? colors[role] : nearer.show(color)));
      }
      return result;
    },
    background: colors.paper,
    accent: systemColor('Highlight'),
    ruler: { fill: colors.paper, line: colors.ink, text: colors.ink },
  };
}
