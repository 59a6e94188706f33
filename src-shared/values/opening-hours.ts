/** Reads a cell of a column of opening hours or shifts, which may say more than one plain span does. */
import { AND } from './cell-words';
import { readClock } from './read-clock';
import { splitOpenWindow, splitTimeWindow } from './time-window';
import { words } from './vocabulary';
import { fold, meansNoRoute } from './words';

export interface OpeningHours {
  /** The beginning and the end, as times by the clock. An end that the cell leaves open is undefined. */
  readonly ends: readonly (string | undefined)[];
  readonly namesDays?: boolean;
  /** The cell has further spans, which are not kept. */
  readonly hasMore?: boolean;
}

const LONGEST = 160;

const ALWAYS = new Set(
  words(
    '24/7, 24x7, 24/24, all day, any time, anytime, any, always, always open, open, nonstop, non-stop',
    'цілодобово, весь день, цілий день, будь-коли',
    'круглосуточно, целый день, в любое время',
    'całodobowo, całą dobę, cały dzień',
    'ganztags, ganztägig, durchgehend, jederzeit, rund um die uhr',
    'toute la journée, 24h/24',
    'todo el día, siempre, cualquier hora',
  ).map(fold),
);
const WHOLE_DAY = /^(?:open )?24 ?(?:h|hrs?|hours|год|години|ч|часа|godz|std|stunden|heures|horas)$/;

const DAYS = words(
  'mo, tu, we, th, fr, sa, su, mon, tue, tues, wed, thu, thur, thurs, fri, sat, sun, daily, weekdays, every day',
  'monday, tuesday, wednesday, thursday, friday, saturday, sunday',
  'пн, вт, ср, чт, пт, сб, нд, щодня, будні, понеділок, вівторок, середа, четвер, субота, неділя',
  'вс, ежедневно, будни, понедельник, вторник, среда, четверг, пятница, суббота, воскресенье',
  'pn, pon, wt, śr, cz, czw, pt, sb, sob, nd, ndz, codziennie, poniedziałek, piątek, sobota, niedziela',
  'di, mi, do, so, täglich, werktags, montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag',
  'lu, ma, me, je, ve, lun, mar, mer, jeu, ven, sam, dim, lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche',
  'l, v, s, d, ju, vi, mié, jue, vie, sáb, dom, lunes, martes, miércoles, jueves, viernes, sábado, domingo',
);
const DAY = String.raw`(?:${DAYS.join('|')}|п['’ʼ]ятниця)\.?`;
const LEADING_DAYS = new RegExp(
  String.raw`^(?:(?:de|du|from|von) )?${DAY}(?:(?: ?[-–—,/&+] ?| (?:to|and|bis|a|au|à|y) )${DAY})*[:,]? `,
  'u',
);
const PARTINGS = new RegExp(` ?[,;/&+|] ?| (?:(?:${AND.join('|')}) )?`, 'gu');

function hoursOf(window: readonly (string | undefined)[] | null): OpeningHours | null {
  const ends = window?.map((end) => (end === undefined ? end : readClock(end, true)));
  return ends?.every((end) => end === undefined || typeof end === 'string') ? { ends } : null;
}

function readSpan(text: string): OpeningHours | null {
  const plainly = (span: string): OpeningHours | null =>
    ALWAYS.has(fold(span)) || WHOLE_DAY.test(fold(span))
      ? { ends: [] }
      : hoursOf(splitTimeWindow(span) ?? splitOpenWindow(span));
  // The Polish "do 12:00" means "until", and is tried before the German Thursday.
  const whole = plainly(text);
  if (whole) return whole;
  const hours = LEADING_DAYS.test(text) ? plainly(text.replace(LEADING_DAYS, '')) : null;
  return hours && { ...hours, namesDays: true };
}

function readSpans(text: string): OpeningHours | null {
  const single = readSpan(text);
  if (single) return single;
  // The longest beginning that is a span counts, so that "1-5 pm, 7-9 pm" keeps its first "pm".
  for (const { index, 0: parting } of [...text.matchAll(PARTINGS)].reverse()) {
    const first = readSpan(text.slice(0, index));
    if (first?.ends[1]) return readSpans(text.slice(index + parting.length)) && { ...first, hasMore: true };
  }
  return null;
}

/** Reads "08:00-12:00", "until 12:00", "24h" or "Mo-Fr 8-12, 14-18". Null for a text that is none of those. */
export function readOpeningHours(text: string): OpeningHours | null {
  if (!/[\p{L}\d]/u.test(text) || meansNoRoute(text)) return { ends: [] };
  return text.length > LONGEST ? null : readSpans(text.trim().toLowerCase().replace(/\s+/g, ' '));
}
