import { messageOf } from '@armature/model';
import { useEffect, useState, type ReactElement } from 'react';
import { Button } from 'react-aria-components';
import { useWorkbench } from '../../context';
import { SearchDialog } from '../../dialogs/SearchDialog';
import { CardPicture } from '../home/CardPicture';
import '../home/home.css';
import { fileOf, pictureOf, samplesIn, type Sample } from './samples';

interface Props {
  readonly folder: string;
  readonly onClose: () => void;
}

export function Gallery({ folder, onClose }: Props): ReactElement {
  const workbench = useWorkbench();
  const { documents, editor, surface } = workbench;
  const [query, setQuery] = useState('');
  const [samples, setSamples] = useState<readonly Sample[]>([]);
  const [pictures, setPictures] = useState<ReadonlyMap<Sample, Blob | undefined>>(new Map());
  const [failure, setFailure] = useState<unknown>();
  const listed = samples.filter(({ name, kind }) =>
    `${name} ${kind}`.toLowerCase().includes(query.trim().toLowerCase()),
  );

  useEffect(() => {
    let isShown = true;
    async function load(): Promise<void> {
      const all = await samplesIn(folder);
      setSamples(all);
      for (const sample of all) {
        if (!isShown) return;
        const picture = await pictureOf(workbench, await fileOf(folder, sample));
        setPictures((known) => new Map(known).set(sample, picture));
      }
    }
    load().catch(setFailure);
    return () => void (isShown = false);
  }, [folder, workbench]);

  async function open(sample: Sample): Promise<void> {
    onClose();
    await documents.openFile({ file: await fileOf(folder, sample), others: [] });
    surface.focus();
  }
  const choose = (sample: Sample): void =>
    void open(sample).catch((error: unknown) => editor.domain.report(error));

  return (
    <SearchDialog
      label="Samples"
      className="home-screen"
      onClose={onClose}
      field={{
        'aria-label': 'Search the samples',
        placeholder: 'Search the samples',
        value: query,
        onChange: ({ target }) => setQuery(target.value),
        onKeyDown({ key, nativeEvent }) {
          if (key === 'Enter' && !nativeEvent.isComposing && listed[0]) choose(listed[0]);
        },
      }}
    >
      <div className="tab-page">
        {failure !== undefined && (
          <p className="dialog-notice" role="alert">
            {messageOf(failure)}
          </p>
        )}
        {samples.length > 0 && listed.length === 0 && (
          <p className="dialog-notice">No sample has that in its name.</p>
        )}
        <ul className="home-cards">
          {listed.map((sample) => (
            <li key={sample.file} className="home-card">
              <Button className="home-face" onPress={() => choose(sample)}>
                <CardPicture content={pictures.get(sample)} />
                <span className="home-name">{sample.kind}</span>
                <span className="hint">{sample.name}</span>
              </Button>
            </li>
          ))}
        </ul>
      </div>
    </SearchDialog>
  );
}
