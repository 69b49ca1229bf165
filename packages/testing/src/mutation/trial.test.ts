import { InputError } from '@armature/model';
import { expect, test } from 'vitest';
import { mutatedText, tryMutants } from '.';

const trying = (read) =>
  tryMutants({ count: 200, mutant: (dice) => mutatedText(['f(a, [1])'], dice), read });
const depthOf = (text) => (text === '' ? 0 : 1 + depthOf(text.slice(1)));

test('a trial finds a crash, even one that is dressed as a clear error', async () => {
  await expect(trying((text) => /\d/.exec(text).index)).rejects.toThrow(
    /Mutant \d+ of seed 1: TypeError/,
  );
  const dressed = (text) => {
    try {
      return depthOf(text);
    } catch (error) {
      throw new InputError(`Cannot open it: ${error.message}.`, { cause: error });
    }
  };
  await expect(trying(dressed)).rejects.toThrow('RangeError');
});

test('a trial fails if every mutant is turned down', async () => {
  await expect(trying(() => false)).rejects.toThrow('No mutant was accepted');
});
