import type { ListedIcon } from './catalogue';

export interface IconSet {
  readonly name: string;
  /** Who made it, and on what terms. */
  readonly credit: string;
  load(): Promise<{ readonly icons: readonly ListedIcon[] }>;
}

export const ICON_SETS: readonly [IconSet, ...IconSet[]] = [
  { name: 'Symbols', credit: 'Lucide, ISC', load: () => import('./lucide') },
  { name: 'Logos', credit: 'Devicon, MIT', load: () => import('./devicon') },
];
