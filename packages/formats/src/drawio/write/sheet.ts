import type { EditDomain } from '@armature/core';
import type { DiagramRecord, NodeRecord, RecordId } from '@armature/model';
import type { XmlElement } from '../../xml';
import { Assets } from '../assets';
import { FORMAT } from '../kept';
import { Layout } from '../layout';
import { brightnessOf } from '../look/color';
import { backgroundOf } from '../look/dark-page';
import { nodeLookOf } from '../look/node';
import { Views, type PageContext } from '../views';
import { Warnings } from '../warnings';
import type { Draft } from './draft';
import type { Losses } from './losses';

interface Surroundings {
  readonly domain: EditDomain;
  readonly pageIds: ReadonlyMap<RecordId, string>;
  readonly losses: Losses;
}

/** One page that is being written, and the means to read its cells as an import would. */
export class Sheet {
  /** These two remember where each shape lies, so they are for use once all shapes are in place. */
  readonly lineViews: Views;
  readonly layout = new Layout((cell) => nodeLookOf(cell, ''));

  private readonly context: PageContext;
  private last: { draft: Draft; revision: number; node: NodeRecord } | undefined;

  constructor(
    { imported, name }: DiagramRecord,
    model: XmlElement,
    readonly around: Surroundings,
  ) {
    const warnings = new Warnings();
    // With the values that placeholders were filled with, a label that has one counts as unchanged.
    const kept = imported?.format === FORMAT ? imported.attributes : undefined;
    this.context = {
      variables: kept ?? { page: name },
      isDark: brightnessOf(backgroundOf(model)) < 0.5,
      assets: new Assets(warnings),
      warnings,
      idOf: ({ id = '' }) => id,
    };
    this.lineViews = new Views(this.context);
  }

  /** The node that a vertex would be imported as, just now. */
  nodeOf(draft: Draft): NodeRecord {
    const { last, context } = this;
    const { revision, cell } = draft;
    if (last?.draft === draft && last.revision === revision) return last.node;
    // Its own assets, since reading a stencil again must not count against the limits of a file.
    const views = new Views({ ...context, assets: new Assets(context.warnings) });
    const node = { ...views.node(cell), id: '', parent: '', order: '' };
    this.last = { draft, revision, node };
    return node;
  }
}
