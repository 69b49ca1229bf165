import nodesText from 'lucide-static/icon-nodes.json?raw';
import tagsText from 'lucide-static/tags.json?raw';
import { entriesOf, titleOf, type ListedIcon } from './catalogue';
import { iconPathOf, type SvgElement } from './path-data';

const nodes: Readonly<Record<string, readonly SvgElement[]>> = JSON.parse(nodesText);
const tags: Readonly<Record<string, readonly string[]>> = JSON.parse(tagsText);

const FIRST = `user users server database cloud globe monitor laptop smartphone router
  shield lock key-round mail file-text folder settings cpu hard-drive package`.split(/\s+/);

export const icons: readonly ListedIcon[] = entriesOf(nodes, FIRST).map(([id, elements]) => {
  const name = titleOf(id);
  return { name, tags: tags[id] ?? [], icon: () => ({ name, path: iconPathOf(elements) }) };
});
