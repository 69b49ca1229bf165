import { Parser } from 'htmlparser2';

/** What an HTML entity such as `&amp;` or `&#35;` stands for. An unknown one stands for itself. */
export function entityText(entity: string): string {
  let text = '';
  new Parser({ ontext: (part) => (text += part) }).end(entity);
  return text;
}
