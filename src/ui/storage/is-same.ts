/** Equal content of plain data. A field that is undefined counts as absent, as it is after a trip through JSON. */
export function isSame(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (one.constructor !== other.constructor) return false;
  if (Array.isArray(one) || ArrayBuffer.isView(one)) {
    const [items, others] = [one, other] as [unknown[], unknown[]];
    return items.length === others.length && items.every((item, index) => isSame(item, others[index]));
  }
  const [fields, others] = [one, other] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...fields, ...others }).every((name) => isSame(fields[name], others[name]));
}
