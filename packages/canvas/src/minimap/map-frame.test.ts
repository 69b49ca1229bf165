import { containsRect } from '@armature/geometry';
import { expect, test } from 'vitest';
import { frameFor, toMap, windowOn } from './map-frame';

const MAP = { x: 0, y: 0, width: 200, height: 100 };
const DIAGRAM = { x: -500, y: 300, width: 8000, height: 3000 };

test('a frame holds the diagram, and is kept until that outgrows it or shrinks a lot', () => {
  const frame = frameFor(DIAGRAM, MAP);
  expect(containsRect(MAP, toMap(frame, DIAGRAM))).toBe(true);
  expect(frameFor({ ...DIAGRAM, width: 8200 }, MAP, frame)).toBe(frame);
  expect(frameFor({ ...DIAGRAM, width: 12_000 }, MAP, frame).zoom).toBeLessThan(frame.zoom);
  expect(frameFor({ ...DIAGRAM, width: 2000, height: 900 }, MAP, frame).zoom).toBeGreaterThan(
    frame.zoom,
  );
});

test('a diagram with no size has a frame', () => {
  const frame = frameFor({ x: 5, y: 5, width: 0, height: 0 }, MAP);
  expect(toMap(frame, { x: 5, y: 5, width: 0, height: 0 })).toMatchObject({ x: 100, y: 50 });
});

test('a view far from the diagram shows at the nearest edge', () => {
  const view = { x: 1e6, y: -1e6, width: 800, height: 600 };
  expect(windowOn(frameFor(DIAGRAM, MAP), MAP, view)).toEqual({
    x: 194,
    y: 0,
    width: 6,
    height: 6,
  });
});
