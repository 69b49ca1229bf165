import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, test } from '@playwright/test';

const CHECKER = fileURLToPath(new URL('../../shared/xmi-check/check', import.meta.url));
const hasEmf = () => spawnSync('dpkg', ['-s', 'libeclipse-emf-ecore-xmi-java']).status === 0;

/** Eclipse EMF loads the open model's XMI, which then opens in its place as the same model. */
export async function expectSoundXmi(armature: ArmatureDriver): Promise<string> {
  const exported = async () => String(await armature.export({ format: 'uml' }));
  const elements = async () =>
    (await armature.describe()).elements.map(({ type, name }) => `${type} ${name}`).sort();
  const [xmi, drawn] = [await exported(), await elements()];

  await test.step('Eclipse EMF loads it', (step) => {
    step.skip(!existsSync(CHECKER) || (!process.env.CI && !hasEmf()), 'The checker is not here.');
    const path = test.info().outputPath('drawn.uml');
    writeFileSync(path, xmi);
    expect(spawnSync(CHECKER, [path], { encoding: 'utf8' }).stdout).toMatch(/^ok /m);
  });

  await armature.open({ name: 'drawn.uml', data: xmi });
  expect((await armature.describe()).warnings).toEqual([]);
  expect(await elements()).toEqual(drawn);
  expect(await exported()).toBe(xmi);
  return xmi;
}
