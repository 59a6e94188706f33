/** The manual's day: villages and a map, three products, today's orders, a closed bridge and six trucks. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfPages } from './reading-back';

const example = (name) => join(__dirname, '../../examples', name);

export const DAY = {
  places: example('valley-goods.csv'),
  map: example('alder-valley.osm.pbf'),
  orders: example('valley-orders.csv'),
  trucks: example('valley-trucks.csv'),
  /** With the bridge closed and the six trucks. */
  finish: '0:59',
  /** The same in the window, where a new document has tours. */
  finishWithTours: '0:47',
  bridge: '40.0018,-30',
  sheetTitles: Array(6).fill('Лист водія'),
};

export const sheetTitles = async (path) =>
  (await pdfPages(readFileSync(path))).map(({ lines }) => lines[0].split(' ', 2).join(' '));

/** With tours, a driver's further trips go on to pages that are headed by the truck's name. */
export const firstPageTitles = async (path) =>
  (await sheetTitles(path)).filter((title) => !/^(Alderton|Kingsford), вантажівка$/.test(title));
