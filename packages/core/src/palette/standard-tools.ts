import type { EditDomain } from '../editor/domain';
import type { ToolSpec } from '../tools/gesture';
import { marqueeTool } from '../tools/marquee';
import type { Caption, PaletteItem, ToolItem } from './items';

/** Catches shapes, and the connections between them. */
export const MARQUEE_TOOL = marqueeTool({ behaviour: 'nodesTouchedAndRelated' });

function toolItem(caption: Caption & Pick<ToolItem, 'key'>, spec: ToolSpec): ToolItem {
  return { kind: 'tool', ...caption, tool: () => spec };
}

/** What every palette begins with. */
export function standardItems({ defaultTool }: EditDomain): PaletteItem[] {
  const selection = toolItem(
    {
      id: 'select',
      label: 'Pointer',
      description: 'Select, move and resize',
      smallIcon: 'pointer',
      key: 'V',
    },
    defaultTool,
  );
  const nodes = toolItem(
    {
      id: 'marquee-nodes',
      label: 'Marquee for shapes',
      description: 'Drag to select shapes alone',
      smallIcon: 'marquee-nodes',
    },
    marqueeTool({ behaviour: 'nodesTouched' }),
  );
  const connections = toolItem(
    {
      id: 'marquee-connections',
      label: 'Marquee for connections',
      description: 'Drag to select connections alone',
      smallIcon: 'marquee-connections',
    },
    marqueeTool({ behaviour: 'connectionsTouched' }),
  );
  const both = toolItem(
    {
      id: 'marquee',
      label: 'Marquee for both',
      description: 'Drag to select shapes and the connections between them',
      smallIcon: 'marquee',
      key: 'M',
    },
    MARQUEE_TOOL,
  );
  return [
    selection,
    { kind: 'stack', id: 'marquees', label: 'Marquees', children: [nodes, connections, both] },
  ];
}
