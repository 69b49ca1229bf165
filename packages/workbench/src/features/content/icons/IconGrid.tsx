import { creationTool, type ToolItem } from '@armature/core';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { IconButton } from '../../../controls/buttons';
import { ToolButton } from '../../../panels/palette/ToolButton';
import type { ListedIcon } from './catalogue';

const COLUMNS = 5;
const PAGE_SIZE = 4 * COLUMNS;
const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS,
  ArrowDown: COLUMNS,
};

function entryOf(listed: ListedIcon): ToolItem {
  const { name } = listed;
  const factory = { type: 'icon', label: name, icon: listed.icon() };
  const sample = { kind: 'node', ...factory } as const;
  const tool = creationTool(factory);
  return { kind: 'tool', id: `icon/${name}`, label: name, sample, tool: () => tool };
}

function onKeyDown(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (step === undefined) return;
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
  event.preventDefault();
}

/** One page of icons at a time. It is one tab stop, and the arrow keys move within it. */
export function IconGrid({ icons }: { icons: readonly ListedIcon[] }): ReactElement {
  const [start, setStart] = useState(0);
  const end = Math.min(start + PAGE_SIZE, icons.length);
  const entries = useMemo(() => icons.slice(start, end).map(entryOf), [icons, start, end]);
  return (
    <>
      <div
        className="palette-drawer"
        role="group"
        aria-label="Icons found"
        onKeyDownCapture={onKeyDown}
      >
        {entries.map((entry, index) => (
          <ToolButton key={entry.id} item={entry} excludeFromTabOrder={index > 0} />
        ))}
      </div>
      <div className="icon-pager">
        <IconButton
          label="Previous icons"
          isDisabled={start === 0}
          onPress={() => setStart(start - PAGE_SIZE)}
        >
          <ChevronLeft />
        </IconButton>
        <span aria-live="polite">
          {icons.length > 0 ? `${start + 1}–${end} of ${icons.length}` : 'No icon matches'}
        </span>
        <IconButton
          label="Next icons"
          isDisabled={end === icons.length}
          onPress={() => setStart(end)}
        >
          <ChevronRight />
        </IconButton>
      </div>
    </>
  );
}
