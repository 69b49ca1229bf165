import { folderOf } from '@armature/code/folders';
import type { ReactElement } from 'react';
import { fileNameOf } from './wording';

/** The name first, so that it is the folder that is cut short for want of room. */
export function PathLabel({
  path,
  line,
}: {
  path: string;
  line?: number | undefined;
}): ReactElement {
  return (
    <span className="source-path" title={path}>
      <b>
        {fileNameOf(path)}
        {line !== undefined && `:${line}`}
      </b>{' '}
      <span className="hint">{folderOf(path).slice(0, -1)}</span>
    </span>
  );
}
