import { FigureIcon } from '@armature/canvas';
import type { NodeRecord, RecordKind } from '@armature/model';
import { Tag } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../../context';
import { sampleOf } from '../../controls/samples';

/** In CSS pixels. */
const ICON_SIZE = { width: 14, height: 12 };

interface Props extends Pick<NodeRecord, 'type' | 'icon'> {
  readonly kind: RecordKind;
}

/** A small picture of a type of view. */
export function RowIcon({ kind, type, icon }: Props): ReactElement {
  const { editor } = useWorkbench();
  const theme = useTheme();
  const figure = useMemo(() => {
    if (kind === 'edge') return sampleOf(editor, { kind, type }, ICON_SIZE);
    return kind === 'node' ? sampleOf(editor, { kind, type, icon }, ICON_SIZE) : undefined;
  }, [editor, kind, type, icon]);
  return figure ? <FigureIcon figure={figure} theme={theme} width={18} height={18} /> : <Tag />;
}
