import { RESOURCE, derivedId } from '@armature/model';
import type { MetaProperty, Metaclass } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { baseNameOf, decoded } from '../files/paths';
import type { XmiFile } from '../files/xmi-file';
import { Warnings } from '../warnings';
import { Draft } from './draft';
import type { Clues } from './stand-ins';

/** A reference as it is written, which can be followed once every file has been read. */
export interface Link {
  readonly from: Draft;
  readonly property: MetaProperty;
  /** An attribute's list of ids, or an element that refers to one thing. */
  readonly written: string | XmlElement;
}

/** Something that was found inside an element, or with no `owner` at the top of the file. */
export interface Find {
  readonly source: XmlElement;
  readonly owner: Draft | undefined;
}

export function resourceDraft(uri: string, name = baseNameOf(decoded(uri)) || uri): Draft {
  const resource = new Draft(derivedId(RESOURCE, uri), RESOURCE);
  resource.name = name;
  resource.set('uri', uri);
  return resource;
}

/** One file of a model, and what has been read from it. */
export class Unit {
  readonly roots: Draft[] = [];
  /** In the file's order. */
  readonly drafts: Draft[] = [];
  readonly byId = new Map<string, Draft>();
  readonly links: Link[] = [];
  readonly applications: Find[] = [];
  readonly diagrams: Find[] = [];
  /** What stands beside the roots, and is to be kept. */
  readonly beside: XmlElement[] = [];
  /** The addresses of parts that are owned here and stored elsewhere. */
  readonly submodels: string[] = [];
  /** What the file says, by id, of elements that it refers to and does not define. */
  readonly outsiders = new Map<string, Partial<Clues>>();

  private readonly timesUsed = new Map<string, number>();
  private readonly seed: string;

  /** Only the file that is opened has no `resource`. What is wrong in any other goes untold. */
  constructor(
    readonly file: XmiFile,
    readonly resource: Draft | undefined,
    readonly warnings = new Warnings(),
  ) {
    const roots = file.contents.filter(({ name }) => name.startsWith('uml:'));
    const marks = roots.flatMap(({ attributes }) => [attributes['xmi:id'], attributes['name']]);
    this.seed = resource?.id ?? derivedId(...marks.map((mark) => mark ?? ''));
  }

  /** One that the file gives no id has its own made from its place. */
  create(kind: Metaclass | string, sourceId: string | undefined, owner: Draft | undefined): Draft {
    const place = `${owner?.id ?? ''} ${(owner?.children ?? this.drafts).length}`;
    const isFirst = sourceId !== undefined && !this.byId.has(sourceId);
    const id = isFirst
      ? derivedId(this.seed, sourceId)
      : derivedId(this.seed, place, this.use(place));
    const draft = new Draft(id, kind);
    draft.sourceId = sourceId;
    if (isFirst) this.byId.set(sourceId, draft);
    this.drafts.push(draft);
    return draft;
  }

  private use(place: string): number {
    const times = this.timesUsed.get(place) ?? 0;
    this.timesUsed.set(place, times + 1);
    return times;
  }
}
