/**
 * The words that sheets use, in English, Ukrainian, Russian, Polish, German, French and Spanish,
 * one line a language. Supply and demand have a further line in Chinese, Japanese and Korean.
 * Case and accents do not matter when they are matched.
 */

export const HEADING_LANGUAGES = ['en', 'uk', 'ru', 'pl', 'de', 'fr', 'es'] as const;

const lines = (...languages: string[]): string[][] => languages.map((line) => line.split(', '));
export const words = (...languages: string[]): string[] => lines(...languages).flat();

/**
 * The plainest headings of a place's details. The rest are in detail-words.ts, and are not labels because they may
 * also be names.
 */
export const DETAIL_LABELS = {
  address: lines('address', 'адреса', 'адрес', 'adres', 'adresse', 'adresse', 'dirección'),
  note: lines(
    'note, notes, comment, comments, remark, remarks',
    'примітка, примітки, коментар',
    'примечание, примечания, комментарий',
    'uwagi, komentarz',
    'bemerkung, bemerkungen, anmerkung, kommentar',
    'remarque, remarques, commentaire',
    'notas, observaciones, comentarios',
  ),
};
const OTHER_ASIDES = lines('average, avg, mean, phone, tel, postcode, zip', 'телефон', 'телефон', 'telefon');

export const LABELS = {
  supply: lines(
    'supply, supplies, stock, stocks, in stock, available, availability, inventory, on hand, offer, output, production, a i, ai',
    'запас, запаси, пропозиція, наявність, в наявності, залишок, залишки, постачання',
    'запасы, предложение, наличие, в наличии, остаток, остатки, поставка',
    'podaż, zapas, zapasy, stan, dostępne, dostępność, zasoby',
    'angebot, bestand, lagerbestand, vorrat, vorräte, verfügbar, angebotsmenge',
    'offre, offres, disponible, disponibles, disponibilité, disponibilités',
    'oferta, existencias, suministro, disponibilidad, inventario',
    '供应量, 供给量, 供應量, 供給量, 产量, 库存, 在庫, 공급량, 재고',
  ),
  /** "Capacity" means a supply, except in a list of routes where the value differs from route to route. */
  capacity: lines('capacity', 'потужність', 'мощность', 'pojemność', 'kapazität', 'capacité', 'capacidad'),
  demand: lines(
    'demand, demands, order, orders, ordered, need, needs, needed, required, requirement, requirements, request, requested, delivery amount, delivery quantity, delivery qty, b j, bj',
    'потреба, потреби, попит, замовлення, заявка, заявки',
    'потребность, потребности, спрос, заказ, заказы',
    'popyt, zapotrzebowanie, zamówienie, zamówienia, potrzeby',
    'bedarf, nachfrage, bestellung, bestellungen, bestellmenge, bedarfsmenge',
    'demande, demandes, besoin, besoins, commande, commandes',
    'demanda, demandas, pedido, pedidos, necesidad, necesidades, requerimiento',
    '需求量, 需求, 销量, 需要量, 需要, 수요량, 수요',
  ),
  suppliers: lines(
    'from, supplier, suppliers, source, sources, origin, origins, warehouse, warehouses, depot, depots, plant, plants, factory, factories, sender, shipper, ship from, pickup, pick-up, consignor',
    'звідки, від, з, постачальник, постачальники, склад, склади, відправник, джерело, база, бази, пункт відправлення, вантажовідправник',
    'откуда, от, из, поставщик, поставщики, склады, отправитель, источник, базы, пункт отправления, грузоотправитель, пункт погрузки',
    'skąd, z, od, dostawca, dostawcy, magazyn, magazyny, nadawca, źródło',
    'von, lieferant, lieferanten, quelle, lager, anbieter, absender, werk, start, startort',
    'de, depuis, fournisseur, fournisseurs, origine, départ, entrepôt, entrepôts, usine, expéditeur',
    'desde, proveedor, proveedores, origen, orígenes, almacén, almacenes, planta, fábrica, salida',
  ),
  consumers: lines(
    'to, consumer, consumers, destination, destinations, dest, customer, customers, client, clients, store, stores, shop, shops, receiver, recipient, sink, ship to, deliver to, drop-off, dropoff, consignee, end',
    'куди, до, споживач, споживачі, одержувач, отримувач, клієнт, клієнти, магазин, замовник, призначення, пункт призначення, вантажоодержувач',
    'куда, потребитель, потребители, получатель, клиент, клиенты, заказчик, назначение, пункт назначения, грузополучатель, пункт выгрузки',
    'dokąd, do, odbiorca, odbiorcy, klient, klienci, sklep, cel',
    'nach, bis, zu, kunde, kunden, ziel, zielort, empfänger, abnehmer, verbraucher, nachfrager, filiale',
    'à, vers, consommateur, consommateurs, destinataire, magasin, magasins, arrivée',
    'hasta, hacia, destino, destinos, cliente, clientes, consumidor, consumidores, destinatario, destinatarios, tienda, llegada',
  ),
  time: lines(
    'time, times, travel time, travel times, duration, drive time, driving time, transit time, lead time, eta, transit, travel, drive',
    'час, тривалість, час у дорозі, час доставки',
    'время, длительность, время в пути, время доставки, срок доставки',
    'czas, czasy, czas przejazdu, czas dostawy',
    'zeit, zeiten, dauer, fahrzeit, fahrzeiten, fahrtzeit, transportzeit, lieferzeit',
    'temps, durée, durées, temps de trajet',
    'tiempo, tiempos, duración, tiempo de viaje',
  ),
  cost: lines(
    'cost, costs, price, prices, rate, rates, tariff, freight',
    'вартість, ціна, тариф, тарифи, витрати',
    'стоимость, цена, тарифы, затраты',
    'koszt, koszty, cena, stawka',
    'kosten, preis, stückkosten, transportkosten',
    'coût, coûts, prix, tarif',
    'coste, costes, costo, costos, precio, tarifa',
  ),
  max: lines(
    'max, maximum, limit, limits',
    'макс, максимум, ліміт',
    'лимит',
    'maks, maksimum',
    'maximal',
    'limite',
    'máximo',
  ),
  min: lines(
    'min, minimum, committed, commitment, commitments',
    'мін, мінімум',
    'мин, минимум',
    'minimal, mindestmenge',
    'mínimo',
  ),
  ready: lines(
    'ready, ready time, ready at, ready after, ready from, available from, available at, release, release time',
    'готовність, готово, готово через, готово о, час готовності',
    'готовность, время готовности',
    'gotowość, gotowe, czas gotowości',
    'bereit, bereit ab, verfügbar ab',
    'prêt, prêt à, disponible à',
    'listo, listo en, listo a las, disponible desde',
  ),
  due: lines(
    'due, due time, due by, due within, deadline, deadlines, latest, needed by, required by, deliver by, delivery by, deliver before, closes, closes at, closing time, open to, open until, window end, time window end, tw end, latest delivery, latest arrival, deliver until, not after',
    'термін, крайній термін, дедлайн, встигнути за, встигнути до, зачиняється, зачиняється о, час закриття, не пізніше',
    'срок, крайний срок, закрывается, время закрытия, не позднее',
    'termin, termin dostawy, otwarte do, godzina zamknięcia',
    'frist, fällig, spätestens, liefertermin, schließt, geöffnet bis',
    'échéance, heure limite, heure fin, heure de fin, fermeture, ferme à, au plus tard',
    'plazo, vencimiento, hora límite, cierra, cierra a las, cierre, hora de cierre',
  ),
  priority: lines(
    'priority, prio, urgency',
    'пріоритет, терміновість',
    'приоритет, срочность',
    'priorytet',
    'priorität, dringlichkeit',
    'priorité, urgence',
    'prioridad',
  ),
  quantity: lines(
    'quantity, quantities, qty, amount, load, loads, volume, weight',
    'кількість, обсяг, к-сть, вага',
    'количество, кол-во, объем, вес',
    'ilość, ładunek, waga',
    'menge, anzahl, gewicht',
    'qté, qté commandée, quantité, qté, poids',
    'cantidad, peso',
  ),
  /** What a plan sends, which is an answer and no part of the problem. */
  loads: lines(
    'current plan, shipping plan, optimal plan, shipments, shipped, sent, received, delivered, flow, flows, allocation, allocations, solution, decision variables',
    "перевезення, план перевезень, відправлено, розв'язок",
    'перевозки, план перевозок, отправлено, решение',
    'plan przewozów, wysłano, rozwiązanie',
    'transportplan, transportmengen, geliefert, lösung',
    'plan de transport, expédié, livré',
    'envíos, enviado, solución',
  ),
  name: lines(
    'name, names, place, location, site, company, company name',
    'назва, пункт',
    'название, наименование',
    'nazwa, miejsce',
    'ort, standort, firma',
    'nom, lieu, raison sociale',
    'nombre, lugar, razón social',
  ),
  total: lines(
    'total, totals, subtotal, sum, grand total, Σ, ∑',
    'разом, всього, усього, сума, підсумок, загальний підсумок',
    'итого, всего, сумма, итог, общий итог',
    'razem, suma, ogółem, łącznie, suma końcowa',
    'summe, gesamt, insgesamt, ergebnis, gesamtergebnis',
    'somme, totaux, totale, total général',
    'totales',
  ),
  distance: lines(
    'distance, distances, dist, length, mileage, km, kilometres, kilometers, metres, meters, miles',
    'відстань, відстані, довжина, км, кілометри, метри, милі',
    'расстояние, расстояния, длина, километры, метры',
    'odległość, odległości, dystans, kilometry, metry',
    'entfernung, entfernungen, distanz, strecke, kilometer, meter, meilen',
    'longueur, kilomètres, mètres',
    'distancia, distancias, kilómetros, metros, millas',
  ),
  /** Headings of identifiers. Beside another word they identify that thing: "Order no" is not a demand. */
  id: lines(
    '#, №, no, nr, n°, num, number, id, code, ref, reference, index, idx, line, lot, batch, invoice, po, store no, store number',
    '№ з/п, номер, код, партія, накладна',
    '№ п/п, партия, накладная',
    'lp, numer, kod, partia',
    'nummer, pos',
    'nº, numéro, réf, référence',
    'número, código, folio, lote',
  ),
  /** Columns that have no bearing on the plan. */
  aside: HEADING_LANGUAGES.map((_, k) =>
    [DETAIL_LABELS.note, DETAIL_LABELS.address, OTHER_ASIDES].flatMap((each) => each[k] ?? []),
  ),
  product: lines(
    'goods, product, products, item, items, article, commodity, material, sku, stock code, stock no, stock number, stock id, part no, part number',
    'товар, товари, продукт, продукція, вантаж, артикул',
    'товары, продукция, груз, номенклатура',
    'towar, produkt, artykuł',
    'ware, artikel',
    'produit, marchandise',
    'producto, artículo, mercancía',
  ),
  /** Such a column names the products only where stock and orders use the same words. */
  description: lines(
    'description, type, kind, grade',
    'опис, вид',
    'описание',
    'opis, rodzaj',
    'bezeichnung, sorte',
    'désignation',
    'descripción',
  ),
  mode: lines(
    'mode, transport mode, carrier, vehicle, vehicle type',
    'вид транспорту, перевізник',
    'вид транспорта, перевозчик',
    'środek transportu, przewoźnik',
    'verkehrsträger, verkehrsmittel, transportmittel',
    'mode de transport, transporteur',
    'modo, transportista',
  ),
  period: lines(
    'period, date, week, month, year, shift',
    'період, дата, тиждень, місяць',
    'период, неделя, месяц',
    'okres, data, tydzień, miesiąc',
    'periode, datum, woche, monat',
    'semaine, mois',
    'periodo, fecha, semana, mes',
  ),
  /** A cost that is paid once for using a place or a route, not for each unit. */
  fixedCost: lines(
    'fixed cost, fixed costs, fixed charge, setup cost, opening cost',
    'постійні витрати',
    'постоянные затраты',
    'koszt stały',
    'fixkosten',
    'coût fixe',
    'coste fijo, costo fijo',
  ),
  coordinates: lines(
    'latitude, longitude, lat, lon, lng, long, coordinates, coords, gps',
    'широта, довгота, координати',
    'долгота',
    'szerokość geograficzna, długość geograficzna',
    'breitengrad, längengrad',
    'coordonnées',
    'latitud, longitud',
  ),
  off: lines('switched off'),
};

export type Label = keyof typeof LABELS;

/** Words that change nothing in a heading: "Time in minutes", "Cost per unit". */
export const FILLERS = words(
  'in, per, of, the, daily, today',
  'у, в, за, на',
  'w, za, na',
  'pro, je',
  'en, par',
  'por',
);

/** Words that may begin the label of a total, as in "All depots". */
export const ALL = words(
  'all',
  'всі, усі',
  'все',
  'wszyscy, wszystkie',
  'alle',
  'tous, toutes',
  'todos, todas',
);

/** Words that, alone over a column, head an order's number or a count of orders as often as an order's size. */
export const ONE_ORDER = words(
  'order, orders, request',
  'замовлення, заявка, заявки',
  'заказ, заказы',
  'zamówienie, zamówienia',
  'bestellung, bestellungen',
  'commande, commandes',
  'pedido, pedidos',
);

/** Words that turn a preceding "number" or "no" into a count: "No. of pallets", "Number required". */
export const COUNTED = words('of, in, on, required, ordered, needed, requested, available');

/** Words that, beside "order" or "stock", name something other than a quantity: "Order value". */
export const NOT_A_QUANTITY = words(
  'value, worth, status, type, class, category, priority, rank, sequence, day, days, age',
  'статус, тип, пріоритет',
  'приоритет',
  'wartość, typ, priorytet',
  'wert, priorität',
  'valeur, statut, priorité',
  'valor, importe, estado, tipo, prioridad',
);

/** Words in a sheet's name or a title that mark a draft or a copy, and not the real table. */
export const SCRATCH = words(
  'working, workings, copy, draft, scratch, backup, old, iteration',
  'копія, чернетка, ітерація',
  'копия, черновик, итерация',
  'kopia, robocza, roboczy',
  'kopie, entwurf',
  'copie, brouillon',
  'copia, borrador',
);

/** Words that, beside "time", name something other than the travel time: "Unloading time". */
export const NOT_A_TRIP = words(
  'zone, window, stamp, on, delay, delays, speed, extra, change, loading, unloading, service, handling, wait, waiting, departure, arrival, start, end, opening, closing',
  'швидкість, завантаження, розвантаження, відправлення, прибуття, очікування',
  'погрузки, разгрузки, отправления, прибытия, ожидания',
  'załadunku, rozładunku, wyjazdu, przyjazdu',
  'abfahrt, ankunft',
  'chargement, déchargement, départ, arrivée, attente',
  'carga, descarga, salida, llegada, espera',
);

/** Headings of a column that, beside the quantity ordered, may hold the quantity still to send. */
export const STILL_OPEN = words(
  'open, outstanding, remaining, balance, backorder',
  'залишок, залишилось',
  'остаток',
  'pozostało',
  'offen, restmenge',
  'restant, reliquat',
  'pendiente',
);
