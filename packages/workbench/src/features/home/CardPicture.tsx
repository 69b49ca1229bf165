import { Shapes } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';

function Picture({ content }: { content: Blob }): ReactElement {
  const image = useRef<HTMLImageElement>(null);
  useEffect(() => {
    const address = URL.createObjectURL(content);
    const { current } = image;
    if (current) current.src = address;
    // To revoke it while it is being fetched would be an error in the console.
    return () =>
      void Promise.allSettled([current?.decode()]).then(() => URL.revokeObjectURL(address));
  }, [content]);
  return <img ref={image} alt="" draggable={false} />;
}

export function CardPicture({ content }: { content: Blob | undefined }): ReactElement {
  return (
    <span className="home-picture" aria-hidden>
      {content ? <Picture content={content} /> : <Shapes />}
    </span>
  );
}
