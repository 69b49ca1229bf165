// Keeps the editor's selection and the pane's caret on the same declaration.

import { viewsOfElement, type EditPart } from '@armature/core';
import type { Unsubscribe } from '@armature/model';
import type { Project } from '../project';

/** In milliseconds. A caret that is on its way somewhere selects nothing. */
const CARET_REST = 70;

/** The shape or row of a feature on the open diagram, or else the line that stands for it. */
export function partOf(
  { workbench: { editor }, session }: Project,
  url: string,
): EditPart | undefined {
  const { canvas, model, diagramId } = editor;
  const element = session.elementOf(url);
  if (!element || diagramId === undefined) return undefined;
  const lines = model
    .viewsIn(diagramId)
    .filter((view) => view.kind === 'edge' && session.urlOf(view.element ?? '') === url);
  const views = viewsOfElement(model, element.id).filter(({ hidden }) => !hidden);
  const isField = url.startsWith('feature:field:');
  const candidates = isField ? [...lines, ...views] : views;
  return canvas.selectableParts(candidates.map(({ id }) => id))[0];
}

export function linkSelection(project: Project): Unsubscribe {
  const { pane, session, service } = project;
  const { editor } = project.workbench;
  let isFollowingCaret = false;
  let timer: number | undefined;
  let wasOpen = pane.page !== undefined;

  function selectedUrl(): string | undefined {
    const element = editor.selectedElements.at(-1);
    return element && session.urlOf(element.id);
  }

  function followSelection(): void {
    if (isFollowingCaret || pane.page === undefined) return;
    clearTimeout(timer);
    const url = selectedUrl();
    if (url === undefined) pane.mark(undefined);
    else project.run(pane.showFeature(url));
  }

  async function followCaret(): Promise<void> {
    const { buffer } = pane;
    if (!buffer) return;
    const offset = buffer.offsetAt(buffer.state.selection.main.head);
    const urls = (await service.featuresAt(buffer.path, offset)).toReversed();
    if (editor.domain.work.isPaused) return;
    const url = urls.find((each) => partOf(project, each));
    const part = url === undefined ? undefined : partOf(project, url);
    if (part) {
      isFollowingCaret = true;
      editor.canvas.selection.set([part]);
      isFollowingCaret = false;
      editor.canvas.reveal(part);
    }
    pane.mark(url === undefined ? undefined : await service.placeOf(url));
  }

  async function followFiles(): Promise<void> {
    await pane.refresh();
    const url = selectedUrl();
    if (url === undefined) return;
    // A file that has been renamed is shown under its new name.
    if (pane.buffer) pane.mark(await service.placeOf(url));
    else await pane.showFeature(url);
  }

  const stops = [
    editor.selectionChanged.subscribe(followSelection),
    session.filesChanged.subscribe(() => project.run(followFiles())),
    pane.caretMoved.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => project.run(followCaret()), CARET_REST);
    }),
    pane.changed.subscribe(() => {
      const hasOpened = !wasOpen && pane.page !== undefined;
      wasOpen = pane.page !== undefined;
      if (hasOpened) followSelection();
    }),
    () => clearTimeout(timer),
  ];
  followSelection();
  return () => stops.forEach((stop) => stop());
}
