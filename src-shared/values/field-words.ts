/**
 * The words that head a place's fields. Each counts only as a whole heading, since "Trucks" among other words may
 * head a quantity or a place. The fields whose words also count inside longer headings are in vocabulary.ts.
 */
import { FIELD_TABLE, isTimeField, type PlaceField } from '../problem/fields';
import { words, type Label } from './vocabulary';
import { fold, timeUnitNamed } from './words';

export type WordedField = Exclude<PlaceField, Label>;

/** A field's heading in the table of fields need not be repeated here. */
const FIELD_WORDS: Record<WordedField, readonly string[]> = {
  trucks: words(
    'trucks, lorries, vans, vehicles, fleet, fleet size, number of trucks, no of trucks, truck count, trucks available, available trucks, number of vehicles',
    'вантажівки, вантажівок, машини, машин, автомобілі, кількість вантажівок, кількість машин',
    'грузовики, машины, автомобили, количество грузовиков, количество машин',
    'ciężarówki, pojazdy, liczba ciężarówek, liczba pojazdów',
    'lkw, lkws, fahrzeuge, anzahl lkw, anzahl fahrzeuge',
    'camions, véhicules, nombre de camions',
    'camiones, vehículos, número de camiones',
  ),
  opens: words(
    'open from, opens at, opens after, opening time, earliest, earliest delivery, earliest arrival, window start, time window start, tw start, deliver from, deliver after, not before',
    'відчиняється, відчиняється о, відчиняється через, відкриття, час відкриття, не раніше',
    'открывается, открытие, время открытия, не ранее',
    'otwarcie, otwarte od, godzina otwarcia',
    'öffnet, geöffnet ab, frühestens',
    'ouverture, ouvre à, heure d’ouverture, heure début, heure de début, au plus tôt',
    'abre, abre a las, abre tras, apertura, hora de apertura',
  ),
  unloading: words(
    'unloading time, unload, unload time, service time, service duration, service min, service mins, service minutes, stop time, time at stop, time on site, dwell time',
    'розвантаження, час розвантаження',
    'разгрузка, время разгрузки',
    'rozładunek, czas rozładunku',
    'entladung, entladezeit, standzeit',
    'déchargement, temps de déchargement',
    'descarga, tiempo de descarga, tiempo de servicio',
  ),
  truckSize: words(
    'truck size, trucksize, truck capacity, lorry size, lorry capacity, van size, van capacity, vehicle size, vehicle capacity, payload, capacity per truck, load per truck, pallets per truck, tonnes per truck, units per truck',
    'вантажопідйомність, місткість вантажівки',
    'грузоподъемность, вместимость грузовика',
    'ładowność',
    'nutzlast, lkw größe, lkw kapazität',
    'charge utile, capacité du camion',
    'carga útil, capacidad del camión, tamaño del camión',
  ),
};

const SIZE_WORDS = words(
  'size, unit size, size per unit',
  'розмір',
  'размер',
  'rozmiar',
  'größe',
  'taille',
  'tamaño',
);

export const WORDED_FIELDS = Object.keys(FIELD_WORDS) as WordedField[];

/** A unit may follow, in brackets or after a comma. */
const keyOf = (heading: string): string => fold(heading.replace(/[([,].*/s, '')).replace(/[^\p{L}\d]/gu, '');

const fieldsByKey = new Map(
  WORDED_FIELDS.flatMap((field) =>
    [FIELD_TABLE[field].heading, ...FIELD_WORDS[field]].map((each) => [keyOf(each), field] as const),
  ),
);
const sizeKeys = new Set(SIZE_WORDS.map(keyOf));

/** A unit of time may also follow bare, as in "service_time_min". */
export function fieldHeadedBy(heading = ''): WordedField | undefined {
  const [, start, last = ''] = /^(.+)[\s_](\p{L}{3,})$/u.exec(heading) ?? [];
  const timed = timeUnitNamed(last) && fieldsByKey.get(keyOf(start));
  return fieldsByKey.get(keyOf(heading)) ?? (timed && isTimeField(timed) ? timed : undefined);
}

export const headsSizes = (heading: string): boolean => sizeKeys.has(keyOf(heading));
