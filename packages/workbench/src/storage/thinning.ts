import type { StoredVersion } from './entries';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** These stay, however close together. */
const ALWAYS_KEPT = 10;
const MOST_VERSIONS = 80;
/** In bytes, for one document. The latest two may take more. */
const MOST_ROOM = 200_000_000;

/** Names the span of time that a version stands for. The older it is, the longer the span. */
function spanOf({ savedAt }: StoredVersion, now: number): string {
  const age = now - savedAt;
  const length = age < DAY ? HOUR : age < 30 * DAY ? DAY : 30 * DAY;
  return `${length} ${Math.floor(savedAt / length)}`;
}

/** The versions that can go. `versions` are the latest first. */
export function surplusOf(versions: readonly StoredVersion[], now: number): StoredVersion[] {
  const spans = new Set<string>();
  let [count, room] = [0, 0];
  return versions.filter((version) => {
    const span = spanOf(version, now);
    const size = version.size ?? 0;
    const isWanted = count < ALWAYS_KEPT || (!spans.has(span) && count < MOST_VERSIONS);
    if (!isWanted || (count >= 2 && room + size > MOST_ROOM)) return true;
    spans.add(span);
    count++;
    room += size;
    return false;
  });
}
