/** An object from parsed data, about which nothing else is known. */
export type DataRecord = Readonly<Record<string, unknown>>;

export function isRecord(value: unknown): value is DataRecord {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A member of an object or a list, never one that it only inherits. */
export function memberOf(value: unknown, key: string): unknown {
  const hasMember = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  return hasMember ? (value as DataRecord)[key] : undefined;
}

/** A value as it appears in a message: as JSON, cut short. */
export function showData(value: unknown): string {
  const text = (JSON.stringify(value) as string | undefined) ?? String(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** A string or a number as text; nothing for any other value. */
export function scalarText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
