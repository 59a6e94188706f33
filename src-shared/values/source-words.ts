/** The headings of coordinates and of hubs. */
import { words } from './vocabulary';

export const COORDINATE_WORDS = {
  latitude: words('latitude, lat', 'широта', 'szerokość', 'breitengrad, breite', 'latitud'),
  longitude: words(
    'longitude, lon, lng, long',
    'довгота',
    'долгота',
    'długość',
    'längengrad, länge',
    'longitud',
  ),
  both: words(
    'coordinates, coordinate, coords, gps, latlng, latlon, position, location, geo, geometry, wkt, map, link, geopoint, geolocation, geom',
    'координати, геолокація',
    'координаты',
    'współrzędne',
    'koordinaten',
    'coordonnées',
    'coordenadas, ubicación',
  ),
};

export const HUB_WORDS = words(
  'hub, hubs, cross dock, crossdock',
  'хаб, хаби, вузол',
  'узел',
  'węzeł',
  'umschlagpunkt',
  'plateforme',
);

export const HANDLING_WORDS = words(
  'handling, transfer, dwell',
  'обробка, обробки, перевантаження',
  'обработка, перегрузка',
  'przeładunek',
  'umschlag, umschlagzeit',
  'manutention',
  'manipulación',
);
