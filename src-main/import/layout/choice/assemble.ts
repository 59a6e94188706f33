/** Builds a whole reading round a table of times. Each file is a part; within a file, only what is still lacking is taken. */
import { isLayer, isProductField, SIDES, type Field, type Side } from '@shared/problem/fields';
import { keyOf } from '../products/titles';
import type { Scope } from '../scope';
import { fieldsIn, withoutFields, type ProductTitle, type Table, type Way } from '../table';
import { namesIn } from './names';
import type { Offer } from './offers';

/** Takes the offers in the given order, and returns those that added something. */
export function assemble(main: Way, offers: readonly Offer[], scope: Scope): Offer[] {
  const all = new Holdings();
  const files = new Map<string, Holdings>();
  const holdingsOf = ({ sheet }: Table): Holdings => {
    const holdings = files.get(sheet.file) ?? new Holdings();
    files.set(sheet.file, holdings);
    return holdings;
  };
  const hold = (table: Table): void => [all, holdingsOf(table)].forEach((holdings) => holdings.add(table));
  main.forEach(hold);

  const used = new Set<Offer['candidate']>();
  return offers.flatMap((offer) => {
    if (used.has(offer.candidate)) return [];
    const isOutside = scope.excludes(offer.candidate.block);
    const tables = offer.tables.flatMap((table) => partOf(table, holdingsOf(table), all, isOutside) ?? []);
    if (tables.length === 0) return [];
    used.add(offer.candidate);
    tables.forEach(hold);
    return [{ ...offer, tables }];
  });
}

/** What is taken of the table, if anything. */
function partOf(table: Table, inFile: Holdings, all: Holdings, isOutside: boolean): Table | null {
  const fields = fieldsIn(table);
  // Its times, if it has any, must then agree with the others'.
  const { product } = table;
  if (product && fields.some((field) => isProductField(field) && !all.hasOf(product, field))) return table;
  const layers = fields.filter(isLayer);
  const isOfRoutes =
    table.kind === 'matrix'
      ? table.down.places.length > 0
      : Boolean(table.columns.suppliers && table.columns.consumers);
  const isGuess = table.kind === 'list' && table.sideUnknown;
  if (!isOutside && !isGuess && (layers.length > 0 || !isOfRoutes)) {
    const adds = layers.length > 0 ? inFile.continuedBy(table) : fields.some((field) => !inFile.has(field));
    if (adds) return table;
  }
  // What is left may fill a gap, and contradict nothing. A solver's model keeps its quantities round its shipments.
  const lacking = fields.filter((field) => !all.has(field) && (isOutside || !isLayer(field)));
  return lacking.length > 0
    ? withoutFields(
        table,
        fields.filter((field) => !lacking.includes(field)),
      )
    : null;
}

/** The fields that some tables give, and for each layer the places that it has been given for. */
class Holdings {
  private readonly fields = new Map<Field, { first: Table; names: Record<Side, Set<string>> }>();
  private readonly ofProduct = new Set<string>();

  has(field: Field): boolean {
    return this.fields.has(field);
  }

  hasOf(product: ProductTitle, field: Field): boolean {
    return this.ofProduct.has(`${field} ${keyOf(product)}`);
  }

  add(table: Table): void {
    for (const field of fieldsIn(table)) {
      if (table.product) this.ofProduct.add(`${field} ${keyOf(table.product)}`);
      const held = this.fields.get(field) ?? {
        first: table,
        names: { suppliers: new Set(), consumers: new Set() },
      };
      this.fields.set(field, held);
      for (const side of isLayer(field) ? SIDES : [])
        for (const name of namesIn(table, side).keys()) held.names[side].add(name);
    }
  }

  /** One table in several pieces: a block for each depot, say, or a list whose heading comes again on each page. */
  continuedBy(next: Table): boolean {
    return fieldsIn(next)
      .filter(isLayer)
      .every((layer) => {
        const held = this.fields.get(layer);
        if (!held) return true;
        const { first, names } = held;
        const isNew = (side: Side): boolean =>
          ![...namesIn(next, side).keys()].some((name) => names[side].has(name));
        if (SIDES.filter(isNew).length === 1) return true;
        const isSameList =
          first.kind === 'list' && next.kind === 'list' && String(fieldsIn(first)) === String(fieldsIn(next));
        return (
          isSameList && first.sheet === next.sheet && next.captions.length === 0 && !startsAlike(first, next)
        );
      });
  }
}

/** Then it is a copy, and no further page. */
const startsAlike = (first: Table, next: Table): boolean =>
  SIDES.every((side) => [...namesIn(first, side).keys()][0] === [...namesIn(next, side).keys()][0]);
