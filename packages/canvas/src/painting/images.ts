async function decodedImage(url: string): Promise<HTMLImageElement> {
  const excess = (await import('@armature/model/images')).excessOfImage(url);
  if (excess !== undefined) throw new Error(excess);
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  return image;
}

/** Decodes each image once. An `<img>` runs no script, whatever an SVG holds. */
export class ImageCache {
  private readonly images = new Map<string, HTMLImageElement | undefined>();
  private readonly pending = new Set<Promise<void>>();

  constructor(private readonly onDecoded: () => void) {}

  /** Nothing until the image has been decoded, and for ever if it is damaged or past a limit. */
  get(url: string): HTMLImageElement | undefined {
    if (!this.images.has(url) && url.startsWith('data:')) this.decode(url);
    return this.images.get(url);
  }

  /** Undefined when nothing is being decoded. */
  decoding(): Promise<unknown> | undefined {
    return this.pending.size > 0 ? Promise.all(this.pending) : undefined;
  }

  clear(): void {
    this.images.clear();
  }

  private decode(url: string): void {
    this.images.set(url, undefined);
    const decoded: Promise<void> = decodedImage(url)
      .then(
        (image) => {
          this.images.set(url, image);
          this.onDecoded();
        },
        () => {},
      )
      .finally(() => this.pending.delete(decoded));
    this.pending.add(decoded);
  }
}
