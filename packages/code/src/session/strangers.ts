import type { ModelReader } from '@armature/model';
import { FILE, allTypesIn, textAt, urlOf } from '../mirror/marks';
import type { ProjectFacts } from '../service/facts';

/** Whether a project has none of a model's types or their files, and so is probably another one. */
export function isStrangerTo(model: ModelReader, { files, problems }: ProjectFacts): boolean {
  const urls = new Set([...files.values()].flat().map(({ url }) => url));
  const paths = new Set([...files.keys(), ...problems.map(({ path }) => path)]);
  const followed = allTypesIn(model).filter((type) => urlOf(type) !== undefined);
  return (
    followed.length > 0 &&
    !followed.some((type) => urls.has(urlOf(type) ?? '') || paths.has(textAt(type, FILE) ?? ''))
  );
}
