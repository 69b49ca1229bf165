import { actions, withPrecedence, type Extension } from '@armature/core';
import {
  ArrowDown,
  ArrowUp,
  ArrowUpToLine,
  ArrowDownToLine,
  ArrowLeftToLine,
  ArrowRightToLine,
  BetweenHorizontalEnd,
  Bold,
  Italic,
  List,
  ListOrdered,
  Table,
  Trash2,
  SquareMousePointer,
  Underline,
} from 'lucide-react';
import { actionIcons } from '../../controls/Icon';
import { selectionSections } from '../../properties/contributing';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { CellPasting } from './CellPasting';
import './content.css';
import { IconDrawer, findIconAction } from './icons/IconDrawer';
import { TableSection } from './TableSection';
import { textActions } from './text-actions';

/** Text formatting, tables and the drawer of icons. */
export function contentFeature(workbench: () => Workbench): Extension {
  return [
    actions.of(...textActions, findIconAction(workbench)),
    // Ahead of other features' drawers.
    withPrecedence(
      'high',
      slotContents.of(
        { id: 'icons', slot: 'palette', Component: IconDrawer },
        { id: 'cellPasting', slot: 'page', Component: CellPasting },
      ),
    ),
    selectionSections({
      id: 'armature.rowsAndColumns',
      after: 'armature.arrange',
      Component: TableSection,
    }),
    actionIcons.of({
      'lane-add': BetweenHorizontalEnd,
      bold: Bold,
      italic: Italic,
      underline: Underline,
      'list-bullet': List,
      'list-number': ListOrdered,
      'table-rowAbove': ArrowUpToLine,
      'table-rowBelow': ArrowDownToLine,
      'table-columnLeft': ArrowLeftToLine,
      'table-columnRight': ArrowRightToLine,
      'table-deleteRow': Trash2,
      'table-deleteColumn': Trash2,
      'table-rowUp': ArrowUp,
      'table-rowDown': ArrowDown,
      'table-selectRow': SquareMousePointer,
      'table-header': Table,
    }),
  ];
}
