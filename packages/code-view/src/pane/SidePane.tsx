import { useUpdates } from '@armature/canvas';
import { useWorkbench } from '@armature/workbench';
import { useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { useMove } from 'react-aria/useMove';
import { PreviewPage } from '../pending/PreviewPage';
import type { ProjectProps } from '../project';
import './pane.css';
import { ProblemsPage } from './ProblemsPage';
import { TextPage } from './TextPage';

/** In CSS pixels. The style sheet also keeps it from crowding out the canvas. */
const WIDTH = { least: 240, usual: 440, most: 1200, keyStep: 24 };
const PREFERENCE = 'sourceWidth';
const PAGES = { text: TextPage, preview: PreviewPage, problems: ProblemsPage };

export function SidePane({ project }: ProjectProps): ReactNode {
  const { pane } = project;
  const { preferences } = useWorkbench();
  const element = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(() => Number(preferences.recall(PREFERENCE)) || WIDTH.usual);
  const { moveProps } = useMove({
    onMoveStart: () => setWidth(element.current?.offsetWidth ?? width),
    onMove({ deltaX, pointerType }) {
      const step = deltaX * (pointerType === 'keyboard' ? WIDTH.keyStep : 1);
      setWidth((now) => Math.min(Math.max(now - step, WIDTH.least), WIDTH.most));
    },
    onMoveEnd: () =>
      requestAnimationFrame(() =>
        preferences.remember(PREFERENCE, String(element.current?.offsetWidth)),
      ),
  });
  useUpdates(pane.changed);
  if (!pane.page) return null;

  const Page = PAGES[pane.page];
  const style = { '--pane-width': `${width}px` } as CSSProperties;
  return (
    <section ref={element} className="side-panel source-pane" aria-label="Source" style={style}>
      <Page project={project} />
      <div
        className="source-splitter"
        role="separator"
        tabIndex={0}
        aria-label="Width of the source pane"
        aria-orientation="vertical"
        aria-valuenow={Math.round(width)}
        aria-valuemin={WIDTH.least}
        aria-valuemax={WIDTH.most}
        {...moveProps}
      />
    </section>
  );
}
