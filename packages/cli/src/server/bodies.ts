import type { IncomingMessage, ServerResponse } from 'node:http';
import { Refusal } from './refusal';

const MOST_MEGABYTES = 256;

export async function bodyOf(request: IncomingMessage): Promise<Uint8Array> {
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

export function sendJson(response: ServerResponse, value: unknown): void {
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
}
