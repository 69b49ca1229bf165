import { loadExtensionsFor, type OpenedDocument } from '@armature/core';
import { ShownDifferences } from '@armature/core/comparing';
import type { Workbench } from '../../workbench';
import '../bottom-panels/listing.css';
import { offerPanel } from '../bottom-panels/state';
import './comparing.css';
import { DifferenceList } from './DifferenceList';
import { DifferenceMarks } from './DifferenceMarks';
import { PANEL, comparisonStoreOf } from './state';

export async function startComparing({ editor }: Workbench, other: OpenedDocument): Promise<void> {
  const { config, work, store } = editor.domain;
  await loadExtensionsFor(config, other.data.records);
  await work.settled();
  const comparisons = comparisonStoreOf(editor);
  comparisons.getState().shown?.end();

  const differences = new ShownDifferences(editor, other.data);
  const stopWatching = store.subscribe(({ origin }) => origin === 'load' && end());
  function end(): void {
    stopWatching();
    differences.dispose();
    comparisons.setState({ shown: undefined });
    offerPanel(editor, PANEL, false);
  }
  comparisons.setState({
    shown: {
      List: () => <DifferenceList shown={differences} name={other.name} onEnd={end} />,
      Marks: () => <DifferenceMarks shown={differences} />,
      end,
    },
  });
  offerPanel(editor, PANEL, true);
}
