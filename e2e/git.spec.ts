import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { delimiter, join } from 'node:path';
import { COMMAND, ROOT, SAMPLE } from './command';
import { expect, test as base } from './fixtures';

const FILE = 'my plan.armature';
const SETUP = /```sh\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/git.md'), 'utf8'))[1];

/** Real git in a folder of its own, with the built command on the PATH and the sample committed. */
class Repository {
  constructor(
    readonly folder: string,
    readonly bin: string,
  ) {
    for (const made of [folder, bin]) mkdirSync(made, { recursive: true });
    const script = `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`;
    writeFileSync(join(bin, 'armature'), script, { mode: 0o755 });
    this.write(readFileSync(SAMPLE, 'utf8'));
    this.ok(
      'git init -q -b main && git config user.name Test && git config user.email test@example.org',
    );
    this.ok(`${SETUP}git add -A && git commit -qm First`);
  }

  run(command: string) {
    const PATH = this.bin + delimiter + process.env.PATH;
    const env = { PATH, HOME: this.folder, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
    return spawnSync('sh', ['-ec', command], { cwd: this.folder, env, encoding: 'utf8' });
  }

  ok(command: string): string {
    const { status, stdout, stderr } = this.run(command);
    expect(status, stderr).toBe(0);
    return stdout;
  }

  read = () => readFileSync(join(this.folder, FILE), 'utf8');
  write = (text: string) => writeFileSync(join(this.folder, FILE), text);

  /** Commits one replacement on a branch of the first commit, and another on `main`. */
  diverge(ours: [string, string], theirs: [string, string]) {
    this.ok('git checkout -qb other');
    this.write(this.read().replace(...theirs));
    this.ok('git commit -qam Theirs && git checkout -q main');
    this.write(this.read().replace(...ours));
    this.ok('git commit -qam Ours');
  }
}

const test = base.extend<{ git: Repository }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  git: ({}, use, info) =>
    use(new Repository(info.outputPath('repository'), info.outputPath('bin'))),
});

test.skip(spawnSync('git', ['--version']).status !== 0, 'Git is not installed.');
test.slow();

test('saving with no change gives the same bytes, and a new edge is one new line', async ({
  git,
  armature,
}) => {
  const save = async () => git.write((await armature.export({ format: 'armature' })) as string);
  await armature.open({ name: FILE, data: git.read() });
  await armature.click('In stock?');
  await armature.setViewport({ x: 40, y: 40, zoom: 0.8 });
  await save();
  expect(git.ok('git status --porcelain')).toBe('');

  await armature.connect('In stock?', 'Order placed');
  await save();
  const lines = git.ok(
    'git diff --no-ext-diff --no-textconv --word-diff=porcelain --word-diff-regex="[^,]+"',
  );
  expect(lines.match(/^[+-](?![+-]{2} ).*/gm)).toEqual([
    expect.stringMatching(/^\+\{"id":"\w+","kind":"edge"[^\n]*$/),
  ]);
  expect(git.ok('git diff')).toBe(`${FILE}\n  Orders: added arrow In stock? → Order placed\n`);
});

test('git words a change, a new file, a renaming and a deletion', ({ git }) => {
  git.write(git.read().replace('In stock?', 'Available?'));
  git.ok(`git mv "${FILE}" ./-h.armature && git commit -qam Second`);
  expect(git.ok('git show --ext-diff --format=')).toBe(
    `${FILE} → -h.armature\n  Orders: renamed In stock? to Available?\n`,
  );
  expect(git.ok('git show --format=')).toMatch(
    /^- +diamond In stock\? at .*\n\+ +diamond Available\? at /m,
  );
  expect(git.ok('git show --ext-diff HEAD^')).toContain('  Added diagram Orders, with ');
  expect(git.ok('rm ./-h.armature && git diff')).toContain('  Removed diagram Orders, with ');
});

test('git merges two edits of one record, also after it has left conflict markers', ({ git }) => {
  git.diverge(['"In stock?"', '"Available?"'], ['"type":"diamond"', '"type":"hexagon"']);
  expect(git.run('git -c merge.armature.driver="git merge-file %A %O %B" merge other').status).toBe(
    1,
  );
  expect(git.read()).toContain('<<<<<<<');
  git.ok(`git checkout --merge "${FILE}"`);
  const merged = git.read();
  expect(merged).toMatch(/"type":"hexagon".*"Available\?"/);

  git.ok('git reset -q --hard && git merge other');
  expect(git.read()).toBe(merged);
});

test('a conflict stops git, fails validation, and is settled in the editor', async ({
  git,
  armature,
  page,
}) => {
  git.diverge(['In stock?', 'Available?'], ['In stock?', 'On the shelf?']);
  const { status, stdout } = git.run('git merge other');
  expect(status).toBe(1);
  expect(stdout).toContain(`  Theirs renamed it to On the shelf?\n${FILE} has 1 conflict`);
  expect(git.ok('git status --porcelain')).toBe(`UU "${FILE}"\n`);
  git.ok('git diff && git diff --cached');
  expect(git.run(`armature validate "${FILE}"`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Unsettled conflict'),
  });

  await armature.open({ name: FILE, data: git.read() });
  await page.getByRole('button', { name: 'Theirs renamed it to On the shelf?' }).click();
  git.write((await armature.export({ format: 'armature' })) as string);
  expect(git.ok('git commit -qam Merged && git diff other')).toBe('');
});
