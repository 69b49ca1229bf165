import { cssFont, pageFontName, type Font, type TextMeasurer } from '@armature/core';
import { cachingWidths, fileNameOf } from './faces';

/** Where each bundled font is, by the name of its file. */
export const FONT_URLS: ReadonlyMap<string, string> = new Map(
  Object.entries(
    import.meta.glob<string>(
      '../node_modules/@expo-google-fonts/*/{400Regular,700Bold}{,_Italic}/*.ttf',
      { query: '?url', import: 'default', eager: true, exhaustive: true },
    ),
  ).map(([path, url]) => [path.slice(path.lastIndexOf('/') + 1), url]),
);

/** Text is measured at this size and scaled, so that one cache serves every size. */
const MEASURING_SIZE = 100;

/** A face is added to the page once, however many editors come and go. */
const arrivals = new Map<string, Promise<void>>();
/** Hearing of these again would have an editor measure its whole diagram a second time. */
const arrived = new Set<string>();

/** A worker has no document, and holds its fonts itself. */
function fontSet(): FontFaceSet {
  return 'document' in globalThis ? document.fonts : Reflect.get(globalThis, 'fonts');
}

function addToPage(font: Font, file: string): Promise<void> {
  const known = arrivals.get(file);
  if (known) return known;
  const face = new FontFace(pageFontName(font.family), `url("${FONT_URLS.get(file)}")`, {
    weight: font.bold ? '700' : '400',
    style: font.italic ? 'italic' : 'normal',
  });
  const arrival = face
    .load()
    .then(
      () => void fontSet().add(face),
      // The next font in the stack stands in, for measuring and painting alike.
      () => {},
    )
    .then(() => void arrived.add(file));
  arrivals.set(file, arrival);
  return arrival;
}

/** For a worker, where Chromium goes on using the stand-in for a face that was once missed. */
export async function loadFamily(family: Font['family']): Promise<void> {
  const fonts = [false, true].flatMap((bold) =>
    [false, true].map((italic) => ({ family, size: 1, bold, italic })),
  );
  await Promise.all(fonts.map((font) => addToPage(font, fileNameOf(font))));
}

/** Measures with a canvas. Each bundled face is fetched when it is first used. */
export function browserMeasurer(): TextMeasurer {
  const context =
    'document' in globalThis
      ? document.createElement('canvas').getContext('2d')
      : new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) throw new Error('This browser offers no canvas to draw on.');
  context.textRendering = 'geometricPrecision';

  const faces = new Map<string, (text: string) => number>();
  const pending = new Set<Promise<void>>();
  const listeners = new Set<() => void>();

  const widthsIn = (font: Font): ((text: string) => number) =>
    cachingWidths((text) => {
      context.font = cssFont({ ...font, size: MEASURING_SIZE });
      return context.measureText(text).width / MEASURING_SIZE;
    });

  function load(font: Font, file: string): void {
    const arrival: Promise<void> = addToPage(font, file).then(() => {
      pending.delete(arrival);
      faces.set(file, widthsIn(font));
      for (const listener of listeners) listener();
    });
    pending.add(arrival);
  }

  return {
    width(text, font) {
      const file = fileNameOf(font);
      let widthOf = faces.get(file);
      if (!widthOf) {
        faces.set(file, (widthOf = widthsIn(font)));
        if (!arrived.has(file)) load(font, file);
      }
      return widthOf(text) * font.size;
    },
    onFontLoaded(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    loading: () => (pending.size > 0 ? Promise.all(pending).then(() => {}) : undefined),
  };
}
