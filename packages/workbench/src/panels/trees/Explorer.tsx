import {
  deleteExplored,
  showOnDiagram,
  typeNameOf,
  viewTypeFor,
  type ModelViewer,
} from '@armature/core';
import type { ElementRecord } from '@armature/model';
import { Box } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { Icon } from '../../controls/Icon';
import { RowIcon } from './RowIcon';
import { Tree, TreeRow, type RowProps } from './Tree';

function ElementIcon({ element }: { element: ElementRecord }): ReactElement {
  const { domain } = useWorkbench().editor;
  const icon = domain.types.typesOf(element, domain.store).find((type) => type.icon)?.icon;
  const view = icon === undefined ? viewTypeFor(domain, element) : undefined;
  if (view) return <RowIcon kind={view.kind} type={view.type} />;
  return <span className="outline-glyph">{icon ? <Icon name={icon} /> : <Box />}</span>;
}

function ElementRow(props: RowProps): ReactElement | null {
  const { domain } = useWorkbench().editor;
  const { model, name } = props.part;
  if (model.kind !== 'element') return null;
  const type = typeNameOf(domain, model);
  return (
    <TreeRow {...props} aria-description={type === name ? undefined : type}>
      <ElementIcon element={model} />
      <span className="outline-text">{name}</span>
    </TreeRow>
  );
}

/** The document's elements as a tree. What is selected here is shown in the properties. */
export function Explorer({ tree }: { tree: ModelViewer }): ReactElement {
  const { editor, surface } = useWorkbench();
  const onKey = useCallback(
    ({ key }: KeyboardEvent): boolean => {
      const id = tree.selection.primary?.modelId;
      if (id === undefined) return false;
      if (key === 'Enter') {
        if (showOnDiagram(editor, id)) surface.focus();
      } else if (key === 'Delete' || key === 'Backspace') deleteExplored(editor);
      else return false;
      return true;
    },
    [editor, surface, tree],
  );
  return <Tree tree={tree} label="Model" Row={ElementRow} onKey={onKey} />;
}
