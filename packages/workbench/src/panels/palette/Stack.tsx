import type { StackItem, ToolItem } from '@armature/core';
import { ChevronDown } from 'lucide-react';
import { useState, type MouseEvent, type ReactElement } from 'react';
import { Button, Keyboard, MenuItem, MenuTrigger, Text } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { displayKey } from '../../controls/keys';
import { MenuPopover, afterMenu } from '../../controls/menus';
import { Tip } from './Tip';
import { ToolButton } from './ToolButton';
import { ToolPicture } from './ToolPicture';

function Member({ item }: { item: ToolItem }): ReactElement {
  const { editor, surface } = useWorkbench();
  const { label, description, key } = item;

  function choose(): void {
    editor.palette.choose(item);
    afterMenu(() => surface.focus());
  }

  return (
    <MenuItem className="menu-item palette-member" textValue={label} onAction={choose}>
      <ToolPicture item={item} size="small" />
      <span className="palette-member-text">
        <Text slot="label">{label}</Text>
        {description && <Text slot="description">{description}</Text>}
      </span>
      {key && <Keyboard>{displayKey(key)}</Keyboard>}
    </MenuItem>
  );
}

/** The last used of some related tools, and a flyout that lists them all. */
export function Stack({ stack }: { stack: StackItem }): ReactElement {
  const { palette } = useWorkbench().editor;
  const [isOpen, setIsOpen] = useState(false);

  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    setIsOpen(true);
  }

  return (
    <div className="palette-stack" onContextMenu={onContextMenu}>
      <ToolButton item={palette.topOf(stack)} />
      <MenuTrigger isOpen={isOpen} onOpenChange={setIsOpen}>
        <Tip label={stack.label} description={stack.description}>
          <Button className="palette-opener" aria-label={`${stack.label}: choose`}>
            <ChevronDown />
          </Button>
        </Tip>
        <MenuPopover label={stack.label} placement="bottom start">
          {stack.children.map((item) => (
            <Member key={item.id} item={item} />
          ))}
        </MenuPopover>
      </MenuTrigger>
    </div>
  );
}
