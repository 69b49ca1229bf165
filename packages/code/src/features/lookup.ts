import { featureUrl, type Feature } from '@armature/features';
import type { Sources } from '../names/sources';
import { declaredIn, type Declared } from '../rewriting/members';
import type { FileOutline, MemberOutline } from '../syntax/outline';
import { fileOf } from './code';

const indexes = new WeakMap<FileOutline, ReadonlyMap<string, Declared>>();

export const urlOf = (member: MemberOutline): string =>
  featureUrl(member.feature, member.signature);

/** A file's declarations by their URLs, in source order. */
export function declarationsOf(file: FileOutline | undefined): ReadonlyMap<string, Declared> {
  if (!file) return new Map();
  const index =
    indexes.get(file) ?? new Map(declaredIn(file.types).map((each) => [urlOf(each.member), each]));
  indexes.set(file, index);
  return index;
}

/** Nothing for a new feature. */
export function memberOf(feature: Feature, sources: Sources): MemberOutline | undefined {
  const { signature: path } = fileOf(feature);
  if (feature.isNew || path === undefined) return undefined;
  return declarationsOf(sources.outlineOf(path)).get(feature.url)?.member;
}
