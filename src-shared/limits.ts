import { Refusal } from './errors';

export const LIMITS = {
  routes: 10_000_000,
  placesPerSide: 20_000,
  fileBytes: 200_000_000,
  workbookUnpackedBytes: 400_000_000,
  workbookCells: 12_000_000,
  /** Room for a list of ten million routes with three columns. */
  textCells: 32_000_000,
  /** Routes up to which the step-by-step method runs at all. */
  explainedRoutes: 5_000,
  /** Places a side up to which its steps are drawn as tables. */
  drawnSide: 20,
  tradeoffPoints: 200,
} as const;

export const grouped = (count: number): string => count.toLocaleString('en-US');

export function refuseOversize(suppliers: number, consumers: number): void {
  const larger = Math.max(suppliers, consumers);
  if (larger > LIMITS.placesPerSide) {
    const side = larger === suppliers ? 'suppliers' : 'consumers';
    throw new Refusal(`There are ${grouped(larger)} ${side}. The limit is ${grouped(LIMITS.placesPerSide)}.`);
  }
  if (suppliers * consumers > LIMITS.routes) {
    throw new Refusal(
      `${grouped(suppliers)} suppliers and ${grouped(consumers)} consumers make ` +
        `${grouped(suppliers * consumers)} routes. The limit is ${grouped(LIMITS.routes)}.`,
    );
  }
}
