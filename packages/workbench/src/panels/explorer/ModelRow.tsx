import { diagramTypes, typeNameOf, viewTypeFor, type Editor, type RowRecord } from '@armature/core';
import { RESOURCE, resourceOf } from '@armature/model';
import { Box, Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { Icon } from '../../controls/Icon';
import { RowIcon } from '../trees/RowIcon';
import { TreeRow, type RowProps } from '../trees/Tree';

function RecordIcon({ record }: { record: RowRecord }): ReactElement {
  const { domain } = useWorkbench().editor;
  const icon =
    record.kind === 'diagram'
      ? (domain.config.find(diagramTypes, record.type)?.icon ?? 'diagrams')
      : domain.types.typesOf(record, domain.store).find((type) => type.icon)?.icon;
  const view = icon === undefined && record.kind === 'element' && viewTypeFor(domain, record);
  if (view) return <RowIcon kind={view.kind} type={view.type} />;
  return <span className="outline-glyph">{icon ? <Icon name={icon} /> : <Box />}</span>;
}

function kindOf({ domain }: Editor, record: RowRecord): string {
  if (record.kind === 'element') return typeNameOf(domain, record);
  return domain.config.find(diagramTypes, record.type)?.name ?? 'Diagram';
}

export function ModelRow(props: RowProps): ReactElement | null {
  const { editor } = useWorkbench();
  const { model: record, name } = props.part;
  if (record.kind !== 'element' && record.kind !== 'diagram') return null;
  const kind = kindOf(editor, record);
  const isCopy = resourceOf(editor.model, record.id) !== undefined;
  const notes = [kind === name ? '' : kind, isCopy ? 'read-only' : ''].filter(Boolean).join(', ');
  const { search } = editor.explorer ?? {};
  return (
    <TreeRow
      {...props}
      title={notes === '' ? name : `${name} (${notes})`}
      aria-description={notes || undefined}
      aria-current={record.id === editor.diagramId || undefined}
      data-kind={record.type === RESOURCE ? RESOURCE : record.kind}
      data-copy={isCopy}
      data-match={search?.ids.includes(record.id)}
    >
      <RecordIcon record={record} />
      <span className="outline-text">{name}</span>
      {record.type === RESOURCE && <Lock className="outline-mark" />}
    </TreeRow>
  );
}
