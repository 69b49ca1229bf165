import type { EditDomain } from '../editor/domain';
import { extensionBehind } from '../extension/lazy';
import type { ToolSpec } from '../tools/gesture';
import type { Caption, PaletteItem, ToolItem } from './items';
import type { Placed } from './layout';
import { translate } from './messages';
import { recipeOf, type Recipe } from './tool-making';

function flatten(list: readonly Placed[]): Placed[] {
  return list.flatMap((placed) => [placed, ...flatten(placed.children)]);
}

/** Of the tools that want one key, the last contributed has it. */
function keyHolders(shown: readonly Placed[]): Set<Placed> {
  const inOrder = flatten(shown).sort((a, b) => a.serial - b.serial);
  return new Set(new Map(inOrder.map((one) => [one.entry.key?.toLowerCase(), one])).values());
}

/** Turns placed entries into what is shown. Faulty tools and empty containers are left out. */
export function resolveItems(
  domain: EditDomain,
  shown: readonly Placed[],
  languages: readonly string[],
  diagram?: string,
): PaletteItem[] {
  const holdersOfKeys = keyHolders(shown);
  const resolved = new Map<Placed, PaletteItem | undefined>();

  function captionOf({ entry, provider }: Placed, recipe?: Recipe): Caption {
    const { id, label = recipe?.name ?? id, description, largeIcon } = entry;
    return {
      id,
      label: translate(label, provider, languages),
      description: description && translate(description, provider, languages),
      smallIcon: entry.smallIcon ?? (largeIcon ? undefined : recipe?.icon),
      largeIcon,
    };
  }

  function toolOf(placed: Placed): ToolItem | undefined {
    const recipe = recipeOf(domain, placed.entry, placed.provider, diagram);
    if (!recipe) return undefined;
    const caption = captionOf(placed, recipe);
    const key = holdersOfKeys.has(placed) ? placed.entry.key : undefined;
    let spec: ToolSpec | undefined;
    function tool(): ToolSpec | undefined {
      const made = spec ? undefined : recipe?.make();
      if (made) spec = { ...made, title: caption.label };
      return spec;
    }
    return { kind: 'tool', ...caption, key, sample: recipe.sample, tool };
  }

  function itemOf(placed: Placed): PaletteItem | undefined {
    const { kind, id, showsLabels } = placed.entry;
    if (kind === 'separator') return { kind, id };
    if (kind === 'tool') return toolOf(placed);
    const children = itemsOf(placed.children);
    const lazy = extensionBehind(domain.config, placed.provider);
    if (!lazy && children.every((child) => child.kind === 'separator')) return undefined;
    if (kind === 'drawer') return { kind, ...captionOf(placed), children, lazy, showsLabels };
    const [first, ...others] = children.filter((child) => child.kind === 'tool');
    return first && { kind, ...captionOf(placed), children: [first, ...others] };
  }

  function itemsOf(list: readonly Placed[]): PaletteItem[] {
    return list.flatMap((placed) => {
      if (!resolved.has(placed)) {
        const what = `the palette entry “${placed.entry.id}”`;
        const item = domain.faults.guard(placed.provider, what, () => itemOf(placed));
        resolved.set(placed, item);
      }
      return resolved.get(placed) ?? [];
    });
  }

  return itemsOf(shown);
}
