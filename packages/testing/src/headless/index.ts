export { HeadlessEditor, type HeadlessOptions, type Held, type Place } from './headless-editor';
export { ManualClock } from './manual-clock';
