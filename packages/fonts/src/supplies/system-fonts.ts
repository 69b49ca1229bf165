import { readFile, readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, delimiter, join } from 'node:path';

const FONT_FILE = /\.(?:ttf|otf|ttc|otc)$/i;
/** What a file's name says against it, the gravest first. Bold and italic are made from the regular. */
const DRAWBACKS = [
  /unifont|lastresort/i,
  /bold|italic|oblique|light|thin|black|medium|heavy|condensed|narrow/i,
  /mono|serif|math/i,
  /^(?!.*sans)/i,
];

/** `ARMATURE_FONTS` lists folders to search in their place. */
export function systemFontFolders(): string[] {
  const { ARMATURE_FONTS, LOCALAPPDATA = '', WINDIR = 'C:\\Windows' } = process.env;
  if (ARMATURE_FONTS !== undefined) return ARMATURE_FONTS.split(delimiter).filter(Boolean);
  if (process.platform === 'win32') {
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  }
  if (process.platform === 'darwin') {
    return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library/Fonts')];
  }
  const own = ['.local/share/fonts', '.fonts'].map((folder) => join(homedir(), folder));
  return ['/usr/share/fonts', '/usr/local/share/fonts', ...own];
}

function rankOf(path: string): number {
  const name = basename(path);
  return DRAWBACKS.reduce((rank, drawback) => 2 * rank + Number(drawback.test(name)), 0);
}

async function pathsIn(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true }).catch(() => []);
  return names
    .filter((name) => FONT_FILE.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** Always in the same order, and each is read only when it is asked for. */
export async function* fontFilesIn(folders: readonly string[]): AsyncIterable<Uint8Array> {
  const paths = (await Promise.all(folders.map(pathsIn))).flat();
  for (const path of paths.sort((a, b) => rankOf(a) - rankOf(b))) {
    const bytes = await readFile(path).catch(() => undefined);
    if (bytes) yield bytes;
  }
}
