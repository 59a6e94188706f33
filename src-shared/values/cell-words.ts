/** The words that stand in cells beside numbers or in their place, in the languages of the vocabulary. */
import { words } from './vocabulary';

export const TIME_UNIT_WORDS = {
  seconds: words(
    's, sec, secs, second, seconds',
    'с, сек, секунд, секунди',
    'секунды',
    'sek, sekund, sekundy',
    'sekunden',
    'secondes',
    'seg, segundos',
  ),
  minutes: words(
    'm, min, mins, minute, minutes',
    'хв, хвилин, хвилини, хвилинах',
    'м, мин, минут, минуты, минутах',
    'minut, minuty, minutach',
    'minuten',
    'mn',
    'minuto, minutos',
  ),
  hours: words(
    'h, hr, hrs, hour, hours',
    'г, год, годин, година, години, годинах',
    'ч, часа, часов, часы, часах',
    'godz, godzin, godziny, godzinach',
    'std, stunde, stunden',
    'heure, heures',
    'hora, horas',
  ),
  days: words(
    'd, day, days',
    'д, дн, день, дні, днів, доба, діб',
    'дня, дни, дней, сут, суток',
    'dzień, dni',
    'tag, tage, tagen',
    'j, jour, jours',
    'día, días',
  ),
};

/** Each line is one unit in its spellings, so that "t" beside "tonnes" is no conflict. */
export const QUANTITY_UNITS = [
  't, ton, tons, tonne, tonnes, т, тонн, тонни, tonnen, tony, toneladas',
  'kg, kgs, кг',
  'lb, lbs',
  'l, litre, litres, liter, liters, л, litros',
  'm3, m³, м3, м³',
  'gal, gallons',
  'pc, pcs, piece, pieces, unit, units, шт, од, ед, szt, st, stk, stück, einheiten, pièces, unités, uds, unidades',
  'pal, pallet, pallets, палет, паллет, palet, palety, paletten, palettes, palés',
  'box, boxes, case, cases, crate, crates, ящ, kartons, caisses, cajas',
  'bags, sacks',
  'trucks, loads',
].map((line) => words(line));

export const NO_ROUTE = words(
  '-, --, ---, –, —, −, x, х, ×, m, м, n/a, na, n.a., ∞, inf, infinity, none, no route, н/д, немає, нет, brak',
);
