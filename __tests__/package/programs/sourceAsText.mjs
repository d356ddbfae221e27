/** A module hook. Node reads sources as bytes, and React's loader accepts only text. */
export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context)
  return loaded.format === 'module' ? { ...loaded, source: String(loaded.source) } : loaded
}
