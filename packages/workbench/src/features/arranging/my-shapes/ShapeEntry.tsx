import { FigureIcon } from '@armature/canvas';
import {
  extentOf,
  fragmentFigure,
  group,
  loadExtensionsFor,
  nodeTypes,
  parseFragment,
  paste,
  placementTool,
  type EditDomain,
  type Figure,
  type Fragment,
  type ToolSpec,
} from '@armature/core';
import { scaling } from '@armature/geometry';
import { messageOf } from '@armature/model';
import { Ellipsis, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo, useSyncExternalStore, type ReactElement } from 'react';
import { Button, MenuTrigger, type PressEvent } from 'react-aria-components';
import { useTheme, useWorkbench } from '../../../context';
import { IconButton } from '../../../controls/buttons';
import { Item, MenuPopover, afterMenu } from '../../../controls/menus';
import { TextField } from '../../../controls/TextField';
import { followPaletteDrag } from '../../../panels/palette-drag';
import type { SavedShape, Shelf } from './shelf';

/** In CSS pixels. */
const THUMBNAIL = { width: 52, height: 36 };

interface Usable {
  readonly fragment: Fragment;
  readonly tool: ToolSpec;
  readonly thumbnail: Figure;
}

/** Shrinking would fade the lines away, so each is made thick enough to come out a pixel wide. */
function withLinesOf(least: number, figure: Figure): Figure {
  if (figure.kind === 'group') {
    return { ...figure, children: figure.children.map((child) => withLinesOf(least, child)) };
  }
  if (figure.kind !== 'path' || figure.strokeWidth === 0) return figure;
  return { ...figure, strokeWidth: Math.max(figure.strokeWidth ?? 1, least) };
}

function prepare(domain: EditDomain, text: string): Usable | { readonly fault: string } {
  try {
    const fragment = parseFragment(text, domain.config);
    const figure = fragmentFigure(domain, fragment);
    const { width, height } = extentOf(figure) ?? THUMBNAIL;
    const fit = Math.min((THUMBNAIL.width - 6) / width, (THUMBNAIL.height - 6) / height, 1);
    const thumbnail = group([withLinesOf(0.75 / fit, figure)], { matrix: scaling(fit, fit) });
    return { fragment, tool: placementTool(fragment, figure), thumbnail };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

interface Props {
  readonly shelf: Shelf;
  readonly shape: SavedShape;
  readonly onRemove: () => void;
}

export function ShapeEntry({ shelf, shape, onRemove }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const { canvas, domain } = editor;
  const theme = useTheme();
  const types = useSyncExternalStore(domain.config.changed.subscribe, () =>
    domain.config.all(nodeTypes),
  );
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- It is drawn by those types.
  const prepared = useMemo(() => prepare(domain, shape.text), [domain, shape.text, types]);
  const fragment = 'fragment' in prepared ? prepared.fragment : undefined;
  useEffect(() => {
    const records = fragment ? [...fragment.views, ...fragment.resources] : [];
    loadExtensionsFor(domain.config, records).catch((error: unknown) => domain.report(error));
  }, [domain, fragment]);
  const tool = 'tool' in prepared ? prepared.tool : undefined;
  const isOn = useSyncExternalStore(domain.toolChanged.subscribe, () => domain.tool.spec === tool);

  /** A pointer goes on to choose the place. A key has none to choose, so the shape lands at once. */
  function choose({ pointerType }: PressEvent): void {
    if ('fault' in prepared) return domain.report(`“${shape.name}” is damaged: ${prepared.fault}.`);
    if (pointerType === 'keyboard' || pointerType === 'virtual') paste(canvas, prepared);
    else domain.setTool(prepared.tool);
    surface.focus();
  }

  function rename(text: string): void {
    const name = text.trim();
    if (name !== '') shelf.put({ ...shape, name }).catch((error: unknown) => domain.report(error));
  }

  const picture =
    'thumbnail' in prepared ? (
      <FigureIcon figure={prepared.thumbnail} theme={theme} {...THUMBNAIL} />
    ) : (
      <TriangleAlert />
    );

  if (shelf.renaming === shape.id) {
    return (
      <li className="my-shape">
        {picture}
        <TextField
          autoFocus
          className="text-field"
          label="Shape name"
          value={shape.name}
          onCommit={rename}
          onDone={() => surface.focus()}
          onBlur={() => shelf.setRenaming(undefined)}
        />
      </li>
    );
  }
  return (
    <li className="my-shape">
      <Button
        className="palette-entry"
        aria-pressed={isOn}
        onPointerDown={({ button }) => button === 0 && followPaletteDrag(surface, () => tool)}
        onPress={choose}
      >
        {picture}
        <span>{shape.name}</span>
      </Button>
      <MenuTrigger>
        <IconButton label={`More for ${shape.name}`}>
          <Ellipsis />
        </IconButton>
        <MenuPopover label={shape.name} placement="bottom start">
          <Item
            label="Rename"
            icon="pencil"
            onAction={() => afterMenu(() => shelf.setRenaming(shape.id))}
          />
          <Item label="Remove" icon="trash" onAction={onRemove} />
        </MenuPopover>
      </MenuTrigger>
    </li>
  );
}
