import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './command';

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
};

/**
 * A stranger's Vite project, outside the workspace, with the built package and React installed and
 * nothing else. Its page runs `src/main.tsx`, and has a `#root` that fills the window.
 */
export class HostProject {
  readonly directory = realpathSync(mkdtempSync(join(tmpdir(), 'armature-host-')));

  private readonly stops: (() => Promise<unknown>)[] = [];

  /** @param files The text of each, by its path in the project. */
  constructor(files: Record<string, string>) {
    for (const [path, text] of Object.entries({ ...SCAFFOLD, ...files })) {
      writeFileSync(this.placeFor(path), text);
    }
    // Copied, since Vite treats a linked package as the project's own source.
    for (const path of ['package.json', 'dist/app/assets', 'dist/lib', 'dist/types']) {
      const copy = this.placeFor(`node_modules/armature-editor/${path}`);
      cpSync(join(ROOT, path), copy, { recursive: true });
    }
    for (const name of REACT_PACKAGES) {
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

  /** Runs `vite dev`, and gives its URL. */
  serveDev(): Promise<string> {
    return this.serve('dev');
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
