// `mxgraph.flowchart.*`, but for the plain ellipses, diamond and junctions, which are stock shapes.

import { shape, stretchy, type Drawing } from './kit/define';
import { body, line, type Mark } from './kit/marks';
import { shareOf } from './kit/params';
import { diamond, oval, path, rect, rounded } from './kit/paths';
import { drum } from './solids';

const WIDE = [100, 60] as const;
/** Of the slightly rounded corners that most of these have, on the grid. */
const SOFT = 5;

function soft(outline: string): Mark {
  return body(rounded(path(outline), SOFT));
}

function symbol(id: string, name: string, ...marks: readonly Mark[]): Drawing[] {
  return stretchy(`flowchart.${id}`, name, WIDE, ...marks);
}

/** A page with a wavy foot, on the grid. */
function page(x: number, y: number, width: number, height: number): Mark {
  const [right, level] = [x + width, y + 0.9 * height];
  return body(`M${x} ${y + 8} Q${x} ${y} ${x + 5} ${y} H${right - 5} Q${right} ${y} ${right} ${y + 8}
    V${level} Q${x + 0.75 * width} ${level - height / 5} ${x + width / 2} ${level}
    Q${x + width / 4} ${level + height / 5} ${x} ${level} Z`);
}

export const flowchartShapes: readonly Drawing[] = [
  stretchy('flowchart.annotation_1', 'Annotation', [50, 100], line('M100 0 H0 V100 H100')),
  stretchy(
    'flowchart.annotation_2',
    'Annotation',
    [50, 100],
    line('M100 0 H50 V100 H100 M0 50 H50'),
  ),
  symbol('card', 'Card', soft('M20 0 H100 V100 H0 V33 Z')),
  symbol('data', 'Data', soft('M22 0 H102 L78 100 H-2 Z')),
  symbol('database', 'Database', drum(100, 100, 16), line('M0 16 A50 16 0 0 0 100 16')),
  symbol('delay', 'Delay', body('M0 0 H72 A28 50 0 0 1 72 100 H0 Z')),
  symbol(
    'direct_data',
    'Direct data',
    body('M9 0 H91 A9 50 0 0 1 91 100 H9 A9 50 0 0 1 9 0 Z'),
    line('M91 0 A9 50 0 0 0 91 100'),
  ),
  symbol('display', 'Display', body('M0 50 Q14 10 40 0 H80 Q120 50 80 100 H40 Q14 90 0 50 Z')),
  symbol('document', 'Document', page(0, 0, 100, 100)),
  symbol(
    'multi-document',
    'Documents',
    page(11, 0, 89, 83),
    page(5.5, 8.5, 89, 83),
    page(0, 17, 89, 83),
  ),
  symbol('extract_or_measurement', 'Extract', body('M50 0 L100 100 H0 Z')),
  symbol('merge_or_storage', 'Merge', body('M0 0 H100 L50 100 Z')),
  symbol(
    'internal_storage',
    'Internal storage',
    soft('M0 0 H100 V100 H0 Z'),
    line('M21 0 V100 M0 21 H100'),
  ),
  symbol('loop_limit', 'Loop limit', soft('M20 0 H80 L100 33 V100 H0 V33 Z')),
  symbol('manual_input', 'Manual input', soft('M0 42 L100 0 V100 H0 Z')),
  symbol('manual_operation', 'Manual operation', soft('M-1 0 H101 L78 100 H22 Z')),
  symbol('off-page_reference', 'Off-page link', body('M0 0 H100 V50 L50 100 L0 50 Z')),
  symbol(
    'paper_tape',
    'Paper tape',
    body('M0 9 Q25 27 50 9 Q75 -9 100 9 V91 Q75 73 50 91 Q25 109 0 91 Z'),
  ),
  symbol(
    'parallel_mode',
    'Parallel mode',
    line('M0 0 H100 M0 100 H100'),
    body('M50 37 L55 50 L50 63 L45 50 Z', { fill: '#ffff00' }),
  ),
  symbol(
    'predefined_process',
    'Subprocess',
    soft('M0 0 H100 V100 H0 Z'),
    line('M14 0 V100 M86 0 V100'),
  ),
  symbol('preparation', 'Preparation', soft('M26 0 H74 L101 50 L74 100 H26 L-1 50 Z')),
  symbol('process', 'Process', body(rect(0, 0, 100, 100, 6))),
  stretchy(
    'flowchart.sequential_data',
    'Sequential data',
    [80, 80],
    body(oval(0, 0, 100, 100)),
    line('M50 100 H100'),
  ),
  stretchy('flowchart.sort', 'Sort', [80, 80], body(diamond(100, 100)), line('M0 50 H100')),
  symbol(
    'stored_data',
    'Stored data',
    body('M10 0 H100 A10 50 0 0 0 100 100 H10 A10 50 0 0 1 10 0 Z'),
  ),
  symbol('terminator', 'Terminator', body('M30 0 H70 A30 50 0 0 1 70 100 H30 A30 50 0 0 1 30 0 Z')),
  symbol('transfer', 'Transfer', body('M0 29 H60 V0 L100 50 L60 100 V71 H0 Z')),
  shape('flowchart.document2', {
    name: 'Document',
    size: WIDE,
    params: { size: 0.25 },
    draw({ w, h, size }) {
      const wave = shareOf(h, size);
      const [level, r] = [h - wave / 2, Math.min(5, w / 2, h / 2)];
      return [
        body(`M0 ${r} Q0 0 ${r} 0 H${w - r} Q${w} 0 ${w} ${r} V${level}
          Q${0.75 * w} ${level - 0.9 * wave} ${w / 2} ${level} Q${w / 4} ${level + 0.9 * wave} 0 ${level} Z`),
      ];
    },
  }),
].flat();
