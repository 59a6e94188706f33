/**
 * The words that sheets use, in English, Ukrainian, Russian, Polish, German, French and Spanish,
 * one line a language. Case and accents do not matter when they are matched.
 */

export const LANGUAGES = ['en', 'uk', 'ru', 'pl', 'de', 'fr', 'es'] as const;

const lines = (...languages: string[]): string[][] => languages.map((line) => line.split(', '));
export const words = (...languages: string[]): string[] => lines(...languages).flat();

export const LABELS = {
  supply: lines(
    'supply, supplies, stock, stocks, in stock, available, availability, inventory, on hand, offer, output, production, a i, ai',
    'запас, запаси, пропозиція, наявність, в наявності, залишок, залишки, постачання',
    'запасы, предложение, наличие, в наличии, остаток, остатки, поставка',
    'podaż, zapas, zapasy, stan, dostępne, dostępność, zasoby',
    'angebot, bestand, lagerbestand, vorrat, vorräte, verfügbar, angebotsmenge',
    'offre, offres, disponible, disponibles, disponibilité, disponibilités',
    'oferta, existencias, suministro, disponibilidad, inventario',
  ),
  /** A supply, except in a list of routes where it differs from route to route. */
  capacity: lines('capacity', 'потужність', 'мощность', 'pojemność', 'kapazität', 'capacité', 'capacidad'),
  demand: lines(
    'demand, demands, order, orders, ordered, need, needs, needed, required, requirement, requirements, request, requested, b j, bj',
    'потреба, потреби, попит, замовлення, заявка, заявки',
    'потребность, потребности, спрос, заказ, заказы',
    'popyt, zapotrzebowanie, zamówienie, zamówienia, potrzeby',
    'bedarf, nachfrage, bestellung, bestellungen, bestellmenge, bedarfsmenge',
    'demande, demandes, besoin, besoins, commande, commandes',
    'demanda, demandas, pedido, pedidos, necesidad, necesidades, requerimiento',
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
    'hasta, hacia, destino, destinos, cliente, clientes, consumidor, consumidores, tienda, llegada',
  ),
  time: lines(
    'time, times, travel time, travel times, duration, drive time, driving time, transit time, lead time, eta',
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
    'готовність, готово, час готовності',
    'готовность, время готовности',
    'gotowość, gotowe, czas gotowości',
    'bereit, bereit ab, verfügbar ab',
    'prêt, prêt à, disponible à',
    'listo, disponible desde',
  ),
  due: lines(
    'due, due time, due by, due within, deadline, deadlines, latest, needed by',
    'термін, крайній термін, дедлайн',
    'срок, крайний срок',
    'termin, termin dostawy',
    'frist, fällig, spätestens, liefertermin',
    'échéance, heure limite',
    'plazo, vencimiento, hora límite',
  ),
  quantity: lines(
    'quantity, quantities, qty, amount, load, loads, volume, current plan, shipments, shipped, received, flow, flows, allocation, solution',
    'кількість, обсяг, перевезення',
    'количество, кол-во, объем',
    'ilość, ładunek',
    'menge, anzahl',
    'quantité, qté',
    'cantidad',
  ),
  name: lines(
    'name, names, place, location, site',
    'назва, пункт',
    'название, наименование',
    'nazwa, miejsce',
    'ort, standort',
    'nom, lieu',
    'nombre, lugar',
  ),
  total: lines(
    'total, totals, subtotal, sum, grand total, Σ, ∑',
    'разом, всього, усього, сума, підсумок',
    'итого, всего, сумма',
    'razem, suma, ogółem, łącznie',
    'summe, gesamt, insgesamt',
    'somme, totaux, totale',
    'totales',
  ),
  distance: lines(
    'distance, distances, km, miles',
    'відстань, км',
    'расстояние',
    'odległość',
    'entfernung, strecke',
    'distancia',
  ),
  /** Columns that are no part of the problem. */
  aside: lines(
    '#, №, no, nr, n°, id, code, note, notes, comment, comments, phone, address, postcode, zip, store no, store number',
    '№ з/п, примітка, код',
    '№ п/п, примечание',
    'lp, uwagi',
    'bemerkung',
    'remarque',
    'notas',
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

/** A total may begin so, as in "All depots". */
export const ALL = words(
  'all',
  'всі, усі',
  'все',
  'wszyscy, wszystkie',
  'alle',
  'tous, toutes',
  'todos, todas',
);
