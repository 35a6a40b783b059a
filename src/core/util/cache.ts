/** A Map or a WeakMap. */
interface Cache<K, V> {
  has(key: K): boolean
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

/** What the cache has for a key. The first time, `create` makes it. */
export const getOrCreate = <K, V>(
  cache: Cache<K, V>,
  key: K,
  create: (key: K) => NoInfer<V>,
): V => {
  if (!cache.has(key)) cache.set(key, create(key))
  return cache.get(key) as V
}

/** Calls a function once for each object, and keeps no object alive by that. */
export const memoised = <K extends object, V>(compute: (key: K) => V): ((key: K) => V) => {
  const known = new WeakMap<K, V>()
  return (key) => getOrCreate(known, key, compute)
}
