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

/** Picks out one editor, in a page that shows it as a component or in a frame. */
export interface EditorPlace {
  /** The property of `window` in which the page has put the editor. It is `armature` by default. */
  readonly global?: string;
  /** A selector for an element round the editor. */
  readonly within?: string;
  /** The element that holds the frame. With it, the driver outlasts a reload of the page. */
  readonly iframe?: Locator;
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

/** The frame of an iframe that holds an editor, once that has loaded. */
export async function editorFrameOf(iframe: Locator): Promise<Frame> {
  await iframe.contentFrame().locator('[data-armature-canvas]').waitFor({ state: 'attached' });
  // A browser does not paint a frame that is out of sight, so it would never be idle.
  await iframe.scrollIntoViewIfNeeded();
  const frame = await (await iframe.elementHandle())?.contentFrame();
  if (!frame) throw new Error(`${String(iframe)} is not an iframe.`);
  return frame;
}

/** The `window.armature` of a page or a frame. Each call waits for the editor to have loaded. */
export class PageApi implements ArmatureApi {
  readonly page: Page;
  /** As `frame`, but only this editor's part of it. Menus and dialogs lie outside. */
  readonly root: Locator;

  private readonly global: string;
  private readonly iframe: Locator | undefined;
  private latestFrame: Frame;

  constructor(scope: Page | Frame, place: EditorPlace = {}) {
    const { global = 'armature', within = ':root', iframe } = place;
    this.latestFrame = 'mainFrame' in scope ? scope.mainFrame() : scope;
    this.page = this.frame.page();
    this.root = (iframe?.contentFrame() ?? this.frame).locator(within);
    this.global = global;
    this.iframe = iframe;
  }

  /** The frame that holds the editor. Its locators find the editor's buttons and panels. */
  get frame(): Frame {
    return this.latestFrame;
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
    if (this.iframe && this.frame.isDetached()) this.latestFrame = await editorFrameOf(this.iframe);
    let answer: Answer | undefined;
    while (!(answer = await this.frame.evaluate(invoke, { name: this.global, method, args }))) {
      await this.frame.waitForFunction((name) => name in globalThis, this.global);
    }
    if ('failure' in answer) throw new Error(answer.failure);
    return answer.value as Result;
  }
}
