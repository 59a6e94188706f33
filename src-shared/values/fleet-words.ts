/** The headings of a fleet's columns. They are no labels, as "Trucks" may as well head a quantity or a place. */
import { words } from './vocabulary';
import { fold } from './words';

const HEADINGS = {
  trucks: words(
    'trucks, lorries, vans, vehicles, fleet, fleet size, number of trucks, no of trucks, truck count, trucks available, available trucks, number of vehicles',
    'вантажівки, вантажівок, машини, машин, автомобілі, кількість вантажівок, кількість машин',
    'грузовики, машины, автомобили, количество грузовиков, количество машин',
    'ciężarówki, pojazdy, liczba ciężarówek, liczba pojazdów',
    'lkw, lkws, fahrzeuge, anzahl lkw, anzahl fahrzeuge',
    'camions, véhicules, nombre de camions',
    'camiones, vehículos, número de camiones',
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
  size: words('size, unit size, size per unit', 'розмір', 'размер', 'rozmiar', 'größe', 'taille', 'tamaño'),
};

type Named = keyof typeof HEADINGS;

/** A unit may follow, in brackets or after a comma. */
const keyOf = (heading: string): string => fold(heading.replace(/[([,].*/s, '')).replace(/[^\p{L}\d]/gu, '');

const BY_KEY = new Map(
  (Object.keys(HEADINGS) as Named[]).flatMap((named) =>
    HEADINGS[named].map((each) => [keyOf(each), named] as const),
  ),
);

export function fleetFieldNamed(heading = ''): 'trucks' | 'truckSize' | undefined {
  const named = BY_KEY.get(keyOf(heading));
  return named === 'size' ? undefined : named;
}

export const headsSizes = (heading: string): boolean => BY_KEY.get(keyOf(heading)) === 'size';
