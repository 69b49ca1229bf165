import { TopicWarnings } from '../../warnings';

/** Each is followed by a list of what it concerns. */
const LEADS = {
  model: 'draw.io has no model, so the file holds only what the diagrams show of',
  figure: 'These kinds of shape were written as drawings of themselves',
  line: 'These kinds of connection were written as plain lines',
  head: 'These arrowheads were written as the nearest that draw.io has',
  markup:
    'These labels have changed, and no longer have their links, tables, pictures, typefaces or highlights',
  link: 'These links are not to the web or to mail, and were left out',
  other: 'draw.io has no place for',
};

export class Losses extends TopicWarnings<keyof typeof LEADS> {
  constructor() {
    super(LEADS);
  }
}
