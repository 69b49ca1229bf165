import { tidy } from '@armature/geometry';
import { UNWRITABLE, escaped } from '../xml-printing';

type Attributes = Readonly<Record<string, string | number | undefined>>;

export function escapeXml(text: string): string {
  return escaped(text.replaceAll(UNWRITABLE, '\ufffd'), /[&<>"\n]/g);
}

/** Attribute values are escaped here. `content` is markup already. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? tidy(value) : escapeXml(value)}"`;
  });
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}
