import type { IncomingMessage, ServerResponse } from 'node:http';
import { causeOf, codeOf } from '../files';
import { bodyOf, sendJson } from './bodies';
import { versionOf, type ServedFolder } from './folder';
import { Refusal } from './refusal';
import { answerSourceRequest } from './source-routes';

function refuseTo(verb: string, path: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof Refusal) throw error;
    const status = codeOf(error) === 'ENOENT' ? 404 : 500;
    throw new Refusal(status, `Cannot ${verb} ${path}: ${causeOf(error)}.`);
  };
}

/** Answers a request under `/api/` whose token has been checked. */
export async function answerFileRequest(
  folder: ServedFolder,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = url.searchParams.get('path') ?? '';
  response.setHeader('Cache-Control', 'no-store');

  if (url.pathname.startsWith('/api/source/')) {
    return answerSourceRequest(folder.source, url, request, response);
  }

  switch (`${request.method} ${url.pathname}`) {
    case 'GET /api/folder':
      return sendJson(response, {
        id: folder.id,
        name: folder.name,
        initialFile: folder.initialFile,
        source: await folder.source.describe(),
      });

    case 'GET /api/files':
      return sendJson(response, await folder.list());

    case 'GET /api/stamp':
      return sendJson(response, { stamp: await folder.stamp(path).catch(refuseTo('open', path)) });

    case 'GET /api/file': {
      const bytes = await folder.read(path).catch(refuseTo('open', path));
      response.writeHead(200, {
        'Content-Type': 'application/octet-stream',
        ETag: versionOf(bytes),
      });
      response.end(bytes);
      return;
    }

    case 'PUT /api/file': {
      const bytes = await bodyOf(request);
      await folder.write(path, bytes, request.headers['if-match']).catch(refuseTo('write', path));
      response.writeHead(200, { ETag: versionOf(bytes) }).end();
      return;
    }

    default:
      throw new Refusal(404, 'There is nothing at this address.');
  }
}
