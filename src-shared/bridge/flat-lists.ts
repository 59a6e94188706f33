/**
 * A reply is copied three times on its way to the page, and each copy of a plan's thousands of small objects
 * takes about as long as the solve. So a long list of records that hold only numbers travels as one array.
 */
import { LONGEST_SEARCHED, replaceIn } from './replace-in';

type NumberRecord = Record<string, number>;

interface FlatList {
  readonly recordKeys: readonly string[];
  readonly numbers: Float64Array;
}

/** Null unless every item has numbers under the same keys, and nothing else. */
function flattened(list: readonly unknown[]): FlatList | null {
  const recordKeys = isRecord(list[0]) ? Object.keys(list[0]) : [];
  if (recordKeys.length === 0) return null;
  const numbers = new Float64Array(list.length * recordKeys.length);
  let count = 0;
  for (const item of list) {
    if (!isRecord(item)) return null;
    let position = 0;
    for (const key in item) {
      const value = item[key];
      if (key !== recordKeys[position++] || typeof value !== 'number') return null;
      numbers[count++] = value;
    }
    if (position < recordKeys.length) return null;
  }
  return { recordKeys, numbers };
}

const isRecord = (item: unknown): item is Record<string, unknown> => item?.constructor === Object;

function restored({ recordKeys, numbers }: FlatList): NumberRecord[] {
  const list: NumberRecord[] = [];
  for (let count = 0; count < numbers.length;) {
    const record: NumberRecord = {};
    for (const key of recordKeys) record[key] = numbers[count++];
    list.push(record);
  }
  return list;
}

const isFlatList = (value: object): value is FlatList => 'recordKeys' in value;

/**
 * Converts each list only once, so that a list which stands twice in a reply is copied once. With a single
 * product, for example, the product's shipments are also the plan's.
 */
function onceEach(convert: (leaf: object) => unknown): (leaf: object) => unknown {
  const converted = new Map<object, unknown>();
  return (leaf) => {
    if (!converted.has(leaf)) converted.set(leaf, convert(leaf));
    return converted.get(leaf);
  };
}

export const flattenLists = (reply: unknown): unknown =>
  replaceIn(
    reply,
    onceEach((leaf) => (Array.isArray(leaf) && leaf.length > LONGEST_SEARCHED && flattened(leaf)) || leaf),
  );

export const restoreLists = (reply: unknown): unknown =>
  replaceIn(
    reply,
    onceEach((leaf) => (isFlatList(leaf) ? restored(leaf) : leaf)),
  );
