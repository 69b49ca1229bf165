import {
  formatWriters,
  group,
  safeUrl,
  withDiagram,
  withFontsLoaded,
  type Extension,
  type Scene,
} from '@armature/core';
import { inflate, translation } from '@armature/geometry';
import type { Link } from '@armature/model';
import { FigureWriter } from './figure-writer';
import { element, escapeXml } from './markup';

const MARGIN = 16;

function linked(markup: string, link: Link | undefined): string {
  const href = link && 'url' in link ? safeUrl(link.url) : undefined;
  if (href === undefined) return markup;
  return element('a', { href, target: '_blank', rel: 'noopener noreferrer' }, markup);
}

function writeScene(scene: Scene, title: string): string {
  const padded = inflate(scene.bounds ?? { x: 0, y: 0, width: 0, height: 0 }, MARGIN);
  // Starting on a half unit puts one-unit lines on whole pixels.
  const [x, y] = [Math.floor(padded.x) - 0.5, Math.floor(padded.y) - 0.5];
  const [width, height] = [Math.ceil(padded.width) + 1, Math.ceil(padded.height) + 1];

  const writer = new FigureWriter();
  const figures = scene.resting().map(({ figure, origin, part }) => {
    const isPlaced = origin.x !== 0 || origin.y !== 0;
    const placed = isPlaced ? group([figure], { matrix: translation(origin) }) : figure;
    return linked(writer.write(placed), part.model.link);
  });
  const content = [
    element('title', {}, escapeXml(title)),
    element('rect', { x, y, width, height, fill: '#ffffff' }),
    ...figures,
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
    'stroke-linejoin': 'round',
  };
  return `${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}

export const svgFormat: Extension = formatWriters.of({
  id: 'svg',
  name: 'SVG',
  mediaType: 'image/svg+xml',
  write: ({ domain }, diagram) =>
    withFontsLoaded(domain.notation.measurer, () =>
      withDiagram(domain, diagram.id, ({ scene }) => writeScene(scene, diagram.name)),
    ),
});
