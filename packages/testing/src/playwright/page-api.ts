import type {
  Additions,
  ArmatureApi,
  Description,
  ExportOptions,
  FileToOpen,
} from '@armature/core';
import type { Point, Rect } from '@armature/geometry';
import type { Frame, Locator, Page } from '@playwright/test';

type View = Point & { zoom: number };
type UntypedApi = Record<keyof ArmatureApi, (...args: unknown[]) => Promise<unknown>>;
type Answer = { readonly value: unknown } | { readonly failure: string };

/** Picks out one editor, in a page that shows it as a component. */
export interface EditorPlace {
  /** The property of `window` in which the page has put the editor. It is `armature` by default. */
  readonly global?: string;
  /** A selector for an element round the editor. */
  readonly within?: string;
}

/** Runs in the page. A failure travels as a value, so that its message arrives unadorned. */
async function invoke({
  name,
  method,
  args,
}: {
  name: string;
  method: keyof ArmatureApi;
  args: unknown[];
}): Promise<Answer | undefined> {
  const armature: UntypedApi | undefined = Reflect.get(globalThis, name);
  try {
    return armature && { value: await armature[method](...args) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

/** Playwright carries a plain `Uint8Array` into the page, but makes an object of a `Buffer`. */
function portable({ name, data }: FileToOpen): FileToOpen {
  return { name, data: data instanceof Uint8Array ? new Uint8Array(data) : data };
}

/** The `window.armature` of a page or a frame. Each call waits for the editor to have loaded. */
export class PageApi implements ArmatureApi {
  readonly page: Page;
  /** The frame that holds the editor. Its locators find the editor's buttons and panels. */
  readonly frame: Frame;

  /** As `frame`, but only this editor's part of it. Menus and dialogs lie outside. */
  readonly root: Locator;

  private readonly global: string;

  constructor(scope: Page | Frame, { global = 'armature', within = ':root' }: EditorPlace = {}) {
    this.frame = 'mainFrame' in scope ? scope.mainFrame() : scope;
    this.page = this.frame.page();
    this.root = this.frame.locator(within);
    this.global = global;
  }

  open(file: FileToOpen & { others?: readonly FileToOpen[] }): Promise<void> {
    return this.call('open', { ...portable(file), others: file.others?.map(portable) });
  }

  export(options: ExportOptions): Promise<string | Uint8Array> {
    return this.call('export', options);
  }

  describe(): Promise<Description> {
    return this.call('describe');
  }

  add(additions: Additions): Promise<{ nodes: string[]; edges: string[] }> {
    return this.call('add', additions);
  }

  selection(): Promise<string[]> {
    return this.call('selection');
  }

  select(ids: readonly string[]): Promise<void> {
    return this.call('select', ids);
  }

  currentDiagram(): Promise<string> {
    return this.call('currentDiagram');
  }

  showDiagram(diagram: string): Promise<void> {
    return this.call('showDiagram', diagram);
  }

  screenBounds(id: string): Promise<Rect> {
    return this.call('screenBounds', id);
  }

  screenPoint(point: Point): Promise<Point> {
    return this.call('screenPoint', point);
  }

  viewport(): Promise<View> {
    return this.call('viewport');
  }

  setViewport(view: View): Promise<void> {
    return this.call('setViewport', view);
  }

  zoomToFit(): Promise<void> {
    return this.call('zoomToFit');
  }

  undo(): Promise<void> {
    return this.call('undo');
  }

  redo(): Promise<void> {
    return this.call('redo');
  }

  idle(): Promise<void> {
    return this.call('idle');
  }

  private async call<Result>(method: keyof ArmatureApi, ...args: unknown[]): Promise<Result> {
    let answer: Answer | undefined;
    while (!(answer = await this.frame.evaluate(invoke, { name: this.global, method, args }))) {
      await this.frame.waitForFunction((name) => name in globalThis, this.global);
    }
    if ('failure' in answer) throw new Error(answer.failure);
    return answer.value as Result;
  }
}
