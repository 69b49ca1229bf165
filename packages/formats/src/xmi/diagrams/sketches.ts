// Finds a model's diagrams, wherever its tool keeps them.

import type { Content, DiagramKind, Sketch } from '@armature/drafting';
import { derivedId, withoutUndefined } from '@armature/model';
import type { XmlElement } from '../../xml';
import { idOf, type XmiFile } from '../files/xmi-file';
import { FORMAT } from '../kept';
import type { Draft } from '../model/draft';
import { architectExtensionOf } from '../model/enterprise-architect';
import { isDiagram } from '../model/extensions';
import type { ModelFiles } from '../model/model-files';
import { keptNotationOf } from '../papyrus/keeping';
import { ArchitectDiagrams } from './architect';
import { GmfDiagram, gmfKindOf, isGmfDiagram } from './gmf';
import { viewTypeOf } from './gmf-views';

interface Found {
  readonly source: XmlElement;
  readonly name: string;
  /** As its tool calls it. */
  readonly type: string;
  readonly kind?: DiagramKind | undefined;
  readonly owner?: Draft | undefined;
  /** Left out if its tool's form is not known. */
  read?(): Content;
}

/** `PapyrusUMLStateMachineDiagram` gives `state machine`. */
function wordsFor(type: string): string {
  const bare = type.replace(/^PapyrusUML/, '').replace(/\s*Diagram$/, '');
  return bare.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}

function inModelOrNotation(files: ModelFiles, notation: XmiFile | undefined): Found[] {
  const beside = (notation?.contents ?? [])
    .filter(isDiagram)
    .map((source) => ({ source, owner: undefined }));
  return [...beside, ...files.main.diagrams].map(({ source, owner }) => {
    const { name = '', diagramType = '' } = source.attributes;
    if (!isGmfDiagram(source)) return { source, name, type: diagramType };
    const diagram = new GmfDiagram(source, files);
    return {
      source,
      name,
      type: viewTypeOf(source),
      kind: gmfKindOf(source),
      owner: owner ?? diagram.owner,
      read: () => diagram.read(),
    };
  });
}

function inArchitectExtension(files: ModelFiles): Found[] {
  const extension = architectExtensionOf(files.main.file);
  const diagrams = extension && new ArchitectDiagrams(extension, files);
  return (
    diagrams?.sources.map((source) => ({
      source,
      ...diagrams.describe(source),
      read: () => diagrams.read(source),
    })) ?? []
  );
}

/** Those that can be drawn. The rest are named in warnings. */
export function sketchesOf(files: ModelFiles, notation: XmiFile | undefined): Sketch[] {
  const { roots, warnings } = files.main;
  const architects = inArchitectExtension(files);
  // Enterprise Architect may write each of its diagrams a second time, in OMG's form.
  const known = new Set(architects.map(({ source }) => idOf(source)));
  const others = inModelOrNotation(files, notation).filter(
    ({ source }) => !known.has(idOf(source)),
  );

  const found = [...architects, ...others];
  const undrawn = notation?.contents.filter(
    (source) => !found.some((one) => one.source === source && one.kind && one.read),
  );
  const keep = (source: XmlElement): string | undefined =>
    notation?.contents.includes(source) ? keptNotationOf(source, notation, files) : undefined;
  if (undrawn?.length) roots[0]?.keep({ notation: `<kept>${undrawn.map(keep).join('')}</kept>` });

  return found.flatMap(({ source, name, type, kind, owner, read }, index) => {
    if (!read || !kind) {
      const title = `"${name || 'Unnamed'}"${type && ` (${wordsFor(type)})`}`;
      warnings.add(read ? 'undrawnKind' : 'undrawnFormat', title);
      return [];
    }
    const isOwn = owner?.metaclass && roots.includes(owner.owners.at(-1) ?? owner);
    const id = idOf(source);
    return {
      id: derivedId(roots[0]?.id ?? '', 'diagram', id ?? '', index),
      imported:
        id === undefined ? undefined : withoutUndefined({ format: FORMAT, id, xml: keep(source) }),
      name: name || `Diagram ${index + 1}`,
      kind,
      owner: (isOwn ? owner : roots[0])?.id,
      ...read(),
    };
  });
}
