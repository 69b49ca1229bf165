import type { Editor } from '@armature/core';

/** Shows the errors that nothing has caught, which would otherwise reach only the console. */
export function reportStrayErrors({ domain }: Editor): void {
  function report(error: unknown): void {
    // A browser's own notices, such as that of a ResizeObserver loop, come with no error.
    if (!(error instanceof Error) || error.name === 'AbortError') return;
    domain.report(new Error(`Something went wrong: ${error.message}`, { cause: error }));
  }
  addEventListener('error', ({ error }) => report(error));
  addEventListener('unhandledrejection', ({ reason }) => report(reason));
}

/** For when there is no editor to show a message. */
export function showFailureToStart(root: HTMLElement, error: unknown): void {
  const reason = error instanceof Error ? error.message : String(error);
  const alert = document.createElement('p');
  alert.role = 'alert';
  alert.textContent = `Armature could not start: ${reason} Try reloading the page.`;
  root.replaceChildren(alert);
}
