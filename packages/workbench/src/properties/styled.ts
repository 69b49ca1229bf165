import { ConnectionPart, NodePart, tableOf, withinGroups, type Editor } from '@armature/core';
import { createContext, useContext } from 'react';
import { Subjects } from './styling';

/** The selected views, with groups opened up, sorted for the sections that style them. */
interface StyledViews {
  readonly all: Subjects;
  readonly nodes: Subjects<NodePart>;
  readonly connections: Subjects<ConnectionPart>;
  readonly lined: Subjects<NodePart | ConnectionPart>;
  readonly areInTable: boolean;
}

function styledViewsOf(editor: Editor): StyledViews {
  const selected = editor.canvas.selectedViews;
  const views = withinGroups(selected);
  const nodes = views.filter((part) => part instanceof NodePart);
  const connections = views.filter((part) => part instanceof ConnectionPart);
  return {
    all: new Subjects(editor, views),
    nodes: new Subjects(editor, nodes),
    connections: new Subjects(editor, connections),
    lined: new Subjects(editor, [...nodes, ...connections]),
    areInTable: selected.every(
      ({ model, domain }) => model.kind === 'node' && tableOf(domain.store, model),
    ),
  };
}

/** Sorts a selection, which may be very large, at most once for each render of the panel. */
export class Styled {
  private sorted: StyledViews | undefined;

  constructor(private readonly editor: Editor) {}

  get views(): StyledViews {
    return (this.sorted ??= styledViewsOf(this.editor));
  }
}

export const StyledContext = createContext<Styled | undefined>(undefined);

export function useStyled(): StyledViews {
  const styled = useContext(StyledContext);
  if (!styled) throw new Error('This component belongs in the properties panel.');
  return styled.views;
}
