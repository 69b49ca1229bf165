/** A dialog would otherwise clip our menus, and shift them by its own position. */
const OVER_THE_WINDOW = 'position: fixed; inset: 0; z-index: 100000; pointer-events: none';

/**
 * The part of a page that is one editor's: its own element, and the popovers and dialogs that it
 * has open. Input anywhere else is the host's, or another editor's.
 */
export class Territory {
  /** Both are set while the editor is mounted. */
  root: HTMLElement | undefined;
  overlays: HTMLElement | undefined;

  /** @param isWholePage Whether the editor is all that its page shows, and so hears everything. */
  constructor(readonly isWholePage: boolean) {}

  get elements(): HTMLElement[] {
    return [this.root, this.overlays].filter((element) => element !== undefined);
  }

  get hasFocus(): boolean {
    return this.contains(document.activeElement);
  }

  contains(target: EventTarget | null): boolean {
    if (this.isWholePage) return true;
    return target instanceof Node && this.elements.some((element) => element.contains(target));
  }

  /** As `Element.closest`, but blind to the host's elements round the editor. */
  closest(target: EventTarget | null, selector: string): Element | undefined {
    const found = target instanceof Element ? target.closest(selector) : null;
    return found && this.contains(found) ? found : undefined;
  }

  /** The first match in this editor, where `document.querySelector` might give another's. */
  find<Found extends HTMLElement = HTMLElement>(selector: string): Found | undefined {
    return this.root?.querySelector<Found>(selector) ?? undefined;
  }

  /** As `window.addEventListener`, for only those events that are meant for this editor. */
  listen<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
    options: { readonly signal: AbortSignal; readonly capture?: boolean },
  ): void {
    const hear = (event: WindowEventMap[Type]): void => {
      // A clipboard event is aimed at marked text, which may be far from the focus.
      const isOurs = event instanceof ClipboardEvent ? this.hasFocus : this.contains(event.target);
      if (isOurs) listener(event);
    };
    window.addEventListener(type, hear, options);
  }

  /** Returns the function that gives the element up again. */
  occupy(root: HTMLElement): () => void {
    const overlays = document.createElement('div');
    // Not in the root, which a host may clip or transform. Outside a modal dialog, all is inert.
    const dialog = root.closest('dialog');
    overlays.style.cssText = dialog ? OVER_THE_WINDOW : 'display: contents';
    (dialog ?? document.body).append(overlays);
    this.root = root;
    this.overlays = overlays;
    return () => {
      overlays.remove();
      this.root = undefined;
      this.overlays = undefined;
    };
  }
}
