import { TopicWarnings } from '../../warnings';

/** Each is followed by a list of what it concerns. */
const LEADS = {
  box: 'These shapes do not read as classes, and were left as drawn',
  line: 'These lines do not read as relationships between classes, and were left as drawn',
  name: 'These rows have no form that is known, so each is a member’s whole name',
  comment: 'These rows say nothing of a member, and are now in a comment on their class',
  unseen: 'These members are in the model, but an enumeration shows only its literals',
  data: 'These rows, cells and labels had a link, a tooltip or data, which is left out',
  hidden: 'These rows and cells were hidden, and are now part of what their class says',
  label: 'These labels on lines stay plain text',
};

/** What a conversion could not read. */
export class Findings extends TopicWarnings<keyof typeof LEADS> {
  constructor() {
    super(LEADS);
  }
}
