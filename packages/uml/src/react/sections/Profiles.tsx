import { find, type ElementRecord, type ProviderContext } from '@armature/api';
import type { ComponentSection, SectionProps } from '@armature/api/react';
import type { ReactElement } from 'react';
import { elementOf, elementsOf, isA, isUnresolved, ownersOf } from '../../model';
import { chooseProfile } from '../../profiles/actions';
import { profileRemovalEdits } from '../../profiles/applying';

/** The selected element or, with nothing selected, the diagram's owner. */
function elementOfSubject({
  element,
  view,
  diagram,
  model,
}: ProviderContext): ElementRecord | undefined {
  return element ?? (view ? undefined : find(model, 'element', diagram?.parent));
}

function Profiles({ subjects: [subject], editor, isReadOnly }: SectionProps): ReactElement {
  const { model } = editor;
  const element = subject && elementOfSubject(subject);
  const around = element ? [element, ...ownersOf(model, element)] : [];
  const applications = around.flatMap((one) => elementsOf(model, one, 'profileApplication'));
  const apply = (): Promise<void> =>
    chooseProfile(editor).catch((error: unknown) =>
      editor.inform(error instanceof Error ? error.message : String(error)),
    );
  return (
    <fieldset className="uml-section" disabled={isReadOnly}>
      <legend>Profiles</legend>
      {applications.length === 0 && (
        <p>Stereotypes come from profiles, and none is applied here.</p>
      )}
      {applications.map((application) => {
        const profile = elementOf(model, application, 'appliedProfile');
        const name = profile?.name ?? 'No name';
        return (
          <div key={application.id} className="uml-profile">
            <span>{profile && isUnresolved(profile) ? `${name} (not found)` : name}</span>
            <button
              type="button"
              aria-label={`Remove ${name}`}
              onClick={() => editor.edit('Remove profile', profileRemovalEdits(model, application))}
            >
              Remove
            </button>
          </div>
        );
      })}
      <button type="button" onClick={() => void apply()}>
        Apply profile…
      </button>
    </fieldset>
  );
}

export const profilesSection: ComponentSection = {
  id: 'uml.profiles',
  tab: 'stereotypes',
  after: 'uml.stereotypes',
  enablesFor: 1,
  when: { test: (subject) => isA(elementOfSubject(subject), 'Element') },
  Component: Profiles,
};
