import { Layers, layersOf, moveToLayerCommand, outermostView } from '@armature/core';
import { Ellipsis, Eye, EyeOff, Lock, LockOpen, Plus } from 'lucide-react';
import { useState, type HTMLAttributes, type ReactElement } from 'react';
import { MenuTrigger } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { IconButton } from '../../controls/buttons';
import { Item, MenuPopover, afterMenu } from '../../controls/menus';
import { TextField } from '../../controls/TextField';
import { useReordering } from '../../controls/use-reordering';
import { Dropdown, Section } from '../../properties/fields';
import { common } from '../../properties/styling';
import { useLayerRows, type LayerRow } from './layer-rows';

/** Stands for the base layer among ids. */
const BASE = ' base';

interface RowProps extends HTMLAttributes<HTMLLIElement> {
  readonly layers: Layers;
  readonly row: LayerRow;
  /** Each is left out where the row is at that end of the list. */
  readonly onRaise: (() => void) | undefined;
  readonly onLower: (() => void) | undefined;
}

function Row({ layers, row, onRaise, onLower, ...item }: RowProps): ReactElement {
  const { surface } = useWorkbench();
  const [isRenaming, setIsRenaming] = useState(false);
  const { id, name, hidden = false, locked = false } = row;
  const isCurrent = layers.current === id;
  return (
    <li className="layer-row" data-current={isCurrent} data-hidden={hidden} {...item}>
      {isRenaming ? (
        <TextField
          autoFocus
          className="layer-name"
          label="Layer name"
          value={name}
          onCommit={(text) => text.trim() && layers.rename(id, text.trim())}
          onDone={() => surface.focus()}
          onBlur={() => setIsRenaming(false)}
        />
      ) : (
        <button
          type="button"
          className="layer-name"
          aria-current={isCurrent}
          onClick={() => layers.choose(id)}
          onDoubleClick={() => setIsRenaming(true)}
          onKeyDown={({ key }) => key === 'F2' && setIsRenaming(true)}
        >
          {name}
        </button>
      )}
      <IconButton
        label={`Lock ${name}`}
        isOn={locked}
        onPress={() => layers.setLocked(id, !locked)}
      >
        {locked ? <Lock /> : <LockOpen />}
      </IconButton>
      <IconButton
        label={`Hide ${name}`}
        isOn={hidden}
        onPress={() => layers.setHidden(id, !hidden)}
      >
        {hidden ? <EyeOff /> : <Eye />}
      </IconButton>
      <MenuTrigger>
        <IconButton label={`More for ${name}`}>
          <Ellipsis />
        </IconButton>
        <MenuPopover label={name} placement="bottom end">
          <Item
            label="Rename"
            icon="pencil"
            onAction={() => afterMenu(() => setIsRenaming(true))}
          />
          <Item label="Move up" icon="order-forward" isDisabled={!onRaise} onAction={onRaise} />
          <Item label="Move down" icon="order-backward" isDisabled={!onLower} onAction={onLower} />
          <Item
            label="Delete with its shapes"
            icon="trash"
            isDisabled={!onRaise && !onLower}
            onAction={() => layers.remove(id)}
          />
        </MenuPopover>
      </MenuTrigger>
    </li>
  );
}

/** The open diagram's layers, foremost at the top. The marked one gets new shapes. */
export function LayersSection(): ReactElement {
  const { editor } = useWorkbench();
  const layers = new Layers(editor.domain, editor.diagramId ?? '');
  const rows = useLayerRows(editor);
  const move = (from: number, to: number): void =>
    layers.move(rows[from]?.id, to < from ? 'inFrontOf' : 'behind', rows[to]?.id);
  const reorderable = useReordering('y', move);
  return (
    <Section title="Layers">
      <IconButton
        className="icon-button section-button"
        label="Add layer"
        onPress={() => layers.add()}
      >
        <Plus />
      </IconButton>
      <ul className="layer-list">
        {rows.map((row, index) => (
          <Row
            // The base layer's row must live on when that layer gets a record, to keep the focus.
            key={index}
            layers={layers}
            row={row}
            onRaise={index > 0 ? () => move(index, index - 1) : undefined}
            onLower={index < rows.length - 1 ? () => move(index, index + 1) : undefined}
            {...reorderable(index)}
          />
        ))}
      </ul>
    </Section>
  );
}

function LayerChoice(): ReactElement {
  const { editor } = useWorkbench();
  const views = editor.canvas.selectedViews;
  const choices = useLayerRows(editor).map(({ id = BASE, name }) => ({ value: id, label: name }));
  return (
    <Section title="Layer">
      <Dropdown
        label="Layer"
        choices={choices}
        value={common(views, (view) => outermostView(view).model.layer ?? BASE)}
        onChange={(id) =>
          editor.domain.execute(moveToLayerCommand(views, id === BASE ? undefined : id))
        }
      />
    </Section>
  );
}

/** Which layer the selection is on. Nothing while the diagram has only the one. */
export function SelectionLayerSection(): ReactElement | null {
  const { domain, diagramId = '' } = useWorkbench().editor;
  return layersOf(domain.store, diagramId).length > 0 ? <LayerChoice /> : null;
}
