import type { IncomingMessage, ServerResponse } from 'node:http';
import { causeOf, codeOf } from '../files';
import { versionOf, type ServedFolder } from './folder';
import { Refusal } from './refusal';

const MOST_MEGABYTES = 256;

async function bodyOf(request: IncomingMessage): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MOST_MEGABYTES * 1024 * 1024) {
      throw new Refusal(413, `A file of over ${MOST_MEGABYTES} MB cannot be saved.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function refuseTo(verb: string, path: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof Refusal) throw error;
    const status = codeOf(error) === 'ENOENT' ? 404 : 500;
    throw new Refusal(status, `Cannot ${verb} ${path}: ${causeOf(error)}.`);
  };
}

function sendJson(response: ServerResponse, value: unknown): void {
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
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

  switch (`${request.method} ${url.pathname}`) {
    case 'GET /api/folder':
      return sendJson(response, { name: folder.name, initialFile: folder.initialFile });

    case 'GET /api/files':
      return sendJson(response, await folder.list());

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
