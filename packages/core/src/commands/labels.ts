/**
 * The labels of the edits that are announced with a sentence of their own. Those who make such a
 * command and the narration both take its label from here, so that it can be reworded.
 */
export const EditLabel = {
  connect: 'Connect',
  group: 'Group',
  layOut: 'Lay out',
  move: 'Move',
  reconnect: 'Reconnect',
  relabel: 'Edit label',
  resize: 'Resize',
  rotate: 'Rotate',
  rotateLeft: 'Rotate left',
  rotateRight: 'Rotate right',
  ungroup: 'Ungroup',
} as const;
