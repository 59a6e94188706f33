/** The words that head a place's details, in the languages of the vocabulary. */
import type { Detail } from '../problem/fields';
import { DETAIL_LABELS, LABELS, words } from './vocabulary';

/** A whole detail, or one of an address's parts. */
export type DetailPart = Detail | 'street' | 'house' | 'postcode' | 'city';

/** A detail's heading in the table of fields need not be repeated here. */
export const DETAIL_WORDS: Record<DetailPart, readonly string[]> = {
  note: [
    ...DETAIL_LABELS.note.flat(),
    ...words(
      'instructions',
      'коментарі, нотатки',
      'комментарии, заметки',
      'uwaga, notatka, notatki',
      'anmerkungen, hinweis, hinweise, notiz, notizen',
      'commentaires, observations, consignes',
      'nota, comentario, observación, instrucciones',
    ),
  ],
  address: [
    ...DETAIL_LABELS.address.flat(),
    ...words('addresses, addr', 'адреси', 'adresy', 'anschrift', 'adresses', 'domicilio, direcciones'),
  ],
  phone: words(
    'phone number, phone no, telephone, tel, mobile, mobile number, contact number, contact phone',
    'телефон, тел, номер телефону',
    'номер телефона',
    'telefon, numer telefonu',
    'telefonnummer, handy',
    'téléphone, tél, portable',
    'teléfono, móvil, celular',
  ),
  street: words(
    'street, street address, street name',
    'вулиця, вул',
    'улица, ул',
    'ulica, ul',
    'straße, strasse, str',
    'rue, voie',
    'calle',
  ),
  house: words(
    'house, house number, house no, street number, street no',
    'будинок, буд, номер будинку',
    'дом, номер дома',
    'nr domu, numer domu',
    'hausnummer, hausnr',
    'numéro de rue, n° de rue',
    'número exterior, número de calle',
  ),
  postcode: words(
    'postcode, post code, postal code, zip, zip code, zipcode',
    'індекс, поштовий індекс',
    'индекс, почтовый индекс',
    'kod pocztowy',
    'plz, postleitzahl',
    'code postal, cp',
    'código postal',
  ),
  city: words(
    'city, town, village',
    'місто, село, населений пункт',
    'город, населенный пункт',
    'miasto, miejscowość',
    'ort, stadt',
    'ville, commune, localité',
    'ciudad, localidad, población, municipio',
  ),
};

/** Words that say whose detail a column holds: "Customer address", "Адреса клієнта", "Lieferadresse". */
export const OWNER_WORDS = {
  suppliers: [
    ...LABELS.suppliers.flat(),
    ...words(
      'collection, loading',
      'постачальника, складу, відправника, відправлення, завантаження',
      'поставщика, склада, отправителя, отправления, погрузки',
      'magazynu, nadawcy, załadunku',
      'abhol, lade',
      'enlèvement, chargement',
      'recogida, carga',
    ),
  ],
  consumers: [
    ...LABELS.consumers.flat(),
    ...words(
      'delivery, shipping, order',
      'клієнта, споживача, одержувача, отримувача, замовника, магазину, доставки',
      'клиента, потребителя, получателя, заказчика, магазина, назначения',
      'klienta, sklepu, dostawy',
      'liefer, zustell, filial',
      'livraison',
      'entrega, envío',
    ),
  ],
};

/**
 * Words that leave a detail's heading its meaning: "Address line 2", "Adresse du client". Any other word changes
 * the meaning, as in "Email address".
 */
export const BESIDE_DETAIL = words(
  'of, the, for, and, s, line, full, postal, site, special, driver',
  'повна, для, водія',
  'полный, водителя',
  'pełny, dla, kierowcy',
  'des, der, und, für, fahrer',
  'de, du, d, l, la, postale, complète',
  'del, completa',
);
