import { derivedId, orderBetween, type AssetRecord, type RecordId } from '@armature/model';
import { Stencils } from './look/stencils';
import type { Warnings } from './warnings';

const MOST_NAME_LENGTH = 100;

/** A style cannot hold a semicolon, so draw.io leaves `;base64` out of its data URLs. */
function restored(url: string): string {
  const [head, type] = /^data:(image\/[\w.+-]+),(?![<%])/.exec(url) ?? [];
  return head ? `data:${type};base64,${url.slice(head.length)}` : url;
}

/** The pictures of one file: its images, each stored once, and its inline stencils. */
export class Assets {
  readonly stencils = new Stencils();

  private readonly byUrl = new Map<string, AssetRecord>();
  private lastOrder: string | undefined;

  constructor(private readonly warnings: Warnings) {}

  get records(): AssetRecord[] {
    return [...this.byUrl.values()];
  }

  add(written: string): RecordId {
    const url = restored(written);
    const known = this.byUrl.get(url);
    if (known) return known.id;
    if (!url.startsWith('data:image/'))
      this.warnings.add('linkedImage', url.slice(0, MOST_NAME_LENGTH));
    const id = derivedId('drawio', 'asset', url);
    this.lastOrder = orderBetween(this.lastOrder);
    this.byUrl.set(url, { id, kind: 'asset', type: 'image', order: this.lastOrder, url });
    return id;
  }
}
