import DataLoader from 'dataloader';
import { NOT_FOUND_MESSAGE, refuse } from '../validation/refusal.js';
import type { Context } from './context.js';

export type Loader<Value, Key = string> = (context: Context, key: Key) => Promise<Value>;

/**
 * Gathers a request's look-ups into one call of `load`, which returns a value per key, in order.
 * Loaders check no rights: the rule of the type that they return does.
 */
export function batched<Value, Key = string>(
  load: (context: Context, keys: Key[]) => Promise<Value[]>,
): Loader<Value, Key> {
  return (context, key) => {
    if (!context.loaders.has(load)) {
      context.loaders.set(load, new DataLoader<Key, Value>((keys) => load(context, [...keys])));
    }
    return (context.loaders.get(load) as DataLoader<Key, Value>).load(key);
  };
}

/** The rows that have a key, in the order in which `find` returns them. */
export function manyByKey<Row>(
  find: (context: Context, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Loader<Row[]> {
  return batched(async (context, keys) => {
    const groups = new Map<string | null, Row[]>(keys.map((key) => [key, []]));
    for (const row of await find(context, keys)) groups.get(keyOf(row))?.push(row);
    return keys.map((key) => groups.get(key)!);
  });
}

/** The row that has a key, or null. */
export function oneByKey<Row>(
  find: (context: Context, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Loader<Row | null> {
  const load = manyByKey(find, keyOf);
  return async (context, key) => (await load(context, key))[0] ?? null;
}

/** The row with an id that should exist, such as a foreign key. */
export function byId<Row extends { id: string }>(
  find: (context: Context, ids: string[]) => Promise<Row[]>,
): Loader<Row> {
  const load = oneByKey(find, (row) => row.id);
  return async (context, id) => (await load(context, id)) ?? refuse('NOT_FOUND', NOT_FOUND_MESSAGE);
}

/** A loader whose parents are batched separately for each distinct set of arguments, as a paged field's are. */
export function batchedByArguments<Args, Key, Value>(
  load: (context: Context, keys: Key[], args: Args) => Promise<Value[]>,
): (context: Context, key: Key, args: Args) => Promise<Value> {
  return (context, key, args) => {
    if (!context.loaders.has(load)) context.loaders.set(load, new Map());
    const loaders = context.loaders.get(load) as Map<string, Loader<Value, Key>>;
    const signature = JSON.stringify(args);
    if (!loaders.has(signature))
      loaders.set(
        signature,
        batched((_, keys) => load(context, keys, args)),
      );
    return loaders.get(signature)!(context, key);
  };
}
