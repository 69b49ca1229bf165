// A module of its own, so that the page fetches the code for layout on first use.
export { layOut } from '@armature/layout';
