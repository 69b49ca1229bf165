// HarfBuzz's subsetter. Unlike fontkit's, it keeps the tables that a browser lays text out by.

import { loadedOnce } from '../pictures/supplies';
import type { Face } from '../pictures/text/faces';

type Pointer = number;

interface HarfBuzz {
  readonly memory: { readonly buffer: ArrayBuffer };
  _initialize(): void;
  malloc(size: number): Pointer;
  free(data: Pointer): void;
  hb_blob_create(data: Pointer, length: number, mode: number, user: 0, destroy: 0): Pointer;
  hb_blob_destroy(blob: Pointer): void;
  hb_blob_get_data(blob: Pointer, length: 0): Pointer;
  hb_blob_get_length(blob: Pointer): number;
  hb_face_create(blob: Pointer, index: number): Pointer;
  hb_face_destroy(face: Pointer): void;
  hb_face_reference_blob(face: Pointer): Pointer;
  hb_set_add(set: Pointer, value: number): void;
  hb_subset_input_create_or_fail(): Pointer;
  hb_subset_input_destroy(input: Pointer): void;
  hb_subset_input_set_flags(input: Pointer, flags: number): void;
  hb_subset_input_unicode_set(input: Pointer): Pointer;
  hb_subset_or_fail(face: Pointer, input: Pointer): Pointer;
}

/** Every runtime has it, but only the DOM's types declare it. */
declare const WebAssembly: {
  instantiate(bytes: Uint8Array): Promise<{ instance: { exports: HarfBuzz } }>;
};

const MEMORY_MODE_WRITABLE = 2;
const NO_HINTING = 1;

/** A font's file with only these characters. Nothing if HarfBuzz cannot make one of it. */
export type Subsetter = (face: Face, characters: Iterable<string>) => Uint8Array | undefined;

function subsetterOf(hb: HarfBuzz): Subsetter {
  return ({ file, index }, characters) => {
    const data = hb.malloc(file.length);
    if (!data) return undefined;
    new Uint8Array(hb.memory.buffer).set(file, data);
    const blob = hb.hb_blob_create(data, file.length, MEMORY_MODE_WRITABLE, 0, 0);
    const whole = hb.hb_face_create(blob, index);
    const input = hb.hb_subset_input_create_or_fail();
    hb.hb_subset_input_set_flags(input, NO_HINTING);
    const wanted = hb.hb_subset_input_unicode_set(input);
    for (const character of characters) hb.hb_set_add(wanted, character.codePointAt(0) ?? 0);

    const subset = hb.hb_subset_or_fail(whole, input);
    let bytes: Uint8Array | undefined;
    if (subset) {
      const result = hb.hb_face_reference_blob(subset);
      const [start, length] = [hb.hb_blob_get_data(result, 0), hb.hb_blob_get_length(result)];
      bytes = new Uint8Array(hb.memory.buffer, start, length).slice();
      hb.hb_blob_destroy(result);
      hb.hb_face_destroy(subset);
    }
    hb.hb_subset_input_destroy(input);
    hb.hb_face_destroy(whole);
    hb.hb_blob_destroy(blob);
    hb.free(data);
    return bytes?.length ? bytes : undefined;
  };
}

export const loadSubsetter = loadedOnce(async (supplies): Promise<Subsetter> => {
  const { instance } = await WebAssembly.instantiate(await supplies.engine('subsetter'));
  instance.exports._initialize();
  return subsetterOf(instance.exports);
});
