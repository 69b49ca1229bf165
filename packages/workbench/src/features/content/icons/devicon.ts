import setText from '@iconify-json/devicon-plain/icons.json?raw';
import { entriesOf, titleOf, type ListedIcon } from './catalogue';
import { iconPathOf } from './path-data';

interface IconifySet {
  readonly width: number;
  readonly icons: Readonly<Record<string, { readonly body: string; readonly hidden?: boolean }>>;
}

const set: IconifySet = JSON.parse(setText);

/** An icon is one path in one colour. The few logos that need more are left out. */
const ONE_PATH =
  /^<path(?: (?:fill|fill-rule|clip-rule)="\w+")* d="([^"]+)"(?: clip-rule="\w+")?\/>$/;

const WORDMARK = '-wordmark';

const FIRST = `amazonwebservices azure googlecloud docker kubernetes terraform git linux postgresql
  mongodb redis graphql java python javascript typescript nodejs go csharp android`.split(/\s+/);

const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  amazonwebservices: ['aws'],
  cplusplus: ['c++'],
  csharp: ['c#'],
  dotnetcore: ['.net'],
  go: ['golang'],
  googlecloud: ['gcp'],
  kubernetes: ['k8s'],
};

/** A logo with its name written out is offered only where there is none without. */
function isSecondVersion(id: string): boolean {
  return id.endsWith(WORDMARK) && Object.hasOwn(set.icons, id.replace(WORDMARK, ''));
}

export const icons: readonly ListedIcon[] = entriesOf(set.icons, FIRST).flatMap(
  ([id, { body, hidden }]): ListedIcon[] => {
    const d = ONE_PATH.exec(body)?.[1];
    if (hidden || d === undefined || isSecondVersion(id)) return [];
    const name = titleOf(id.replace(WORDMARK, ''));
    const fillRule = body.includes('fill-rule="evenodd"') ? 'evenodd' : 'nonzero';
    const tags = OTHER_NAMES[name.toLowerCase()] ?? [];
    return [
      {
        name,
        tags,
        icon: () => ({ name, path: iconPathOf([['path', { d }]], 24 / set.width), fillRule }),
      },
    ];
  },
);
