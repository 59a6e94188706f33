/** The words that say whether a list's row counts, in the languages of the vocabulary. */
import { words } from './vocabulary';

/** A heading with one of these words holds each row's state. */
export const STATUS_HEADINGS = words(
  'status',
  'статус',
  'состояние',
  'zustand, auftragsstatus, lieferstatus, bestellstatus',
  'statut, état',
  'estado, estatus, situación',
);

/** Headings that hold a state only where some cell is a known one: "Type" may also be "Pharmacy". */
export const TYPE_HEADINGS = words(
  'state, condition, stage, task type, job type, stop type, order type, delivery method, shipping method, operation',
  'стан, операція, тип завдання, спосіб доставки',
  'операция, способ доставки',
  'sposób dostawy',
  'auftragsart, versandart, lieferart',
  'mode de livraison',
  'tipo de servicio, tipo de tarea',
);

/** States that take a row out, whichever column they stand in. As a heading, each asks for a yes or a date. */
export const STRUCK_OUT = words(
  'cancelled, canceled, void, voided, deleted, blocked, on hold, rejected, refunded, fulfilled, delivered, shipped, completed, closed, draft, returned, quarantine, quarantined, expired, damaged, inactive, disabled, suspended, unavailable, not available, out of service, road closed, closed today, temporarily closed, impassable, flooded, local pickup, customer pickup, click and collect',
  'скасовано, скасоване, скасований, заблоковано, доставлено, відвантажено, виконано, виконаний, закрито, закритий, зачинено, перекрито, чернетка, повернення, карантин, прострочено, пошкоджено, самовивіз, неактивний',
  'отменен, отменено, отменена, заблокировано, заблокирован, отгружено, отгружен, доставлен, выполнен, выполнено, закрыт, закрыто, перекрыта, черновик, возврат, просрочено, самовывоз',
  'anulowane, anulowano, anulowany, zablokowane, zablokowana, dostarczone, wysłane, zrealizowane, zamknięte, zamknięty, zamknięta, zwrot, kwarantanna, odbiór osobisty, nieaktywny',
  'storniert, gesperrt, geliefert, ausgeliefert, versandt, erledigt, abgeschlossen, geschlossen, erstattet, retoure, quarantäne, abgelaufen, beschädigt, selbstabholung, selbstabholer, inaktiv',
  'annulé, bloqué, livré, expédié, terminé, remboursé, fermé, périmé, annulée, bloquée, livrée, expédiée, terminée, remboursée, fermée, inactif',
  'cancelado, cancelada, anulado, anulada, bloqueado, bloqueada, entregado, enviado, completado, reembolsado, cerrado, cerrada, cortada, devolución, caducado, dañado, inactivo',
);

/** Jobs that bring something back. A column of numbers under such a heading holds what is to be fetched. */
export const COLLECTIONS = words(
  'pickup, pick up, collection, collect, return',
  'забір',
  'забор',
  'odbiór',
  'abholung',
  'enlèvement, collecte, ramassage, retrait, retour',
  'recogida, recolección',
);

/** States that take a row out only in a column of states, as elsewhere they may mean anything. */
export const NOT_COUNTING = words(
  'cancel, done, complete, failed, hold, trash, restocked, off, down, broken, broken down, repair, in repair, maintenance, in maintenance, workshop',
  'ремонт, в ремонті, у ремонті',
  'в ремонте',
  'naprawa, w naprawie, serwis',
  'werkstatt, defekt, wartung',
  'en panne, en réparation',
  'taller, en taller, averiado, mantenimiento',
);

/** Further words that head a mark or a date which takes the row out: "Cancellation date". */
export const CANCELLING_HEADINGS = words(
  'cancel, cancellation, refund, closure',
  'скасування',
  'отмены, отмена',
  'anulowania',
  'storno, stornodatum, stornierung, sperrung',
  'annulation',
  'cancelación, anulación',
);

/** As a heading, each asks for a yes. */
export const AVAILABLE = words(
  'available, availability, active, enabled, open, in service, operational, passable',
  'доступний, доступна, доступно, активний, працює, відкрито, відкритий, справний',
  'доступен, активен, активный, работает, открыт, открыто, исправен',
  'dostępny, dostępna, dostępne, aktywny, otwarte, otwarty, czynny',
  'verfügbar, aktiv, offen, geöffnet, einsatzbereit',
  'disponible, actif, ouvert, ouverte, en service',
  'activo, activa, abierto, abierta, operativo',
);

/** Further states of a row that counts. */
export const COUNTING = words(
  'ok, new, pending, confirmed, approved, accepted, released, ready, processing, in progress, planned, scheduled, packed, picked, paid, unpaid, authorized, partially paid, unfulfilled, unshipped, not shipped, not delivered, to deliver, awaiting shipment, awaiting fulfillment, backorder, sale, sales order, to invoice, nothing to invoice, fully invoiced, invoiced, delivery, deliver, dropoff, drop off, drop, in stock, good, free, clear, normal, urgent, unrestricted',
  'новий, нове, нова, підтверджено, оплачено, в роботі, в обробці, очікує, готово, доставка',
  'новый, подтвержден, оплачен, в работе, в обработке, ожидает, готов',
  'nowe, nowy, potwierdzone, opłacone, w realizacji, oczekujące, dostawa',
  'neu, bestätigt, bezahlt, freigegeben, in bearbeitung, frei, lieferung, zustellung',
  'nouveau, nouvelle, confirmé, confirmée, validé, validée, payé, payée, en cours, en attente, à livrer, livraison',
  'nuevo, confirmado, pagado, pendiente, en proceso, procesando, entrega',
);

export const YES = words(
  'yes, y, x, true, 1, ✓, ✔',
  'так',
  'да',
  'tak',
  'ja, j, wahr',
  'oui, vrai',
  'sí, verdadero',
);
export const NO = words('no, n, false, 0, -, –', 'ні', 'нет', 'nie', 'nein, falsch', 'non, faux', 'falso');

/** Before a state, each turns it round: "not cancelled". */
export const NEGATIONS = words(
  'not, not yet',
  'не, ще не',
  'еще не',
  'nie',
  'nicht, noch nicht',
  'non, pas',
  'no, sin',
);

/** In a date's heading, these words mean the day of delivery, as opposed to the day of ordering. */
export const WANTED_ON = /deliver|due|requi|need|ship|достав|постав|dostaw|liefer|livrai|entrega/i;

/** A heading with one of these words may hold the days of the week. */
export const DAY_HEADING = /day\b|день|dzień|tag\b|jour|d[ií]a\b/i;

export const DATE = /\d{1,4}[-./]\d{1,2}[-./]\d{1,4}|\d{1,2} \p{L}{3,}\.? \d{2,4}/u;

/** Words that change nothing before or after a state that heads a column: "is_active", "Available today". */
export const BESIDE_STATES = words(
  'is, today',
  'чи, сьогодні',
  'сегодня',
  'czy, dziś, dzisiaj',
  'ist, heute',
  'est, aujourd’hui',
  'está, hoy',
);
