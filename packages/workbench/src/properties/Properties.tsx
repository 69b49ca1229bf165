import { useUpdates } from '@armature/canvas';
import {
  onEdit,
  type CustomSection,
  type PropertyPage,
  type SectionProps,
  type ShownSection,
} from '@armature/core';
import { useRef, type ComponentType, type ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { Splitter, usePanelSize } from '../controls/Splitter';
import { Tabbed } from '../controls/Tabbed';
import { FieldRow, FieldRows } from './FieldRow';
import { PanelHeader } from './PanelHeader';
import { Boundary } from '../controls/Boundary';
import { useCommitOnSelection, useSelectionKey } from './selection-hooks';
import { Styled, StyledContext } from './styled';

interface Shown<Section> {
  readonly section: Section;
  readonly page: PropertyPage;
  readonly selection: unknown;
}

function ComponentSection({ section, page, selection }: Shown<CustomSection>): ReactElement {
  const { editor } = useWorkbench();
  // The kernel knows no React, and so holds the component without its type.
  const Component = section.Component as ComponentType<SectionProps>;
  const content = (
    <Component {...{ editor }} subjects={page.subjects} isReadOnly={page.isReadOnly} />
  );
  const report = (error: unknown): void =>
    editor.domain.faults.reportThrow(section, `the section “${section.id}”`, error);
  const isWorkbenchOwn = section.showsFor !== undefined;
  return (
    <Boundary attempt={selection} onError={report}>
      {isWorkbenchOwn ? (
        content
      ) : (
        <div className="property-section extension-section">{content}</div>
      )}
    </Boundary>
  );
}

function SectionView({ section, page, selection }: Shown<ShownSection>): ReactElement {
  if (section.kind === 'text') return <FieldRow field={section.field} selection={selection} />;
  if (section.kind === 'custom') {
    return <ComponentSection section={section.section} {...{ page, selection }} />;
  }
  const rows = <FieldRows fields={section.fields} selection={selection} />;
  if (section.kind === 'fields') return rows;
  return (
    <section className="property-table" aria-label="All properties">
      {rows}
    </section>
  );
}

export function Properties(): ReactElement {
  const { editor, properties: sheet } = useWorkbench();
  const { canvas, domain } = editor;
  const panel = useRef<HTMLElement>(null);
  // Once for each edit, and not for each stage of a long one.
  const edits = { subscribe: (listener: () => void) => onEdit(domain, listener) };
  useUpdates(editor.selectionChanged, canvas.contentsChanged, edits, sheet.tabChosen);
  useCommitOnSelection(editor, panel);
  const selection = useSelectionKey(editor);
  const isCompact = useUi((ui) => ui.isCompact);
  const [width, setWidth] = usePanelSize('rightWidth');
  const page = sheet.read();
  return (
    <aside
      ref={panel}
      className="panel properties"
      aria-label="Properties"
      style={isCompact ? undefined : { width }}
    >
      <PanelHeader page={page} selection={selection} />
      <Tabbed
        label="Property tabs"
        tabs={page.tabs}
        openTab={page.openTab}
        onChoose={(id) => sheet.chooseTab(id)}
      >
        <StyledContext value={new Styled(editor)}>
          {page.sections.map((section) => (
            <SectionView key={section.id} {...{ section, page, selection }} />
          ))}
        </StyledContext>
      </Tabbed>
      {!isCompact && (
        <Splitter
          label="Width of the properties"
          edge="left"
          least={252}
          most={640}
          onResize={setWidth}
        />
      )}
    </aside>
  );
}
