import { blankDocument, verifyRecords, type DocumentRecord } from '@armature/model';
import { Facet } from '../extension/facet';
import { loadExtensionsFor, loadedContribution } from '../extension/lazy';
import type { EditDomain } from './domain';
import type { OpenedDocument } from './editor';

/** What a new document can start as. The main menu offers each. */
export interface DocumentTemplate {
  readonly id: string;
  /** Such as `UML model`. */
  readonly name: string;
  /** The new document's records, with fresh ids. Only a stand-in can do without it. */
  records?(): readonly DocumentRecord[];
}

export const documentTemplates = new Facet<DocumentTemplate>('document templates');

/** Loads whatever the template needs. The document has a diagram even if the template has none. */
export async function documentFromTemplate(
  { config }: EditDomain,
  id: string,
): Promise<OpenedDocument> {
  const template = await loadedContribution(config, documentTemplates, id);
  const given = template.records?.() ?? [];
  const hasDiagram = given.some(({ kind }) => kind === 'diagram');
  const records = hasDiagram ? given : [...given, ...blankDocument().records];
  verifyRecords(records);
  await loadExtensionsFor(config, records);
  return { name: 'Untitled', data: { records }, warnings: [] };
}
