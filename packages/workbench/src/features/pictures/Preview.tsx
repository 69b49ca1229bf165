import type { Size } from '@armature/geometry';
import { diagramsOf, messageOf, viewsWithin } from '@armature/model';
import { useEffect, useState, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { USUAL_CHOICES, pictureOf, type Choices } from './choices';

/** More would hold the panel up. */
const MOST_VIEWS = 3000;

interface Shown {
  readonly url?: string;
  readonly notes: readonly string[];
}

/** The picture as an SVG with no background, which is all that the choices have in common. */
function useShown(isOfSelection: boolean): Shown | undefined {
  const { editor } = useWorkbench();
  const [shown, setShown] = useState<Shown>();
  useEffect(() => {
    let url: string | undefined;
    let isWanted = true;
    async function draw(): Promise<Shown> {
      if ([...viewsWithin(editor.domain.store, editor.diagramId ?? '')].length > MOST_VIEWS) {
        return { notes: ['This diagram is too large for a preview.'] };
      }
      const scope = isOfSelection ? 'selection' : 'diagram';
      const choices = { ...USUAL_CHOICES, format: 'svg', scope, isTransparent: true } as const;
      const { file, warnings } = await pictureOf(editor, choices);
      if (isWanted) url = URL.createObjectURL(file);
      return { url, notes: warnings };
    }
    void draw()
      .catch((error: unknown) => ({ notes: [messageOf(error)] }))
      .then((drawn) => isWanted && setShown(drawn));
    return () => {
      isWanted = false;
      if (url) URL.revokeObjectURL(url);
    };
  }, [editor, isOfSelection]);
  return shown;
}

function captionOf(
  { format, scope, scale }: Choices,
  size: Size | undefined,
  diagrams: number,
): string {
  if (format === 'pdf')
    return scope === 'all' ? `${diagrams} pages, one for each diagram` : '1 page';
  if (!size) return '';
  const sides = [size.width, size.height].map((side) =>
    (side * (format === 'png' ? scale : 1)).toLocaleString(),
  );
  return `${sides.join(' × ')} pixels`;
}

export function Preview({ choices }: { choices: Choices }): ReactElement {
  const { editor } = useWorkbench();
  const shown = useShown(choices.scope === 'selection');
  const [size, setSize] = useState<Size>();
  const isTransparent = choices.isTransparent && choices.format !== 'pdf';
  return (
    <figure className="picture-preview">
      <div className="picture-table" data-transparent={isTransparent || undefined}>
        {shown?.url && (
          <img
            src={shown.url}
            alt="Preview"
            onLoad={({ currentTarget: image }) =>
              setSize({ width: image.naturalWidth, height: image.naturalHeight })
            }
          />
        )}
      </div>
      <figcaption className="hint">
        <p>{captionOf(choices, size, diagramsOf(editor.domain.store).length)}</p>
        {shown?.notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
      </figcaption>
    </figure>
  );
}
