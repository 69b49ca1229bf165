import type { SourceServer } from '@armature/code-view';
import { ChangedOnDisk, type Folder } from '@armature/workbench';

const TOKEN_KEY = 'armature.token';
const PRECONDITION_FAILED = 412;

interface LocalServer {
  readonly folder: Folder;
  /** Nothing if the folder has none to serve. */
  readonly sources: SourceServer | undefined;
}

type Described = 'id' | 'name' | 'initialFile';

/** What `api/folder` answers. */
interface About extends Pick<Folder, Described> {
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
  if (response.status === PRECONDITION_FAILED) throw new ChangedOnDisk(await response.text());
  if (!response.ok) throw new Error(await response.text());
  return response;
}

function servedFolder(token: string, about: Pick<Folder, Described | 'home'>): Folder {
  const ask = (route: string, path: string, init?: RequestInit): Promise<Response> =>
    request(token, `api/${route}?path=${encodeURIComponent(path)}`, init);
  const fingerprintOf = ({ headers }: Response): string => headers.get('ETag') ?? '';

  return {
    ...about,
    list: async () => (await request(token, 'api/files')).json(),
    stamp: async (path) => (await (await ask('stamp', path)).json()).stamp,
    async read(path) {
      const response = await ask('file', path);
      const bytes = new Uint8Array(await response.arrayBuffer());
      return { bytes, fingerprint: fingerprintOf(response) };
    },
    async write(path, body, expected) {
      const headers = new Headers(expected ? { 'If-Match': expected } : {});
      return fingerprintOf(await ask('file', path, { method: 'PUT', headers, body }));
    },
  };
}

function localServer(token: string, { source, ...about }: About, isArrival: boolean): LocalServer {
  const isNew = source?.isNew === true;
  const home = source?.file === undefined ? undefined : { path: source.file, isNew, isArrival };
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
