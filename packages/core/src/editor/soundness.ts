import {
  DamageError,
  atOnce,
  verifying,
  type DocumentData,
  type DocumentRecord,
  type Pace,
} from '@armature/model';
import type { Configuration } from '../extension/configuration';
import { admitted } from '../extension/versions';
import type { ReadResult } from './formats';

async function damageIn({ records }: DocumentData, pace: Pace): Promise<DamageError | undefined> {
  try {
    await pace(verifying(records));
    return undefined;
  } catch (error) {
    if (error instanceof DamageError) return error;
    throw error;
  }
}

/** What a reader has found, upgraded and verified, and repaired if need be. */
export async function madeSound(
  config: Configuration,
  read: ReadResult,
  pace: Pace = atOnce,
): Promise<ReadResult> {
  const data = await admitted(config, read.data);
  const damage = await damageIn(data, pace);
  if (!damage) return { ...read, data };
  // An upgrade that breaks a sound file is its extension's fault, which a repair would hide.
  const wasUpgraded = data.records !== read.data.records;
  if (wasUpgraded && !(await damageIn(read.data, pace))) throw damage;

  const { repairing } = await import('@armature/model/repair');
  const { records, repairs } = await pace(repairing(data.records));
  await pace(verifying(records));
  return {
    data: { ...data, records },
    warnings: [...read.warnings, ...repairs],
    repairs: [...(read.repairs ?? []), ...repairs],
  };
}

/** A picture that is past a limit is no reason to refuse the document round it. */
export async function imageWarningsOf(records: readonly DocumentRecord[]): Promise<string[]> {
  if (!records.some(({ kind }) => kind === 'asset')) return [];
  return (await import('@armature/model/images')).imageWarnings(records);
}
