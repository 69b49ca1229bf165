import { UNSAFE_LINK_REFUSAL, describeLink, setFieldsCommand, typedUrl } from '@armature/core';
import { diagramsOf, sameValue, type Link } from '@armature/model';
import { Files, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { MenuTrigger } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { IconButton } from '../../controls/buttons';
import { Item, MenuPopover } from '../../controls/menus';
import { TextField } from '../../controls/TextField';
import { Section } from '../../properties/fields';
import { LINK_FIELD_NAME } from './links';

/** One field takes an address or the name of a diagram. */
export function LinkSection(): ReactElement {
  const { editor, surface } = useWorkbench();
  const { canvas, domain, diagramId } = editor;
  const [refused, setRefused] = useState<{ text: string; selection: unknown }>();
  const views = canvas.selectedViews;
  const first = views[0]?.model.link;
  const isMixed = views.some(({ model }) => !sameValue(model.link, first));
  const link = isMixed ? undefined : first;
  const others = diagramsOf(domain.store).filter(({ id }) => id !== diagramId);
  const refusedText = refused?.selection === canvas.selection.parts ? refused.text : undefined;

  function setLink(next: Link | undefined): void {
    setRefused(undefined);
    domain.execute(setFieldsCommand(next ? 'Set link' : 'Remove link', views, { link: next }));
  }

  function commit(text: string): void {
    const typed = text.trim();
    const diagram = others.find(({ name }) => name.toLowerCase() === typed.toLowerCase());
    const url = typedUrl(typed);
    if (diagram) setLink({ diagram: diagram.id });
    else if (url !== undefined) setLink({ url });
    else if (typed === '') setLink(undefined);
    else setRefused({ text, selection: canvas.selection.parts });
  }

  const shown = link && ('url' in link ? link.url : describeLink(link, domain.store));
  return (
    <Section title="Link">
      <div className="property-row property-row-tight link-row">
        <TextField
          name={LINK_FIELD_NAME}
          className="text-field"
          label="Link"
          placeholder={isMixed ? 'Mixed' : 'Web address or diagram'}
          aria-invalid={refusedText !== undefined}
          value={refusedText ?? shown ?? ''}
          onCommit={commit}
          onDone={() => surface.focus()}
        />
        {others.length > 0 && (
          <MenuTrigger>
            <IconButton label="Link to a diagram">
              <Files />
            </IconButton>
            <MenuPopover label="Link to a diagram" placement="bottom end">
              {others.map(({ id, name }) => (
                <Item
                  key={id}
                  label={name}
                  icon="diagrams"
                  onAction={() => setLink({ diagram: id })}
                />
              ))}
            </MenuPopover>
          </MenuTrigger>
        )}
        {(link || isMixed) && (
          <IconButton label="Remove link" onPress={() => setLink(undefined)}>
            <X />
          </IconButton>
        )}
      </div>
      {refusedText !== undefined && (
        <p className="hint field-error" role="alert">
          {UNSAFE_LINK_REFUSAL}
        </p>
      )}
    </Section>
  );
}
