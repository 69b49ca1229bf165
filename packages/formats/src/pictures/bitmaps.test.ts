import { describe, expect, test } from 'vitest';
import { drawn, fileWith, scripted } from '../../test/pictures';

// Each is 16 by 8, red on the left and blue on the right.
const PNG =
  'iVBORw0KGgoAAAANSUhEUgAAABAAAAAICAYAAADwdn+XAAAAJ0lEQVR4AeyQoQ0AAAjDmv3/c/kABALDkqkmFY1g9wEblnsB3DcoAAAA//9LtzGOAAAABklEQVQDALr0H/FxgNKIAAAAAElFTkSuQmCC';
const JPEG =
  '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQH/2wBDAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQH/wAARCAAIABADAREAAhEBAxEB/8QAFAABAAAAAAAAAAAAAAAAAAAACf/EABQQAQAAAAAAAAAAAAAAAAAAAAD/xAAWAQEBAQAAAAAAAAAAAAAAAAALCQr/xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oADAMBAAIRAxEAPwAX0p2/gQ5VAa+//9k=';
const GIF =
  'R0lGODlhEAAIAIAAAP8AAAAA/ywAAAAAEAAIAAACYQRBEARBEAzDMAzDMARBEARBEAzDMAzDMARBEARBEAzDMAzDMARBEARBEAzDMAzDMARBEARBEAzDMAzDMARBEARBEAzDMAzDMARBEARBEAzDMAzDMARBEARBEAzDMAzDMAUAOw==';
const WEBP = 'UklGRiYAAABXRUJQVlA4TBkAAAAvD8ABAA8Q87//8x8OxILJ/KU7U4jof2QAAA==';
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 8"><path d="M0 0h8v8H0" fill="red"/><path d="M8 0h8v8H8" fill="blue"/></svg>`;

const inBase64 = (type: string, data: string) => `data:image/${type};base64,${data}`;

/** As a camera that is held upright marks it. */
function turnedRight(jpeg: string): string {
  const exif =
    '\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0';
  return btoa(atob(jpeg).slice(0, 2) + exif + atob(jpeg).slice(2));
}

describe.for(['png', 'pdf'])('in a %s', (format) => {
  /** The colours at the left, top, right and bottom of a square node that shows the image. */
  async function shown(url: string) {
    const asset = { id: 'a', kind: 'asset', type: 'image', order: 'a0', url };
    const api = await scripted(
      fileWith([{ type: 'image', asset: 'a', width: 100, height: 100 }], [asset]),
    );
    const { at } = drawn(format, await api.export({ format, border: 0 }));
    const names = [at(10, 50), at(50, 10), at(90, 50), at(50, 90)].map(([red, , blue]) => {
      if (red > 200) return blue > 200 ? 'white' : 'red';
      return blue > 200 ? 'blue' : 'dark';
    });
    return { colours: names.join(' '), messages: api.messages };
  }

  test.for([
    ['a PNG', inBase64('png', PNG)],
    ['a JPEG', inBase64('jpeg', JPEG)],
    ['a GIF', inBase64('gif', GIF)],
    ['a WebP', inBase64('webp', WEBP)],
    ['an SVG', inBase64('svg+xml', btoa(SVG))],
    ['an SVG as text', `data:image/svg+xml,${encodeURIComponent(SVG)}`],
    ['a JPEG that is called a PNG', inBase64('png', JPEG)],
  ])('%s keeps its colours and proportions', async ([, url]) => {
    expect(await shown(url)).toEqual({ colours: 'red white blue white', messages: [] });
  });

  test('a photograph is turned upright', async () => {
    const { colours } = await shown(inBase64('jpeg', turnedRight(JPEG)));
    expect(colours).toBe('white red white blue');
  });

  test.for([PNG.slice(0, 60), JPEG.slice(0, 240), WEBP.slice(0, 36), btoa('<svg'), ''])(
    'damaged image %# is left out, with a warning',
    async (data) => {
      expect(await shown(inBase64('png', data))).toEqual({
        colours: 'white white white white',
        messages: [expect.stringContaining('An image is left out')],
      });
    },
  );
});
