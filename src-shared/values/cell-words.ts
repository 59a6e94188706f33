/** The words that stand in cells beside numbers or in their place, in the languages of the vocabulary. */
import { words } from './vocabulary';

export const TIME_UNIT_WORDS = {
  seconds: words(
    's, sec, secs, second, seconds',
    'с, сек, секунд, секунда, секунди',
    'секунды',
    'sek, sekund, sekunda, sekundy',
    'sekunde, sekunden',
    'seconde, secondes',
    'seg, segundo, segundos',
  ),
  minutes: words(
    'm, min, mins, minute, minutes',
    'хв, хвилин, хвилина, хвилину, хвилини, хвилинах',
    'м, мин, минут, минута, минуту, минуты, минутах',
    'minut, minuta, minuty, minutach',
    'minuten',
    'mn',
    'minuto, minutos',
  ),
  hours: words(
    'h, hr, hrs, hour, hours',
    'г, год, годин, година, годину, години, годинах',
    'ч, часа, часов, часы, часах',
    'godz, godzin, godzina, godziny, godzinach',
    'std, stunde, stunden',
    'heure, heures',
    'hora, horas',
  ),
  days: words(
    'd, day, days',
    'д, дн, день, дні, днів, доба, доби, діб',
    'дня, дни, дней, сут, сутки, суток',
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
  'box, boxes, case, cases, crate, crates, carton, cartons, ящ, ящики, ящиків, ящиков, коробки, коробок, skrzynki, kartony, kisten, kartons, caisses, cajas',
  'parcels, packages, посилки, посылки, paczki, pakete, colis, paquetes, bultos',
  'bags, sacks, мішки, мешки, worki, säcke, sacs, sacos',
  'trucks, loads',
].map((line) => words(line));

export const DISTANCE_UNITS = [
  'km, kms, kilometre, kilometres, kilometer, kilometers, км, kilometry, kilometrów, kilómetros',
  'm, metre, metres, meter, meters, м, метри, метрів, метры, метров, metry, metrów, metros',
  'mi, mile, miles, миль, милі, meilen, millas',
  'nmi, nm',
  'yd, yds, yards',
  'ft, feet',
].map((line) => words(line));

/** As in "1 hour and 30 minutes". */
export const AND = words('and, &', 'і, й, та', 'и', 'i', 'und', 'et', 'y');

const INFINITY = words('∞, +∞, inf, +inf, infinity, +infinity');

export const NO_ROUTE = [
  ...words('-, --, ---, –, —, −, x, х, ×, m, м, n/a, na, n.a., no route, closed, н/д, немає, нет, brak'),
  // What databases and programs write for a missing value.
  ...words('none, null, (null), <null>, [null], nan, -nan, nat, nil, <nil>, \\n, <na>, undefined, missing'),
  ...INFINITY,
];

export const UNLIMITED = [
  ...words(
    'unlimited, no limit, no limits, limitless, unbounded, unrestricted, uncapped, infinite',
    'необмежено, необмежений, необмежена, не обмежено, без обмежень, без обмеження, без ліміту, безліміт',
    'неограниченно, неограничено, неограниченный, не ограничено, не ограничен, без ограничений, без лимита, безлимит',
    'bez limitu, brak limitu, bez ograniczeń, nieograniczona, nieograniczony, nieograniczone',
    'unbegrenzt, unbeschränkt, unlimitiert, unendlich, ohne limit, kein limit',
    'illimité, illimitée, illimités, sans limite, sans limites, infini',
    'ilimitado, ilimitada, sin límite, sin límites, infinito',
  ),
  ...INFINITY,
];
