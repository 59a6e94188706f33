/** Longer lists are not searched, unless they are edits: they hold places or shipments, never matrices. */
export const LONGEST_SEARCHED = 64;

/** A copy of a message, in which `replace` may swap any object or list for something else. */
export function replaceIn(value: unknown, replace: (leaf: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const replaced = replace(value);
  if (replaced !== value || ArrayBuffer.isView(value) || value instanceof Map) return replaced;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replaceIn(item, replace)]));
  return value.length > LONGEST_SEARCHED && !isEditList(value)
    ? [...value]
    : value.map((item) => replaceIn(item, replace));
}

const isEditList = ([first]: unknown[]): boolean =>
  typeof first === 'object' && first !== null && 'kind' in first;
