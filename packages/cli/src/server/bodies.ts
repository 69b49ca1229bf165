import type { IncomingMessage, ServerResponse } from 'node:http';
import { LIMITS, excessOver } from '@armature/model';
import { Refusal } from './refusal';

function checkSize(size: number): void {
  if (size > LIMITS.fileBytes) {
    throw new Refusal(413, `The file cannot be saved: ${excessOver('fileBytes')}.`);
  }
}

export async function bodyOf(request: IncomingMessage): Promise<Uint8Array> {
  checkSize(Number(request.headers['content-length'] ?? 0));
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function sendJson(response: ServerResponse, value: unknown): void {
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
}
