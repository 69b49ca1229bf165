import type { ToolItem, ToolSpec } from '@armature/core';
import { useSyncExternalStore, type ReactElement, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { followPaletteDrag } from '../palette-drag';
import { Tip } from './Tip';
import { ToolPicture } from './ToolPicture';

interface Props {
  readonly item: ToolItem;
  readonly excludeFromTabOrder?: boolean;
  readonly onChosen?: () => void;
  /** In place of the large picture. */
  readonly children?: ReactNode;
}

/** Chooses its tool when pressed. One that makes a shape can be dragged out too. */
export function ToolButton({ item, onChosen, children, ...button }: Props): ReactElement {
  const { editor, surface } = useWorkbench();
  const { domain, palette } = editor;
  const isOn = useSyncExternalStore(domain.toolChanged.subscribe, () => palette.isActive(item));
  const { label, description, key } = item;

  function toolToDrag(): ToolSpec | undefined {
    const tool = palette.toolOf(item);
    return tool?.name === 'create' ? tool : undefined;
  }

  function choose(): void {
    palette.choose(item);
    surface.focus();
    onChosen?.();
  }

  return (
    <Tip label={label} description={description} shortcut={key}>
      <Button
        {...button}
        className="palette-entry"
        aria-label={label}
        aria-pressed={isOn}
        onPointerDown={(event) => event.button === 0 && followPaletteDrag(surface, toolToDrag)}
        onPress={choose}
      >
        {children ?? <ToolPicture item={item} size="large" />}
      </Button>
    </Tip>
  );
}
