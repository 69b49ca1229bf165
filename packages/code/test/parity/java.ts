// Java's declarations as lines of text: as javac's parser finds them, and as an outline has them.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';
import { erasure } from '../../src/syntax/java/types';
import { writeFiles } from '../compilers';

const LISTER = fileURLToPath(new URL('ListDeclarations.java', import.meta.url));

/** The sources of the JDK that is on the path, if it has a compiler and they are installed. */
export function jdkSourceArchive() {
  if (spawnSync('javac', ['-version']).status !== 0) return undefined;
  const { stderr } = spawnSync('java', ['-XshowSettings:properties', '-version']);
  const archive = join(/java\.home = (.*)/.exec(String(stderr))?.[1] ?? '', 'lib/src.zip');
  return existsSync(archive) ? archive : undefined;
}

/** Unpacks every nth file of java.base, and gives their paths. */
export function unpackJavaBase(archive, directory, nth = 1) {
  let count = 0;
  const filter = ({ name }) => /^java\.base\/.*\.java$/.test(name) && count++ % nth === 0;
  return writeFiles(directory, unzipSync(readFileSync(archive), { filter }));
}

export function javacLines(paths) {
  const options = { input: paths.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  return execFileSync('java', [LISTER], options).split(/\r?\n/).filter(Boolean);
}

function linesOf(member, owner) {
  const { feature, signature, kind } = member;
  if (feature === 'field') {
    return `field ${signature} ${kind === 'constant' ? owner.name.text : erasure(member.type)}`;
  }
  if (feature === 'method') {
    return `method ${signature} ${kind === 'constructor' ? kind : erasure(member.returnType)}`;
  }
  const supertypes = [...member.extended, ...member.implemented].map(erasure).join(',');
  const members = member.members.flatMap((each) => linesOf(each, member));
  return [`type ${signature} ${kind} ${supertypes}`, ...members];
}

export const javaOutlineLines = ({ types }) => types.flatMap((type) => linesOf(type, undefined));
