// The ways in which draw.io wraps a diagram.

import { deflateSync, strToU8 } from 'fflate';
import { escaped } from './support';

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');
export const packed = (xml: string) => base64(deflateSync(strToU8(encodeURIComponent(xml))));
export const mxfile = (page: string) =>
  `<mxfile><diagram id="p" name="One">${page}</diagram></mxfile>`;

export function svg(content: string, prolog = '') {
  return `${prolog}<svg xmlns="http://www.w3.org/2000/svg" content="${escaped(content)}"><g>&nbsp;</g></svg>\n`;
}

export function chunk(type: string, ...parts: (string | Uint8Array)[]) {
  const data = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(data.length);
  return Buffer.concat([length, Buffer.from(type), data, Buffer.alloc(4)]);
}

export function png(...chunks: Buffer[]) {
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  const pixels = chunk('IDAT', new Uint8Array(40));
  return Buffer.concat([
    signature,
    chunk('IHDR', new Uint8Array(13)),
    ...chunks,
    pixels,
    chunk('IEND'),
  ]);
}
