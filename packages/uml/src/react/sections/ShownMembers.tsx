import { find, type ModelReader, type ViewRecord } from '@armature/api';
import type { ComponentSection, SectionProps } from '@armature/api/react';
import type { ReactElement } from 'react';
import { elementOf } from '../../model';
import { listsOf, rowsOf, showing } from '../../notation/member-choice';
import { LISTS } from '../../notation/rows';

function nameOf(model: ModelReader, view: ViewRecord): string {
  const member = find(model, 'element', view.element);
  if (!member) return Object.values(LISTS).find(({ id }) => id === view.type)?.name ?? '';
  return member.name ?? elementOf(model, member, 'definingFeature')?.name ?? 'No name';
}

function ShownMembers({ subjects: [subject], editor }: SectionProps): ReactElement | null {
  const { model } = editor;
  if (!subject?.view) return null;
  const box = (view: ViewRecord, isDisabled = false): ReactElement => (
    <label className="uml-check">
      <input
        type="checkbox"
        checked={!view.hidden}
        disabled={isDisabled || subject.view?.locked}
        onChange={({ target }) => editor.edit('Choose members', showing([view], target.checked))}
      />
      <span>{nameOf(model, view)}</span>
    </label>
  );
  return (
    <fieldset className="uml-section">
      <legend>Shown in this view</legend>
      {listsOf(model, subject.view).map((list) => (
        <div key={list.id}>
          {box(list)}
          <ul>
            {rowsOf(model, list).map((row) => (
              <li key={row.id}>{box(row, list.hidden)}</li>
            ))}
          </ul>
        </div>
      ))}
    </fieldset>
  );
}

export const shownMembers: ComponentSection = {
  id: 'uml.shownMembers',
  tab: 'general',
  after: 'uml.general',
  enablesFor: 1,
  when: { test: ({ model, view }) => view !== undefined && listsOf(model, view).length > 0 },
  Component: ShownMembers,
};
