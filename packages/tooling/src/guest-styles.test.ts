import { expect, test } from 'vitest';
import { leaksIn } from './guest-styles.mjs';

test.each([
  '.armature .toolbar > button',
  '.armature-canvas:focus',
  '.popover.armature',
  ':is(.armature-light, .armature-dark) p',
  '.armature h2 + p',
])('%s stays inside the editor', (selector) => {
  expect(leaksIn(`@media (width < 9px) { ${selector} { color: red } }`)).toEqual([]);
});

test.each([
  'button',
  ':root',
  '.armatures',
  '.armature + p',
  ':is(.armature, body) p',
  ':not(.armature)',
  'body:has(.armature)',
])('%s could reach the host', (selector) => {
  expect(leaksIn(`.armature, ${selector} { color: red }`)).toEqual([selector]);
});

test('a name that the whole page shares must be our own', () => {
  const steps = '{ from { opacity: 0 } }';
  expect(leaksIn(`@keyframes armature-fade ${steps}`)).toEqual([]);
  expect(leaksIn(`@keyframes fade ${steps} @font-face { font-family: Inter }`)).toEqual([
    '@keyframes fade',
    '@font-face',
  ]);
});
