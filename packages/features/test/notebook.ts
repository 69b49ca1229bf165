// A toy format for the tests. A `.book` resource has one note to a line: `name=value|remark`.
// A note's remark is a managed property. `log` says what the model asked of the behaviors.
import { FeatureModel, MemoryStore, Repository, violation } from '../src';

const lineOf = (name, value, remark) => `${name}=${value}|${remark}\n`;

function notesIn(text = '') {
  return Array.from(
    text.matchAll(/^(\w+)=(.*)\|(.*)\n/gm),
    ({ 0: line, 1: name, 2: value, 3: remark, index }) => ({
      line,
      name,
      value,
      remark,
      index,
    }),
  );
}

export class NoteBehavior {
  managed = ['remark'];
  found;

  constructor(readonly log) {}

  references = (note) => [note.parent.signature];
  derive = (signature) => ({ name: signature.split('#')[1] });

  read(note, [resource]) {
    this.log.push(`read ${note.get('name')}`);
    this.found = notesIn(resource?.text).find(({ name }) => name === note.get('name'));
    return { value: this.found?.value, length: this.found?.value.length };
  }

  readManaged(note, _, [resource]) {
    this.log.push(`remark ${note.get('name')}`);
    return notesIn(resource.text).find(({ name }) => name === note.get('name')).remark;
  }

  canChange = (_, property) => property !== 'length';
  changed = (note, property) => void this.log.push(`changed ${note.get('name')}.${property}`);

  validate(note) {
    this.log.push(`validate ${note.get('name')}`);
    return note.get('value').includes('|') ? [violation(`${note.get('name')} has a bar.`)] : [];
  }

  insert(note, draft) {
    this.log.push(`insert ${note.get('name')}`);
    const path = note.parent.signature;
    draft.write(path, draft.textOf(path) + lineOf(note.get('name'), note.get('value'), ''));
  }

  apply(note, draft) {
    this.log.push(`apply ${note.get('name')}`);
    this.rewrite(
      note,
      draft,
      ({ remark }) => lineOf(note.get('name'), note.get('value'), remark),
      this.found.name,
    );
  }

  applyManaged(note, _, draft) {
    this.log.push(`apply remark ${note.get('name')}`);
    this.rewrite(note, draft, ({ name, value }) => lineOf(name, value, note.get('remark')));
  }

  delete(note, draft) {
    this.log.push(`delete ${note.get('name')}=${note.get('value')}`);
    this.rewrite(note, draft, () => '');
  }

  rewrite(note, draft, lineFor, name = note.get('name')) {
    const path = note.parent.signature;
    const found = notesIn(draft.textOf(path)).find((each) => each.name === name);
    draft.write(path, draft.textOf(path).replace(found.line, lineFor(found)));
  }
}

function bookBehavior(log) {
  return {
    references: (book) => [book.signature],
    read: (_, [resource]) => ({ size: resource?.text.length }),
    insert(book, draft) {
      log.push(`insert ${book.signature}`);
      draft.write(book.signature, '');
    },
    delete(book, draft) {
      log.push(`delete ${book.signature}`);
      draft.write(book.signature, undefined);
    },
  };
}

function notebookFactory(log, noteBehavior = () => new NoteBehavior(log)) {
  const newBook = {
    type: 'book',
    displayType: 'book',
    construct: (_, { path }) => ({ signature: path, behavior: bookBehavior(log) }),
  };
  const newNote = {
    type: 'note',
    displayType: 'note',
    construct: (book, values) => ({
      signature: values.isSigned ? `${book.signature}#${values.name}` : undefined,
      behavior: noteBehavior(),
      values: { name: 'untitled', value: '', ...values },
    }),
  };

  function books({ model }) {
    const set = model.repository.set('book');
    return {
      type: 'book',
      constructors: [newBook],
      dependencies: () => [set],
      find() {
        log.push('list books');
        return set.references.map((signature) => ({
          signature,
          behavior: () => bookBehavior(log),
        }));
      },
    };
  }

  function notes({ model, signature: path }) {
    const adapter = model.repository.adapter(path);
    return {
      type: 'note',
      constructors: [newNote],
      dependencies: () => [adapter],
      find() {
        log.push(`list ${path}`);
        return notesIn(adapter.resource?.text).map(({ name, index }) => ({
          signature: `${path}#${name}`,
          position: index,
          behavior: noteBehavior,
        }));
      },
    };
  }

  return {
    sourcesFor: (parent) =>
      ({ root: [books], book: [notes] })[parent.type]?.map((make) => make(parent)) ?? [],
  };
}

export const TEXTS = { 'a.book': 'x=1|first\ny=2|second\n', 'b.book': 'z=3|third\n' };

/** `behavior` is laid over that of every note. `options` gets the toy's own factory. */
export function notebook({ texts = TEXTS, behavior = {}, options = (_factory) => ({}) } = {}) {
  const log = [];
  const store = new MemoryStore(texts);
  const factory = notebookFactory(log, () => Object.assign(new NoteBehavior(log), behavior));
  const model = new FeatureModel({
    type: 'notebook',
    repository: new Repository(store),
    featureFactories: [factory],
    ...options(factory),
  });
  const book = (path = 'a.book') => model.find(`feature:book:${path}`);
  return {
    model,
    store,
    log,
    book,
    note: (name, path = 'a.book') => model.find(`feature:note:${path}#${name}`),
    add: (values, parent = book()) =>
      parent.children.add(parent.children.defaultConstructor('note'), values),
    text: (path = 'a.book') => store.read(path)?.text,
    /** What has been logged since this was last asked. */
    taken: () => log.splice(0),
    /** An outside change, and the reparse that notices it. */
    change(text, path = 'a.book') {
      store.put(path, text);
      model.reparse();
    },
  };
}

/** The events of a feature, a child set or a model, with features by their descriptions. */
export function heard(source) {
  const events = [];
  source.subscribe(({ feature, ...rest }) =>
    events.push(rest.kind && feature ? { ...rest, of: String(feature) } : rest),
  );
  return events;
}
