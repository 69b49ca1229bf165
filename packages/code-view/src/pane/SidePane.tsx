import { useUpdates } from '@armature/canvas';
import { Splitter, usePanelSize } from '@armature/workbench';
import type { CSSProperties, ReactNode } from 'react';
import { PreviewPage } from '../pending/PreviewPage';
import type { ProjectProps } from '../project';
import './pane.css';
import { ProblemsPage } from './ProblemsPage';
import { TextPage } from './TextPage';

const USUAL_WIDTH = 440;
const PAGES = { text: TextPage, preview: PreviewPage, problems: ProblemsPage };

export function SidePane({ project }: ProjectProps): ReactNode {
  const { pane } = project;
  const [width = USUAL_WIDTH, setWidth] = usePanelSize('sourceWidth');
  useUpdates(pane.changed);
  if (!pane.page) return null;

  const Page = PAGES[pane.page];
  const style = { '--pane-width': `${width}px` } as CSSProperties;
  return (
    <section className="side-panel source-pane" aria-label="Source" style={style}>
      <Page project={project} />
      <Splitter
        label="Width of the source pane"
        edge="left"
        least={240}
        most={1200}
        onResize={setWidth}
      />
    </section>
  );
}
