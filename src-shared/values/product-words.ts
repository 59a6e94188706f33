/** The words that help to decide whether a sheet or a column stands for a product or for something else. */
import { words } from './vocabulary';

export const UNIT_HEADINGS = words(
  'unit, units, uom, unit of measure, measure',
  'одиниця, одиниці, од. виміру, одиниця виміру, од',
  'единица, ед. изм, единица измерения, ед',
  'jednostka, jm, j.m',
  'einheit, me',
  'unité',
  'unidad',
);

/**
 * Days, months, seasons, cases and versions. A heading or a title with such a word is a product only if the files
 * say so.
 */
export const NOT_PRODUCTS = words(
  'monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, tues, wed, thu, thur, thurs, fri, sat, sun',
  'january, february, march, april, may, june, july, august, september, october, november, december',
  'jan, feb, mar, apr, jun, jul, aug, sep, sept, oct, nov, dec, spring, summer, autumn, fall, winter',
  'morning, afternoon, evening, night, am, pm, yesterday, tomorrow, weekday, weekend, weekly, monthly, annual, day',
  'low, high, normal, peak, base, baseline, best, worst, average, forecast, actual, budget, target, expected, planned',
  'last, next, this, previous, current, new, before, after, original, revised, final, first, second, opening, closing',
  'scenario, case, option, variant, version, plan, model, solution, problem, example, test, data, input, sheet, table',
  'optimistic, pessimistic, likely, north, south, east, west, x, y',
  // Other things that are counted at a place.
  'rank, score, population, people, persons, families, households, residents, staff, trucks, floor, area',
  'населення, людей, сімей, население, семей, ludność, rodziny, einwohner, familien, habitants, familles, población, familias',
  'понеділок, вівторок, середа, четвер, ятниця, субота, неділя, пн, вт, ср, чт, пт, сб, нд, весна, літо, осінь, зима',
  'січень, лютий, березень, квітень, травень, червень, липень, серпень, вересень, жовтень, листопад, грудень',
  'вчора, завтра, план, факт, прогноз, варіант, сценарій, аркуш, дані',
  'понедельник, вторник, среда, четверг, пятница, суббота, воскресенье, вс, лето, осень, вчера, вариант, сценарий, лист',
  'январь, февраль, март, апрель, май, июнь, июль, август, сентябрь, октябрь, ноябрь, декабрь',
  'poniedziałek, wtorek, środa, czwartek, piątek, sobota, niedziela, wiosna, lato, jesień, zima, wariant, arkusz',
  'styczeń, luty, marzec, kwiecień, maj, czerwiec, lipiec, sierpień, wrzesień, październik, listopad, grudzień',
  'montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag, mo, di, mi, do, fr, sa, so, ist, soll, szenario',
  'januar, februar, märz, mai, juni, juli, oktober, dezember, frühling, sommer, herbst, gestern, morgen, tabelle',
  'lundi, mardi, mercredi, jeudi, vendredi, samedi, dimanche, printemps, été, automne, hiver, hier, demain, feuille',
  'janvier, février, mars, avril, juin, juillet, août, septembre, octobre, novembre, décembre',
  'lunes, martes, miércoles, jueves, viernes, sábado, domingo, primavera, verano, otoño, invierno, ayer, mañana, hoja',
  'enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre, escenario',
);

/** The headings of a column that splits a product into variants, which cannot replace each other. */
export const VARIANT_HEADINGS = words(
  'size, colour, color, variant, pack size, flavour, flavor, strength, grade',
  'розмір, колір, сорт',
  'размер, цвет',
  'rozmiar, kolor',
  'größe, farbe',
  'taille, couleur',
  'talla, tamaño',
);

/**
 * The columns of results that the window adds to a list of places, in English, Ukrainian and Spanish. A copy of
 * that list has them too. Keep the words of earlier releases, as users have files with them.
 */
export const RESULT_HEADINGS = words(
  'sends, gets, left, short, last arrival, longest route, dearest route, plus ready, by the clock, trips, trucks needed',
  'відправляє, отримує, залишається, нестача, останнє прибуття, найдовший маршрут, найдорожчий маршрут, з готовністю, за годинником, рейси, потрібно вантажівок',
  'envía, recibe, sobrante, déficit, última llegada, ruta más larga, ruta más cara, con la espera, hora del día, viajes, camiones necesarios',
);
