/** What the clipboard holds that can become shapes. */
export interface ClipboardContent {
  readonly text: string;
  readonly files: readonly File[];
}

async function contentOf(items: ClipboardItems): Promise<ClipboardContent> {
  const blobsOf = (isWanted: (type: string) => boolean): Promise<Blob[]> =>
    Promise.all(
      items.flatMap((item) =>
        item.types
          .filter(isWanted)
          .slice(0, 1)
          .map((type) => item.getType(type)),
      ),
    );
  const [text] = await blobsOf((type) => type === 'text/plain');
  const pictures = await blobsOf((type) => type.startsWith('image/'));
  return {
    text: (await text?.text()) ?? '',
    files: pictures.map((blob) => new File([blob], 'The pasted picture', { type: blob.type })),
  };
}

/** The older way, which needs no permission, only a click or key press just before. */
function writeByCommand(text: string): boolean {
  let isWritten = false;
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
    isWritten = true;
  };
  window.addEventListener('copy', fill, { capture: true });
  document.execCommand('copy');
  window.removeEventListener('copy', fill, { capture: true });
  return isWritten;
}

/**
 * The system's clipboard, for menu items, which get no clipboard event to work with. A browser may
 * deny them access, so this also keeps what was last copied here, for as long as it is the latest.
 */
export class SystemClipboard {
  private kept: { readonly text: string; readonly isOnlyCopy: boolean } | undefined;

  /** For text that a clipboard event has put on the clipboard. */
  noteWritten(text: string): void {
    this.kept = { text, isOnlyCopy: false };
  }

  /** Something else has been copied in this page. */
  noteReplaced(): void {
    this.kept = undefined;
  }

  /** The user has gone elsewhere, and may copy anything there. */
  noteAbsence(): void {
    if (!this.kept?.isOnlyCopy) this.kept = undefined;
  }

  /** What was copied here but never reached the system, and so is newer than what that holds. */
  get unwritten(): string | undefined {
    return this.kept?.isOnlyCopy ? this.kept.text : undefined;
  }

  async write(text: string): Promise<void> {
    this.noteWritten(text);
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      this.kept = { text, isOnlyCopy: !writeByCommand(text) };
    }
  }

  /** Nothing if the browser denies it and nothing was copied here. */
  async read(): Promise<ClipboardContent | undefined> {
    // Asking for permission can take the focus, which counts as an absence.
    const fallback = this.kept && { text: this.kept.text, files: [] };
    if (this.kept?.isOnlyCopy) return fallback;
    try {
      return await contentOf(await navigator.clipboard.read());
    } catch {
      return fallback;
    }
  }
}
