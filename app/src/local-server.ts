import type { SourceServer } from '@armature/code-view';
import type { Folder } from '@armature/workbench';

const TOKEN_KEY = 'armature.token';

interface LocalServer {
  readonly folder: Folder;
  /** Nothing if the folder has none to serve. */
  readonly sources: SourceServer | undefined;
}

/** What `api/folder` answers. */
interface About extends Pick<Folder, 'name' | 'initialFile'> {
  readonly source?: { readonly id: string; readonly file?: string; readonly isNew?: boolean };
}

function tokenInAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get('token');
}

/** Moves the token out of the address bar, to where a reload of this tab finds it. */
function takeToken(): string | null {
  const given = tokenInAddress();
  try {
    if (given === null) return sessionStorage.getItem(TOKEN_KEY);
    sessionStorage.setItem(TOKEN_KEY, given);
    history.replaceState(history.state, '', location.pathname + location.search);
  } catch {
    // Storage is blocked, so the token stays in the address for the next reload.
  }
  return given;
}

async function request(token: string, url: string, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set('Authorization', `Bearer ${token}`);
  const response = await fetch(url, { ...init, headers, cache: 'no-store' }).catch((cause) => {
    throw new Error('The armature command is no longer running.', { cause });
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function servedFolder(token: string, about: Pick<Folder, 'name' | 'initialFile' | 'home'>): Folder {
  /** What each file held when it was last read or written here. */
  const versions = new Map<string, string | null>();
  const urlOf = (path: string): string => `api/file?path=${encodeURIComponent(path)}`;
  let lastWrite: Promise<unknown> = Promise.resolve();

  async function write(path: string, body: string): Promise<void> {
    const version = versions.get(path);
    const headers = new Headers(version ? { 'If-Match': version } : {});
    const response = await request(token, urlOf(path), { method: 'PUT', headers, body });
    versions.set(path, response.headers.get('ETag'));
  }

  return {
    name: about.name,
    initialFile: about.initialFile,
    home: about.home,
    list: async () => (await request(token, 'api/files')).json(),
    async read(path) {
      const response = await request(token, urlOf(path));
      const bytes = new Uint8Array(await response.arrayBuffer());
      versions.set(path, response.headers.get('ETag'));
      return bytes;
    },
    peek: async (path) => new Uint8Array(await (await request(token, urlOf(path))).arrayBuffer()),
    // One at a time, or a quick second save would take the first for someone else's change.
    write(path, text) {
      const written = lastWrite.then(() => write(path, text));
      lastWrite = written.catch(() => {});
      return written;
    },
  };
}

function localServer(token: string, { source, ...about }: About, isArrival: boolean): LocalServer {
  const draftId = source?.isNew ? source.id : undefined;
  const home = source?.file === undefined ? undefined : { path: source.file, draftId, isArrival };
  return {
    folder: servedFolder(token, { ...about, home }),
    sources: source && { id: source.id, name: about.name, url: location.href, token },
  };
}

/**
 * The folder that the `armature` command serves, or undefined if the page was given no token.
 * Rejects with a readable message if the token no longer works, and then forgets it.
 */
export async function connectLocalServer(): Promise<LocalServer | undefined> {
  // A new address from the command differs only in its fragment, which loads no page by itself.
  window.addEventListener('hashchange', () => {
    if (tokenInAddress() !== null) location.reload();
  });

  const isArrival = tokenInAddress() !== null;
  const token = takeToken();
  if (token === null) return undefined;
  try {
    return localServer(token, await (await request(token, 'api/folder')).json(), isArrival);
  } catch (error) {
    if (tokenInAddress() === null) sessionStorage.removeItem(TOKEN_KEY);
    throw error;
  }
}
