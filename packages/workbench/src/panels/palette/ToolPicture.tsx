import { FigureIcon } from '@armature/canvas';
import type { ToolItem, ToolSample } from '@armature/core';
import { useEffect, useMemo, useReducer, type ReactElement } from 'react';
import { useTheme, useWorkbench } from '../../context';
import { Icon, iconNamed } from '../../controls/Icon';
import { sampleOf } from '../../controls/samples';

/** In CSS pixels: the picture's box, and the room in it for a sample figure. */
const SIZES = {
  small: { box: { width: 22, height: 20 }, room: { width: 18, height: 14 } },
  large: { box: { width: 36, height: 30 }, room: { width: 28, height: 22 } },
};

type Size = keyof typeof SIZES;
type Pictured = Pick<ToolItem, 'label' | 'smallIcon' | 'largeIcon' | 'sample'>;

function Sample({ sample, size }: { sample: ToolSample; size: Size }): ReactElement {
  const { editor } = useWorkbench();
  const { box, room } = SIZES[size];
  const { measurer } = editor.domain.notation;
  const [fontsLoaded, countFont] = useReducer((count: number) => count + 1, 0);
  useEffect(() => measurer.onFontLoaded?.(countFont), [measurer]);
  const figure = useMemo(
    () => sampleOf(editor, sample, room),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- Its text is measured in those fonts.
    [editor, sample, room, fontsLoaded],
  );
  return <FigureIcon figure={figure} theme={useTheme()} {...box} />;
}

/** A tool's icon, or else a sample of what it makes, or else the start of its label. */
export function ToolPicture({ item, size }: { item: Pictured; size: Size }): ReactElement {
  const { smallIcon, largeIcon, sample, label } = item;
  const { editor } = useWorkbench();
  const icons = size === 'small' ? [smallIcon, largeIcon] : [largeIcon, smallIcon];
  const icon = icons.find((one) => (typeof one === 'string' ? iconNamed(editor, one) : one));
  return (
    <span className="palette-picture" data-size={size} aria-hidden>
      {icon ? (
        <Icon name={icon} />
      ) : sample ? (
        <Sample {...{ sample, size }} />
      ) : (
        Array.from(label).slice(0, 2)
      )}
    </span>
  );
}
