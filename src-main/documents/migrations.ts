/** Brings an older document's JSON up to date, one version at a time, before it is validated. */

export type Json = Readonly<Record<string, unknown>>;

/**
 * The first migration takes format 1 to format 2, and so on. Each spells out its own values, because today's
 * defaults may change, and leaves damaged data for the validator to report.
 */
const MIGRATIONS: readonly ((document: Json) => Json)[] = [
  (document) => ({
    ...document,
    settings: withMeasure(document.settings),
    bad: Array.isArray(document.bad) ? document.bad.map(withWholeReason) : document.bad,
  }),
  // Format 3 only adds keys.
  (document) => document,
];

export const FORMAT_VERSION = MIGRATIONS.length + 1;

export const withMeasure = (settings: unknown): unknown =>
  typeof settings === 'object' && settings !== null ? { measure: 'time', ...settings } : settings;

const LONGEST_QUOTE = 40;

/**
 * Makes a bad value's reason a whole sentence. Format 1 stored only the words that followed the quoted text,
 * always in English.
 */
export function withWholeReason(bad: unknown): unknown {
  const { text, reason } = (bad ?? {}) as Json;
  if (typeof text !== 'string' || typeof reason !== 'string') return bad;
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
  return { ...(bad as Json), reason: `${text ? `"${quote}"` : 'the cell'} ${reason}.` };
}

export function migrated(document: Json): Json {
  return MIGRATIONS.reduce(
    (json, migrate, k) => (json.version === k + 1 ? { ...migrate(json), version: k + 2 } : json),
    document,
  );
}
