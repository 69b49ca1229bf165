import { useState, type ReactElement, type ReactNode } from 'react';
import { PathLabel } from '../PathLabel';
import type { ProjectProps } from '../project';

const PAGE = 100;

interface Place {
  readonly path: string;
  /** Without one, there is no text to go to. */
  readonly line: number | undefined;
  readonly text: ReactNode;
}

/** Places in the source, each of which leads there. */
export function PlaceList({
  project,
  places,
}: ProjectProps & { places: readonly Place[] }): ReactElement {
  const [shown, setShown] = useState(PAGE);
  function goTo({ path, line }: Place): void {
    project.pane.turnTo('text');
    project.run(project.pane.showFile(path, line));
  }

  return (
    <ul className="source-places">
      {places.slice(0, shown).map((place, index) => (
        <li key={index}>
          <button type="button" disabled={place.line === undefined} onClick={() => goTo(place)}>
            <PathLabel path={place.path} line={place.line} /> <span>{place.text}</span>
          </button>
        </li>
      ))}
      {places.length > shown && (
        <li>
          <button type="button" onClick={() => setShown(shown + PAGE)}>
            Show more of the other {(places.length - shown).toLocaleString('en')}
          </button>
        </li>
      )}
    </ul>
  );
}
