import { withDiagram, withFontsLoaded, type Editor, type Warn } from '@armature/core';
import { RESOURCE, type DiagramRecord, type DocumentData, type RecordId } from '@armature/model';
import type { XmlElement } from '../../xml';
import { printedFile } from '../../xml-habits';
import { UNWRITABLE, xml } from '../../xml-printing';
import { FORMAT, HABITS, keptXmlOf } from '../kept';
import { changed } from './draft';
import { idsFor } from './ids';
import { Losses } from './losses';
import { modelOf } from './page';

function noteLosses({ records, unknownRecords = [] }: DocumentData, losses: Losses): void {
  for (const record of records) {
    const { kind, type, parent } = record;
    if (kind === 'element' && parent === undefined && type !== RESOURCE)
      losses.add('model', record.name === undefined ? type : `"${record.name}"`);
    if (kind === 'guideline') losses.add('other', 'guides');
    if (kind === 'conflict') losses.add('other', 'the other sides of conflicts');
  }
  if (unknownRecords.length > 0) losses.add('other', 'records of unknown kinds');
}

/** A page that came with no id needs none, unless something leads to it. */
function pageIdsOf(
  diagrams: readonly DiagramRecord[],
  { records }: DocumentData,
): Map<RecordId, string> {
  const linked = new Set(
    records.map((one) => 'link' in one && one.link && 'diagram' in one.link && one.link.diagram),
  );
  const isNameless = ({ id, imported }: DiagramRecord): boolean =>
    imported?.format === FORMAT && imported.id === undefined && !linked.has(id);
  return idsFor(diagrams.filter((diagram) => !isNameless(diagram)));
}

function fileOf(diagrams: readonly DiagramRecord[], pages: XmlElement[]): string {
  const kept = diagrams.map(({ imported }) => keptXmlOf(imported)).find(Boolean)?.attributes;
  const attributes = changed(kept ?? { host: 'Armature' }, {
    pages: kept?.pages && diagrams.length,
    compressed: kept?.compressed && 'false',
    [HABITS]: undefined,
  });
  return printedFile(xml('mxfile', attributes, pages), { habits: kept?.[HABITS] });
}

/** Every diagram as a page, uncompressed. The same document always gives the same text. */
export function writeDrawio({ domain, data }: Editor, warn: Warn): Promise<string> {
  const diagrams = domain.store.diagrams();
  const pageIds = pageIdsOf(diagrams, data);
  const losses = new Losses();
  noteLosses(data, losses);

  return withFontsLoaded(domain.notation.measurer, () => {
    const pages = diagrams.map((diagram) => {
      const kept = keptXmlOf(diagram.imported)?.children[0];
      const model = withDiagram(domain, diagram.id, (viewer) =>
        modelOf(diagram, viewer, { kept: kept?.children[0], pageIds, losses }),
      );
      const names = { id: pageIds.get(diagram.id), name: diagram.name };
      return xml('diagram', changed(kept?.attributes ?? {}, names), [model]);
    });
    return fileOf(diagrams, pages);
  }).then((text) => {
    const writable = text.replaceAll(UNWRITABLE, '');
    if (writable !== text) losses.add('other', 'control characters in text');
    for (const warning of losses.list()) warn(warning);
    return writable;
  });
}
