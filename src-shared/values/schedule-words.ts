/** The words of a current schedule that other lists do not have, in the languages of the vocabulary. */
import { words } from './vocabulary';

/** Each counts as a whole heading, apart from words such as "no" and "name". */
export const SCHEDULE_WORDS = {
  trip: words(
    'trip, tour, route, run, round, wave',
    'рейс, рейсу, маршрут, маршруту, поїздка, ходка',
    'рейса, маршрута, поездка',
    'kurs, kursu, trasa, trasy, przejazd',
    'fahrt, touren, runde, umlauf',
    'tournée, voyage, trajet, rotation',
    'viaje, ruta, vuelta, recorrido',
  ),
  /** A column of stops holds the places, or their numbers in the order of driving. */
  stop: words(
    'stop, stops, drop, call, visit, sequence, seq, position, stop order, stop sequence, drop order, delivery order, visit order',
    'зупинка, зупинки, точка, точки, порядок, черга, черговість',
    'остановка, остановки, очередь, очередность',
    'przystanek, przystanku, punkt, punktu, kolejność',
    'stopp, halt, reihenfolge, pos',
    'arrêt, étape, ordre, rang',
    'parada, orden, secuencia',
  ),
  driver: words('driver'),
};

/** Unlike "delivered", these states take a stop out of the day. As a heading, each asks for a yes or a date. */
export const CALLED_OFF = words(
  'cancelled, canceled, cancel, cancellation date, void, voided, deleted, rejected, on hold, postponed',
  'скасовано, скасоване, скасований, відкладено',
  'отменен, отменено, отменена, отложено',
  'anulowane, anulowano, anulowany',
  'storniert, storno, entfällt',
  'annulé, annulée, reporté, reportée',
  'cancelado, cancelada, anulado, anulada, aplazado',
);
