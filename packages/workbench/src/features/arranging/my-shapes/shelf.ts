import { Emitter, randomId } from '@armature/model';
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

export interface SavedShape {
  readonly id: string;
  readonly name: string;
  /** An `.armature` file whose one diagram shows the shape. */
  readonly text: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

interface Schema extends DBSchema {
  shapes: { key: string; value: SavedShape };
}

/** Also the name of the channel on which tabs tell each other of changes. */
const DATABASE_NAME = 'armature-shapes';
const DATABASE_VERSION = 1;

/** The user's own shapes, which this browser keeps for all its tabs. */
export class Shelf {
  readonly changed = new Emitter();
  /** The oldest first. */
  shapes: readonly SavedShape[] = [];
  /** The one whose name is being typed. */
  renaming: string | undefined;

  private opening: Promise<IDBPDatabase<Schema>> | undefined;
  private channel: BroadcastChannel | undefined;

  async load(): Promise<void> {
    const shapes = await (await this.database()).getAll('shapes');
    this.shapes = shapes.sort((a, b) => a.savedAt - b.savedAt);
    this.changed.emit();
  }

  /** Returns the new shape's id. */
  async add(name: string, text: string): Promise<string> {
    const id = randomId();
    await this.put({ id, name, text, savedAt: Date.now() });
    return id;
  }

  put(shape: SavedShape): Promise<void> {
    return this.write((database) => database.put('shapes', shape));
  }

  remove(id: string): Promise<void> {
    return this.write((database) => database.delete('shapes', id));
  }

  setRenaming(id: string | undefined): void {
    this.renaming = id;
    this.changed.emit();
  }

  /** Lets go of the database and the channel. The next use opens them again. */
  release(): void {
    this.channel?.close();
    void this.opening?.then(
      (database) => database.close(),
      () => undefined,
    );
    this.channel = undefined;
    this.opening = undefined;
  }

  private async write(change: (database: IDBPDatabase<Schema>) => Promise<unknown>): Promise<void> {
    try {
      await change(await this.database());
    } catch (error) {
      const message = 'My shapes could not be changed: this browser’s storage is full or off.';
      throw new Error(message, { cause: error });
    }
    this.channel?.postMessage('changed');
    await this.load();
  }

  private database(): Promise<IDBPDatabase<Schema>> {
    if (!this.channel) {
      this.channel = new BroadcastChannel(DATABASE_NAME);
      // If reading fails, what is shown is only out of date.
      this.channel.addEventListener('message', () => void this.load().catch(() => undefined));
    }
    return (this.opening ??= openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade: (database) => void database.createObjectStore('shapes', { keyPath: 'id' }),
      // A later version, open in another tab, must be able to upgrade the database.
      blocking: () => void this.opening?.then((database) => database.close()),
    }));
  }
}
