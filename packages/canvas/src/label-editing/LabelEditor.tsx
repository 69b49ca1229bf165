import { ViewPart } from '@armature/core';
import { useState, type ReactElement } from 'react';
import type { FieldProps, TextRange } from './field-props';
import './label-editing.css';
import { PlainField } from './PlainField';
import { useRichField, type RichFieldModule } from './use-rich-field';
import { useUpdates } from '../use-updates';

type Props = Pick<FieldProps, 'surface' | 'theme'>;

function firstRangeOf({ isTypedOver, text }: FieldProps['session']): TextRange | undefined {
  return isTypedOver ? { start: text.length, end: text.length } : undefined;
}

function LabelField({
  rich,
  ...field
}: FieldProps & { readonly rich: RichFieldModule | undefined }): ReactElement {
  const [beganPlain] = useState(rich === undefined);
  const [firstRange] = useState(() => firstRangeOf(field.session));
  const [range, setRange] = useState<TextRange>();
  if (field.session.complete)
    return <PlainField {...field} isRelieved={false} onHandOver={setRange} />;
  if (rich && (range || !beganPlain))
    return <rich.RichField {...field} range={range ?? firstRange} />;
  return <PlainField {...field} isRelieved={rich !== undefined} onHandOver={setRange} />;
}

/** The text field for editing in place, while there is such an edit. */
export function LabelEditor({ surface, theme }: Props): ReactElement | null {
  const { directEdit } = surface.viewer.domain;
  const rich = useRichField(surface.viewer);
  useUpdates(directEdit.changed);
  const { session } = directEdit;
  if (!(session?.part instanceof ViewPart)) return null;
  const { part } = session;
  return <LabelField key={session.id} {...{ surface, theme, session, part, rich }} />;
}
