import { useUpdates } from '@armature/canvas';
import { LiveValidation, type Extension } from '@armature/core';
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { useWorkbench } from '../../context';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { ownPanels } from '../bottom-panels/state';
import { Markers } from './Markers';
import { ProblemList } from './ProblemList';
import './problems.css';
import { SeverityIcon } from './SeverityIcon';

/** Validates while the editor is shown, and shows what is found on the canvas and in a list. */
export function problemsFeature(workbench: () => Workbench): Extension {
  let live: LiveValidation | undefined;
  const validation = (): LiveValidation => (live ??= new LiveValidation(workbench().editor.domain));

  function OnPage(): ReactNode {
    // Without panels the canvas is a bare picture, with no list to explain a marker.
    const hasPanels = useWorkbench().outline !== undefined;
    useEffect(() => (hasPanels ? validation().start() : undefined), [hasPanels]);
    return hasPanels && <Markers validation={validation()} />;
  }

  function Counts(): ReactElement[] {
    useUpdates(validation().changed);
    const { problems } = validation();
    return (['error', 'warning'] as const)
      .filter((severity) => problems.count(severity) > 0)
      .map((severity) => (
        <span key={severity} className="problem-count">
          <SeverityIcon severity={severity} /> {problems.count(severity).toLocaleString('en')}
        </span>
      ));
  }

  return [
    slotContents.of({ id: 'problems', slot: 'page', Component: OnPage }),
    ownPanels.of({
      id: 'problems',
      label: 'Problems',
      isOffered: () => validation().isAvailable,
      Status: Counts,
      Component: () => <ProblemList validation={validation()} />,
    }),
  ];
}
