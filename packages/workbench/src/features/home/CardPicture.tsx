import { Shapes } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';

/** On a canvas, which needs no address that must be kept alive and then revoked. */
function Picture({ content }: { content: Blob }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let isWanted = true;
    function show(bitmap: ImageBitmap): void {
      const { current } = canvas;
      if (isWanted && current) {
        [current.width, current.height] = [bitmap.width, bitmap.height];
        current.getContext('2d')?.drawImage(bitmap, 0, 0);
      }
      bitmap.close();
    }
    // A canvas that the page scales down loses its thin lines.
    const resizeWidth =
      Math.round((canvas.current?.clientWidth ?? 0) * devicePixelRatio) || undefined;
    // A picture that cannot be read leaves its card blank.
    createImageBitmap(content, { resizeWidth, resizeQuality: 'high' }).then(show, () => {});
    return () => void (isWanted = false);
  }, [content]);
  return <canvas ref={canvas} />;
}

export function CardPicture({ content }: { content: Blob | undefined }): ReactElement {
  return (
    <span className="home-picture" aria-hidden>
      {content ? <Picture content={content} /> : <Shapes />}
    </span>
  );
}
