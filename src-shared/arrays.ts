/** A copy with twice the room. */
export function doubled<T extends Int8Array | Uint16Array | Int32Array | Float64Array>(values: T): T {
  const larger = new (values.constructor as new (length: number) => T)(values.length * 2);
  larger.set(values);
  return larger;
}
