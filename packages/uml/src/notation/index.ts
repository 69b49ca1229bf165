// What a reader of files needs in order to draw a model.

export { DiagramBuilder, type EdgeOptions, type LabelName, type NodeOptions } from './builder';
export { PORT_LINES } from '../structures/interfaces';
