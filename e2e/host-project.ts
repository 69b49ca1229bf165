// Compiles code as a stranger would, against the built package, and drives the page that results.
//
//   const host = hostProject({ 'src/extension.ts': source });
//
//   test('…', async ({ page }) => {
//     const armature = await host.open(page); // An ArmatureDriver.
//   });
//
// The project is type-checked in strict mode and built once, before the file's first test. Its
// page shows one editor, whose extensions are all that `src/extension.ts` (or `.tsx`) exports. For
// any other page, give a `src/main.tsx` too. `filesShownIn('docs/….md')` gives a manual's code.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { ROOT } from './command';
import { test } from './fixtures';

/** The text of each file, by its path in the project. */
type Files = Record<string, string>;

const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const REACT_PACKAGES = ['react', 'react-dom', '@types/react', '@types/react-dom'];

const SCAFFOLD = {
  'package.json': JSON.stringify({ private: true, type: 'module' }),
  'index.html': `<!doctype html>
    <html lang="en">
      <head><title>Host</title><link rel="icon" href="data:," /></head>
      <body style="margin: 0">
        <div id="root" style="height: 100vh"></div>
        <script type="module" src="/src/main.tsx"></script>
      </body>
    </html>`,
  // With no `skipLibCheck`, so that the package's own declarations are checked too.
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'ES2023',
      module: 'ESNext',
      moduleResolution: 'bundler',
      jsx: 'react-jsx',
      types: [],
      strict: true,
      verbatimModuleSyntax: true,
      noEmit: true,
    },
    include: ['src'],
  }),
  'src/styles.d.ts': `declare module '*.css';`,
  'src/main.tsx': `
    import { Armature } from 'armature-editor/react';
    import 'armature-editor/style.css';
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import * as extensions from './extension';

    createRoot(document.getElementById('root')!).render(
      <StrictMode>
        <Armature
          extensions={Object.values(extensions)}
          onReady={(armature) => Object.assign(window, { armature })}
        />
      </StrictMode>,
    );`,
};

/** In milliseconds, for a machine that is busy with other tests. */
const TIME_TO_BUILD = 180_000;

/** A Vite project outside the workspace, with the built package and React and nothing else. */
export class HostProject {
  private readonly directory = realpathSync(mkdtempSync(join(tmpdir(), 'armature-host-')));
  private readonly stops: (() => Promise<unknown>)[] = [];
  private devServer: Promise<string> | undefined;

  /** `packages` are further ones that it may import. */
  constructor(files: Files, packages: string[] = []) {
    for (const [path, text] of Object.entries({ ...SCAFFOLD, ...files })) {
      writeFileSync(this.placeFor(path), text);
    }
    // Copied, since Vite treats a linked package as the project's own source.
    for (const path of ['package.json', 'dist/app/assets', 'dist/lib', 'dist/types']) {
      const copy = this.placeFor(`node_modules/armature-editor/${path}`);
      cpSync(join(ROOT, path), copy, { recursive: true });
    }
    for (const name of [...REACT_PACKAGES, ...packages]) {
      const link = this.placeFor(`node_modules/${name}`);
      symlinkSync(realpathSync(join(ROOT, 'e2e/node_modules', name)), link, 'junction');
    }
  }

  /** Throws the compiler's errors, if `src` has any. */
  typeCheck(): void {
    this.node(TSC);
  }

  /** Runs `vite build`, serves the result, and gives its URL. */
  serveBuild(): Promise<string> {
    this.node(VITE, 'build');
    return this.serve('preview');
  }

  /** Runs `vite dev`, and gives its URL. Vite allows a project only one, so all callers share it. */
  serveDev(): Promise<string> {
    return (this.devServer ??= this.serve('dev'));
  }

  /** Runs Node in the project, and gives what it prints. Throws if it fails. */
  node(...args: string[]): string {
    const options = { cwd: this.directory, encoding: 'utf8' } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stdout}${stderr}`);
    return stdout;
  }

  /** Stops its servers, and deletes it. */
  async remove(): Promise<void> {
    await Promise.all(this.stops.map((stop) => stop()));
    rmSync(this.directory, { recursive: true, force: true });
  }

  private placeFor(path: string): string {
    const place = join(this.directory, path);
    mkdirSync(dirname(place), { recursive: true });
    return place;
  }

  private async serve(mode: 'dev' | 'preview'): Promise<string> {
    const { FORCE_COLOR: _, ...env } = process.env;
    const child = spawn(process.execPath, [VITE, mode, '--host', '127.0.0.1', '--port', '0'], {
      cwd: this.directory,
      env: { ...env, NO_COLOR: '1' },
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const exited = once(child, 'exit');
    this.stops.push(() => {
      child.kill();
      return exited;
    });
    for await (const line of createInterface(child.stdout)) {
      const [url] = /http:\S+/.exec(line) ?? [];
      if (url) return url;
    }
    throw new Error(`vite ${mode} did not start.`);
  }
}

/** A project that is built and served while a spec's tests run. */
interface Host {
  readonly project: HostProject;
  /** Where the production build is served. */
  readonly url: string;
  /** Opens the production build, and gives a driver for `window.armature` once that is ready. */
  open(page: Page): Promise<ArmatureDriver>;
}

/** Call it in a spec or a `describe`, whose tests then run in one worker and share the project. */
export function hostProject(files: Files, packages?: string[]): Host {
  let project: HostProject;
  let url: string;
  test.describe.configure({ mode: 'default' });
  test.beforeAll(async () => {
    test.setTimeout(TIME_TO_BUILD);
    project = new HostProject(files, packages);
    project.typeCheck();
    url = await project.serveBuild();
  });
  test.afterAll(() => project.remove());

  return {
    get project() {
      return project;
    },
    get url() {
      return url;
    },
    async open(page) {
      await page.goto(url);
      const driver = new ArmatureDriver(page);
      await driver.idle();
      return driver;
    },
  };
}

/**
 * The code blocks of a page of the manual whose first line names a file, as `// src/petri.ts`
 * does. Blocks that name the same file are joined.
 */
export function filesShownIn(manualPage: string): Files {
  const blocks = readFileSync(join(ROOT, manualPage), 'utf8').matchAll(
    /^```\w+\n\/\/ (\S+\.\w+)\n(.*?)^```$/gms,
  );
  const files: Files = {};
  for (const [, path, code] of blocks) files[path] = (files[path] ?? '') + code;
  return files;
}
