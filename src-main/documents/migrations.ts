/** Brings an older document's JSON up to date, one version at a time, before it is validated. */

export type Json = Readonly<Record<string, unknown>>;

/**
 * The first takes format 1 to format 2, and so on. Each spells out its own values, as today's defaults may
 * change, and leaves whatever is damaged for the validator to name.
 */
const MIGRATIONS: readonly ((document: Json) => Json)[] = [
  (document) => ({ ...document, settings: withMeasure(document.settings) }),
];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

export const withMeasure = (settings: unknown): unknown =>
  typeof settings === 'object' && settings !== null ? { measure: 'time', ...settings } : settings;

export function migrated(document: Json): Json {
  return MIGRATIONS.reduce(
    (json, migrate, k) => (json.version === k + 1 ? { ...migrate(json), version: k + 2 } : json),
    document,
  );
}
