// Keeps a copy of the whole app. A new copy takes over once no page is left that uses the old one,
// so that a page which is open can always load the rest of its own version.

import { clientsClaim } from 'workbox-core';
import { getCacheKeyForURL, matchPrecache, precache } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

/** Every file of the app. The build puts them here. */
declare const APP_FILES: { url: string; revision: string | null }[];

/** In milliseconds: how long a server may be silent before it is taken to be out of reach. */
const PATIENCE = 4000;
const FIRST_SERVER_ERROR = 500;
/** The names of the files in here change with their content. */
const ASSETS = new URL('assets/', location.href).href;

function fileAt({ origin, pathname }: URL): string {
  return origin + pathname.replace(/\/$/, '/index.html');
}

/** A page that is newer than this worker finds its files in the copy that is waiting to take over. */
async function copyOrFetch(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** So that the page is always of the server's version, if the server is there. */
async function fetchOrCopy(request: Request, file: string): Promise<Response> {
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  const fetching = fetch(request);
  const answer = await Promise.race([fetching.catch(() => undefined), silence]);
  if (answer && answer.status < FIRST_SERVER_ERROR) return answer;
  return (await matchPrecache(file)) ?? fetching;
}

precache(APP_FILES);
clientsClaim();
registerRoute(
  ({ url }) => url.href.startsWith(ASSETS),
  ({ request }) => copyOrFetch(request),
);
registerRoute(
  ({ url }) => getCacheKeyForURL(fileAt(url)) !== undefined,
  ({ url, request }) => fetchOrCopy(request, fileAt(url)),
);
