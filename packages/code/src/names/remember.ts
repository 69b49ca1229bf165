interface Table<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What the table has for the key, which is worked out and kept if it has nothing yet. */
export function remember<Key, Value>(
  table: Table<Key, Value>,
  key: Key,
  find: () => NoInfer<Value>,
): Value {
  const known = table.get(key);
  if (known !== undefined || table.has(key)) return known as Value;
  const value = find();
  table.set(key, value);
  return value;
}
