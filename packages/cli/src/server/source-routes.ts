import type { IncomingMessage, ServerResponse } from 'node:http';
import { packReadings, unpackWrites, type ChangeNotice } from '@armature/code/folders';
import { InputError } from '@armature/model';
import type { DiskFolder } from '../source/disk-folder';
import { bodyOf, sendJson } from './bodies';
import { Refusal } from './refusal';
import type { ServedSource } from './served-source';

const MOST_FILES_READ = 1000;

function pathsIn(body: Uint8Array): string[] {
  const refusal = new Refusal(400, `Ask with a list of at most ${MOST_FILES_READ} paths.`);
  let paths: unknown;
  try {
    paths = JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw refusal;
  }
  if (!Array.isArray(paths) || paths.length > MOST_FILES_READ) throw refusal;
  if (!paths.every((path) => typeof path === 'string')) throw refusal;
  return paths;
}

/** For `catch`: gives bad input its status. */
function refuseWith(status: number): (error: unknown) => never {
  return (error) => {
    throw error instanceof InputError ? new Refusal(status, error.message) : error;
  };
}

function streamChanges(folder: DiskFolder, response: ServerResponse): void {
  // The page may have left while its folder was being looked up.
  if (response.destroyed) return;
  const send = (notice: ChangeNotice): void => void response.write(`${JSON.stringify(notice)}\n`);
  response.writeHead(200, { 'Content-Type': 'application/x-ndjson' });
  const stop = folder.watch(
    (paths) => send({ paths }),
    (trouble) => send({ paths: [], trouble }),
  );
  response.on('close', stop);
  send({ paths: [] });
}

/** Answers a request under `/api/source/` whose token has been checked. */
export async function answerSourceRequest(
  source: ServedSource,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const folder = await source.folderAt(url.searchParams.get('root') ?? '');

  switch (`${request.method} ${url.pathname}`) {
    case 'GET /api/source/files':
      return sendJson(response, await folder.list());

    case 'POST /api/source/read': {
      const readings = await folder.read(pathsIn(await bodyOf(request)));
      response.writeHead(200, { 'Content-Type': 'application/octet-stream' });
      response.end(packReadings(readings));
      return;
    }

    case 'POST /api/source/write': {
      const writes = await bodyOf(request).then(unpackWrites).catch(refuseWith(400));
      await folder.write(writes).catch(refuseWith(409));
      response.writeHead(204).end();
      return;
    }

    case 'GET /api/source/changes':
      return streamChanges(folder, response);

    default:
      throw new Refusal(404, 'There is nothing at this address.');
  }
}
