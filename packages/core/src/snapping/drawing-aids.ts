import { Emitter } from '@armature/model';

export interface AidSettings {
  readonly snapsToShapes: boolean;
  readonly snapsToGrid: boolean;
  readonly showsGrid: boolean;
  /** In diagram units. */
  readonly gridSize: number;
  /** Guides are shown, and attract, only with the rulers. */
  readonly showsRulers: boolean;
}

export const GRID_SIZE_LIMITS = { min: 2, max: 200 } as const;

export const DEFAULT_AIDS: AidSettings = {
  snapsToShapes: true,
  snapsToGrid: false,
  showsGrid: true,
  gridSize: 12,
  showsRulers: false,
};

/** How one user likes a canvas. It is no part of the document. */
export class DrawingAids {
  readonly changed = new Emitter();
  settings = DEFAULT_AIDS;

  /** Unknown keys and bad values are ignored, so that stored settings can be passed as they are. */
  set(wanted: Partial<Record<keyof AidSettings, unknown>>): void {
    const flag = (name: Exclude<keyof AidSettings, 'gridSize'>): boolean => {
      const value = wanted[name];
      return typeof value === 'boolean' ? value : this.settings[name];
    };
    const { gridSize } = wanted;
    const { min, max } = GRID_SIZE_LIMITS;
    const isSize = typeof gridSize === 'number' && gridSize >= min && gridSize <= max;
    this.settings = {
      snapsToShapes: flag('snapsToShapes'),
      snapsToGrid: flag('snapsToGrid'),
      showsGrid: flag('showsGrid'),
      gridSize: isSize ? gridSize : this.settings.gridSize,
      showsRulers: flag('showsRulers'),
    };
    this.changed.emit();
  }
}
