/** The largest inputs that the program accepts. */
import { Refusal } from './errors';
import { say } from './messages/say';

export const LIMITS = {
  routes: 10_000_000,
  placesPerSide: 20_000,
  products: 1_000,
  legs: 200_000,
  trips: 50_000,
  /** Tours need the time between every two places, which grows with the square of their number. */
  tourConsumers: 2500,
  tourPlaces: 3000,
  /** The number of trucks at one supplier. */
  trucks: 2000,
  fileBytes: 200_000_000,
  /** A saved document is one string, and the runtime holds none much longer. */
  documentBytes: 500_000_000,
  mapBytes: 1_500_000_000,
  /** The points on an extract's roads. Each point takes some 60 bytes while the extract is read. */
  mapPoints: 60_000_000,
  workbookUnpackedBytes: 400_000_000,
  /** The filled cells of a workbook, in all its sheets. */
  workbookCells: 12_000_000,
  /** Different texts in a workbook, which cost far more to read than numbers. */
  workbookTexts: 2_000_000,
  exportedWorkbookCells: 4_000_000,
  /** Room for a list of ten million routes with three columns. */
  textCells: 32_000_000,
  /** Filled rows: room for a list of ten million routes, and for the lists of its places. */
  textRows: 10_100_000,
  /** Text set apart by spaces, where the position of every word is kept: room for 2000 × 2000. */
  spacedWords: 4_100_000,
  spacedRows: 1_000_000,
  /** The same limit as Excel's, so that no file is refused for a note that Excel can hold. */
  cellCharacters: 32_767,
  /** The most routes that the step-by-step method accepts. */
  explainedRoutes: 5_000,
  /** The most places on a side for which the steps are drawn as tables. */
  drawnSide: 20,
  tradeoffPoints: 200,
} as const;

export function refuseOversize(suppliers: number, consumers: number): void {
  const larger = Math.max(suppliers, consumers);
  if (larger > LIMITS.placesPerSide) {
    const side = larger === suppliers ? 'suppliers' : 'consumers';
    throw new Refusal(say('limit.places', { side, count: larger, limit: LIMITS.placesPerSide }));
  }
  if (suppliers * consumers > LIMITS.routes) {
    throw new Refusal(
      say('limit.routes', { suppliers, consumers, routes: suppliers * consumers, limit: LIMITS.routes }),
    );
  }
}

/** A sentence on why the steps cannot be drawn as tables, or null if they fit. */
export function tooLargeToDraw(suppliers: number, consumers: number): string | null {
  if (Math.max(suppliers, consumers) <= LIMITS.drawnSide) return null;
  return say('limit.steps', { limit: LIMITS.drawnSide });
}
