import type { StencilParams } from '@armature/drawio-shapes';
import { InputError } from '@armature/model';
import { parseXml } from '../../xml';
import type { CellStyle } from '../cell-style';
import { Unpacker } from '../file/unpacker';
import { numberIn, piecesOf } from './stencil-pieces';

/** Of one stencil's XML. */
const MOST_CHARACTERS = 1_000_000;
/** Of all the drawings that one file's cells get. */
const MOST_IN_ALL = 64_000_000;

/** Reads the drawings that cells carry in `shape=stencil(…)`. One file's share their limits. */
export class Stencils {
  private readonly unpacker = new Unpacker();
  private spent = 0;

  /** Nothing if the cell has no inline stencil, or one that is damaged or past a limit. */
  paramsOf(style: CellStyle): StencilParams | undefined {
    const [, packed] = /^stencil\((.*)\)$/s.exec(style.get('shape') ?? '') ?? [];
    if (packed === undefined || this.spent > MOST_IN_ALL) return undefined;
    try {
      const xml = this.unpacker.xmlIn(packed);
      this.spent += xml.length;
      const shape = xml.length <= MOST_CHARACTERS ? parseXml(xml) : undefined;
      if (shape?.name !== 'shape') return undefined;
      return {
        pieces: JSON.stringify(piecesOf(shape, style)),
        gridWidth: numberIn(shape.attributes, 'w', 100),
        gridHeight: numberIn(shape.attributes, 'h', 100),
        keepsProportions: shape.attributes.aspect === 'fixed',
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Finding the fault may have cost as much as reading the largest stencil.
      this.spent += Math.min(1000 * packed.length, MOST_IN_ALL);
      return undefined;
    }
  }
}
