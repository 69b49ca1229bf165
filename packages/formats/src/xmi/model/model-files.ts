import { UNRESOLVED } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import { addressOf, baseNameOf, decoded, isAbsolute, resolved, type Address } from '../files/paths';
import { hrefOf } from '../files/xmi-file';
import type { Draft } from './draft';
import { draftAt } from './fragments';
import { stockIdFor } from './libraries';
import { StandIns, cluesIn, type Clues } from './stand-ins';
import type { Unit } from './unit';

/** A reference that has been taken apart, with its URI from the opened file's folder. */
export interface Reference extends Address {
  readonly clues: Clues;
}

/** In a list, EMF may put a type before an address. */
const TYPE_BEFORE_ADDRESS = /^\w+:[A-Z]\w*$/;

/** Such an id is not in two files by chance. */
const EMF_UUID = /^_[\w-]{22}$/;

/** The files of a model, and the way from a reference in one to an element in any. */
export class ModelFiles {
  readonly standIns = new StandIns();
  readonly units: Unit[];
  /** Has no unit for a file that was looked for in vain. */
  readonly byUri = new Map<string, Unit | undefined>();

  private cachedEnds: ReadonlySet<Draft> | undefined;

  constructor(readonly main: Unit) {
    this.units = [main];
    this.byUri.set(main.file.uri, main);
  }

  /** For use once all references have been followed. */
  get associationEnds(): ReadonlySet<Draft> {
    return (this.cachedEnds ??= new Set(
      this.units.flatMap(({ drafts }) => drafts.flatMap((one) => one.referred('memberEnd'))),
    ));
  }

  /** Takes apart an attribute's list, or an element that refers to one thing. */
  referencesIn(unit: Unit, written: string | XmlElement, expected = 'Element'): Reference[] {
    const referenceTo = (href: string, clues: Clues): Reference => {
      const { uri, fragment } = addressOf(href);
      return { uri: uri === '' ? unit.file.uri : resolved(unit.file.uri, uri), fragment, clues };
    };
    if (typeof written !== 'string') {
      const href = hrefOf(written);
      if (href === undefined) return [];
      const isBareId = !href.includes('#') && unit.byId.has(href);
      return [referenceTo(isBareId ? `#${href}` : href, cluesIn(written, expected))];
    }
    const words = unit.byId.has(written) ? [written] : written.trim().split(/\s+/);
    return words.flatMap((word, index) => {
      const isAddress = word.includes('#') && !unit.byId.has(word);
      if (!isAddress && words[index + 1]?.includes('#') && TYPE_BEFORE_ADDRESS.test(word))
        return [];
      const before = words[index - 1] ?? '';
      const type = isAddress && TYPE_BEFORE_ADDRESS.test(before) ? before : undefined;
      return referenceTo(isAddress ? word : `#${word}`, { expected, type });
    });
  }

  /** Nothing unless it leads to an element that was read, or to a stock one. */
  find(reference: Reference): Draft | undefined {
    const { uri, fragment, clues } = reference;
    const unit = this.byUri.get(uri) ?? this.namesakeOf(uri);
    const stockId = unit === this.main ? undefined : stockIdFor(reference, clues.name);
    if (stockId !== undefined) return this.standIns.stockElement(stockId);
    const draft = unit && draftAt(unit, fragment);
    if (draft && unit.resource) draft.sourceId ??= fragment;
    return draft;
  }

  /** Whether it leads into the opened model, which a notation may know by a name that it once had. */
  isOwn(reference: Reference | undefined): boolean {
    if (!reference) return false;
    const { uri, fragment } = reference;
    const isUnique = EMF_UUID.test(fragment) && this.main.byId.has(fragment);
    return isUnique || (this.byUri.get(uri) ?? this.namesakeOf(uri)) === this.main;
  }

  /** The element, or else a stand-in for it. `from` is told of what is missing. */
  follow(reference: Reference, from: Unit): Draft {
    const found = this.find(reference);
    if (found) return found;
    const { uri, fragment, clues } = reference;
    const unit = this.byUri.get(uri);
    const home = unit === this.main ? '' : (unit?.file.uri ?? uri);
    const standIn = this.standIns.at(
      { uri: home, fragment },
      { ...clues, ...unit?.outsiders.get(fragment) },
    );
    if (!standIn.values?.has(UNRESOLVED)) return standIn;
    const subject = home === '' ? (standIn.name ?? fragment) : `${decoded(home)}#${fragment}`;
    if (unit) from.warnings.add('missingElement', subject);
    else from.warnings.add('missingFile', decoded(uri));
    return standIn;
  }

  /** A file may know itself by where it once was, or by the extension that it once had. */
  private namesakeOf(uri: string): Unit | undefined {
    const isMain = isAbsolute(uri) && baseNameOf(uri) === baseNameOf(this.main.file.uri);
    const isRenamed = uri === this.main.file.uri.replace(/\.[^./]*$/, '.uml');
    return isMain || isRenamed ? this.main : undefined;
  }
}
