/** The headings and titles that tell one kind of list from another, in the languages of the vocabulary. */
import { words } from './vocabulary';

/** Each counts as a whole heading, apart from a unit and from words such as "ID" and "name". */
export const VEHICLE_WORDS = {
  vehicles: words(
    'vehicle, truck, lorry, van, car, plate, number plate, license plate, licence plate, registration, reg, rego, vehicle reg, vehicle registration',
    'авто, автомобіль, машина, вантажівка, транспортний засіб, тз, держномер, номерний знак',
    'автомобиль, грузовик, транспортное средство, тс, госномер, гос',
    'pojazd, samochód, ciężarówka, rejestracja, rejestracyjny, pojazdu',
    'fahrzeug, lkw, wagen, kennzeichen, kfz',
    'véhicule, camion, immatriculation',
    'vehículo, camión, furgoneta, matrícula, placa, patente',
  ),
  depot: words(
    'base, home, home depot, home base, start depot, start location, garage, yard, location',
    'депо, гараж',
    'baza',
    'standort',
    'dépôt',
    'depósito',
  ),
  capacity: words(
    'max load, max weight, load, size, max pallets, pallet spaces',
    'місткість, вантажність',
    'вместимость',
    'stellplätze, zuladung',
  ),
  count: words(
    'count, number, quantity, qty, how many',
    'кількість',
    'количество',
    'liczba, ilość',
    'anzahl',
    'quantité',
    'cantidad',
  ),
  shiftStart: words(
    'start, starts, start time, shift from, from, available from, earliest start, tw start',
    'початок, початок зміни, з',
    'начало, начало смены, с',
    'początek, początek zmiany, od',
    'schichtbeginn, beginn, arbeitsbeginn, von',
    'début, début de service, heure début, heure de début',
    'inicio, inicio de turno, inicio del turno, desde',
  ),
  shiftEnd: words(
    'end, ends, end time, finish, shift to, to, until, available until, available to, latest end, tw end, back by',
    'кінець, кінець зміни, до',
    'конец, конец смены, окончание смены',
    'koniec, koniec zmiany, do',
    'schichtende, ende, arbeitsende, bis',
    'fin, fin de service, heure fin, heure de fin',
    'fin de turno, fin del turno, hasta',
  ),
  driver: words('водій', 'водитель', 'kierowca', 'fahrer', 'chauffeur, conducteur', 'conductor, chófer'),
};

/** Headings of opening hours or a shift in one cell. Other headings count too, if their cells are such hours. */
export const HOURS_HEADINGS = words(
  'opening hours, time window, delivery window, shift, working hours',
  'години роботи, графік роботи, зміна',
  'часы работы, режим работы, смена',
  'godziny otwarcia, zmiana',
  'öffnungszeiten, zeitfenster, schicht',
  'horaires, créneau',
  'horario, turno',
);

/** Words in the name of a file or a sheet. Suppliers and consumers go by the vocabulary's labels. */
export const FLEET_TITLES = words(
  'vehicles, fleet, trucks, lorries, vans',
  'автопарк, транспорт, вантажівки, машини',
  'грузовики, машины',
  'pojazdy, flota',
  'fahrzeuge, fuhrpark',
  'véhicules, flotte, camions',
  'vehículos, camiones',
);

/** Words that are no product's name, and that yet do not make a sheet another version of the orders. */
export const REGION_TITLES = words(
  'north, south, east, west, area, sheet, data',
  'аркуш, дані',
  'лист',
  'arkusz',
  'tabelle',
  'feuille',
  'hoja',
);

/** The marks of an identifier that stays with its place, unlike a row's or an order's number. */
export const CODE_WORDS = words('id, code, pcode', 'код', 'kod', 'código');

/** Headings that tell two places of one name apart. */
export const DISTRICT_HEADINGS = words(
  'district, region, county, province, municipality, admin1, admin2, admin3',
  'район, область, громада',
  'powiat, gmina, województwo',
  'kreis, landkreis, bezirk',
  'département, région',
  'distrito, provincia, comarca',
);

/** What web shops call the columns of an order's lines. */
export const SHOP_HEADINGS = {
  consumers: words('shipping name, ship name, buyer name, delivery name'),
  goods: words('lineitem name, line item name, line item'),
  demand: words('lineitem quantity, line item quantity, quantity purchased'),
};
