/** Random problems in random layouts, locales and encodings. */
import iconv from 'iconv-lite';
import { distract } from './distractors';
import { workbookFile } from './importing';
import { range, seeded } from './random';

const LOCALES = [
  {
    page: 'windows-1252',
    mark: '.',
    thousands: ',',
    ids: 'Order no,Order #,Ref,PO number'.split(','),
    labels: 'From,To,Time,Supply,Demand',
    names: 'North yard,Harbour,"Big" depot,Mill; east,Oak, Elm & Co,Café 007'.split(/,(?! )/),
  },
  {
    page: 'windows-1251',
    mark: ',',
    thousands: '\u00a0',
    ids: '№ замовлення,Номер заявки'.split(','),
    labels: 'Звідки,Куди,Час,Запаси,Потреби',
    names: 'Львів,Стрий,Їжів,Біла Церква,Ґалаґани,Київ-2'.split(','),
  },
  {
    page: 'windows-1251',
    mark: ',',
    thousands: ' ',
    ids: 'Номер заказа,№ заявки'.split(','),
    labels: 'Откуда,Куда,Время,Наличие,Спрос',
    names: 'Орёл,Тверь,Пермь,Ясная,Южный порт,Выборг'.split(','),
  },
  {
    page: 'windows-1250',
    mark: ',',
    thousands: '\u00a0',
    ids: 'Nr zamówienia,Lp'.split(','),
    labels: 'Skąd,Dokąd,Czas,Podaż,Popyt',
    names: 'Łódź,Gdańsk,Toruń,Płock,Kraków,Świdnica'.split(','),
  },
  {
    page: 'windows-1252',
    mark: ',',
    thousands: '.',
    ids: 'Bestellnummer,Auftragsnr'.split(','),
    labels: 'Von,Nach,Fahrzeit,Angebot,Bedarf',
    names: 'Köln,München,Gießen,Ulm,Fürth,Bad Tölz'.split(','),
  },
  {
    page: 'windows-1252',
    mark: ',',
    thousands: '\u00a0',
    ids: 'N° commande,Réf'.split(','),
    labels: 'Origine,Destination,Durée,Offre,Demande',
    names: "Nîmes,Orléans,Sète,Besançon,L'Haÿ,Évry".split(','),
  },
  {
    page: 'windows-1252',
    mark: ',',
    thousands: '.',
    ids: 'Número de pedido,Código'.split(','),
    labels: 'Origen,Destino,Tiempo,Oferta,Demanda',
    names: 'Logroño,Cádiz,León,A Coruña,Ávila,Jaén'.split(','),
  },
];

const transposed = (rows) =>
  range(Math.max(...rows.map((row) => row.length))).map((k) => rows.map((row) => row[k] ?? ''));

/** A problem, and a file that holds it. With `distracted`, the file holds other things that look like it too. */
export function randomCase(seed, distracted = false) {
  const random = seeded(seed);
  const locale = random.pick(LOCALES);
  const [from, to, time, supply, demand] = locale.labels.split(',');
  const format = random.pick(['text', 'text', 'text', 'xlsx', 'ods']);
  const style = random.pick(['plain', 'plain', 'clock', 'words']);
  const names = () => random.shuffled(locale.names).slice(0, random.int(1, 6));
  const problem = { suppliers: names(), consumers: names().map((name) => `${name} ${random.int(1, 9)}`) };
  // The half settles the decimal mark. Without one, 1,200 could be either and gets a notice.
  problem.supply = problem.suppliers.map((_, k) => random.int(0, 3000) + (k === 0 ? 0.5 : 0));
  problem.demand = problem.consumers.map(() => random.int(0, 3000));
  const width = problem.consumers.length;
  problem.time = range(problem.suppliers.length * width).map((cell) =>
    cell > 0 && random.chance(0.15)
      ? null
      : style === 'plain'
        ? random.int(0, 400) / 4
        : random.int(1, 2000) * 60,
  );

  const grouping = random.chance(0.5);
  const number = (value) => {
    if (format !== 'text') return value;
    const [whole, fraction] = String(value).split('.');
    return (
      (grouping ? whole.replace(/(\d)(\d{3})$/, `$1${locale.thousands}$2`) : whole) +
      (fraction ? locale.mark + fraction : '')
    );
  };
  const absent = random.pick(['', '-', 'x', 'M', 'n/a']);
  const timeAt = (row, column) => {
    const value = problem.time[row * width + column];
    if (value === null || style === 'plain') return value === null ? absent : number(value);
    const [hours, minutes] = [Math.floor(value / 3600), (value / 60) % 60];
    if (style === 'words') return `${hours}h ${minutes}m`;
    return format === 'text'
      ? `${hours}:${String(minutes).padStart(2, '0')}`
      : { t: 'n', v: value / 86400, z: '[h]:mm' };
  };

  let rows;
  const layout = random.pick(['matrix', 'matrix', 'matrix', 'routes', 'three lists']);
  if (layout === 'matrix') {
    const orders = [
      ['name', 'body', 'quantity'],
      ['name', 'quantity', 'body'],
      ['quantity', 'name', 'body'],
    ];
    const spread = (count) => random.pick(orders).flatMap((part) => (part === 'body' ? range(count) : part));
    const [down, across] = [spread(problem.suppliers.length), spread(width)];
    const cell = (row, column) => {
      if (row === 'name')
        return column === 'name' ? '' : column === 'quantity' ? supply : problem.consumers[column];
      if (row === 'quantity')
        return column === 'name' ? demand : column === 'quantity' ? '' : number(problem.demand[column]);
      return column === 'name'
        ? problem.suppliers[row]
        : column === 'quantity'
          ? number(problem.supply[row])
          : timeAt(row, column);
    };
    rows = down.map((row) => across.map((column) => cell(row, column)));
    if (random.chance(0.4)) rows = transposed(rows);
  } else {
    const routes = problem.suppliers.flatMap((supplier, row) =>
      problem.consumers.map((consumer, column) => [
        supplier,
        consumer,
        timeAt(row, column),
        number(problem.supply[row]),
        number(problem.demand[column]),
      ]),
    );
    const order = random.shuffled(range(layout === 'routes' ? 5 : 3));
    rows = [[from, to, time, supply, demand], ...routes].map((row) => order.map((k) => row[k]));
    if (layout === 'three lists') {
      rows.push([], [from, supply], ...problem.suppliers.map((name, k) => [name, number(problem.supply[k])]));
      rows.push([], [to, demand], ...problem.consumers.map((name, k) => [name, number(problem.demand[k])]));
    }
  }
  if (distracted)
    rows = distract(rows, {
      random,
      problem,
      layout,
      number,
      labels: { from, to, time, supply, demand },
      ids: locale.ids,
    });
  const padding = range(random.pick([0, 0, 2])).map(() => '');
  rows = rows.map((row) => [...padding, ...row]);
  if (random.chance(0.4)) rows.unshift([`${locale.names[0]} 2026`], ...range(random.int(0, 2)).map(() => []));
  if (random.chance(0.3)) rows.push([], ['Checked on Friday']);
  if (format !== 'text') {
    return {
      problem,
      rows,
      file: workbookFile(
        { Sheet1: rows.map((row) => row.map((cell) => (cell === '' ? null : cell))) },
        { bookType: format },
      ),
    };
  }

  const separator = random.pick([',', ';', '\t', '|']);
  const quoteAll = random.chance(0.2);
  const quote = (cell) =>
    quoteAll || cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  const lines = rows.map((row) => row.map(quote).join(separator));
  if (random.chance(0.1)) lines.unshift(`sep=${separator}`);
  const encoding = random.pick(['utf-8', 'utf-8', 'utf-16le', 'utf-16be', locale.page, locale.page]);
  const bytes = iconv.encode(lines.join(random.pick(['\n', '\r\n', '\r'])), encoding, {
    addBOM: encoding !== locale.page && random.chance(0.5),
  });
  return { problem, rows, file: { name: 'table.txt', bytes } };
}
