/** The types of diagram that show ports and parts. */
export const STRUCTURE_DIAGRAMS = ['component', 'compositeStructure', 'deployment'];
