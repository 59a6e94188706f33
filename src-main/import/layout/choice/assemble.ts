/**
 * Builds a whole layout around a table of times. Every file may contribute, but within one file a table is taken
 * only for the fields that are still missing.
 */
import { isLayer, isProductField, SIDES, type Field, type Side } from '@shared/problem/fields';
import { productKeyOf } from '../products/titles';
import type { Scope } from '../scope';
import { fieldsIn, withoutFields, type ProductTitle, type Table, type Interpretation } from '../table';
import { namesIn } from './names';
import type { Offer } from './offers';

/** Goes through the offers in the given order, and returns the offers that added something. */
export function assemble(main: Interpretation, offers: readonly Offer[], scope: Scope): Offer[] {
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

/** The table, cut down to the fields that the layout can use. Null if the table adds nothing. */
function partOf(table: Table, inFile: Holdings, all: Holdings, isOutside: boolean): Table | null {
  const fields = fieldsIn(table);
  if (table.kind === 'list' && (table.hasEnough ? !all.has('supply') : table.isRegional && !isOutside))
    return table;
  // A table that gives a product a new field is taken whole. Any times in it must later agree with the other
  // tables'.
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
  // Any other table may only supply fields that no table has yet. For example, a spreadsheet solver's model has the
  // supplies and demands around its matrix of shipments.
  const lacking = fields.filter((field) => !all.has(field) && (isOutside || !isLayer(field)));
  return lacking.length > 0
    ? withoutFields(
        table,
        fields.filter((field) => !lacking.includes(field)),
      )
    : null;
}

/** The fields that the tables taken so far give, and for each layer the places that are covered. */
class Holdings {
  private readonly fields = new Map<Field, { first: Table; names: Record<Side, Set<string>> }>();
  private readonly ofProduct = new Set<string>();

  has(field: Field): boolean {
    return this.fields.has(field);
  }

  hasOf(product: ProductTitle, field: Field): boolean {
    return this.ofProduct.has(`${field} ${productKeyOf(product)}`);
  }

  add(table: Table): void {
    for (const field of fieldsIn(table)) {
      if (table.product) this.ofProduct.add(`${field} ${productKeyOf(table.product)}`);
      const held = this.fields.get(field) ?? {
        first: table,
        names: { suppliers: new Set(), consumers: new Set() },
      };
      this.fields.set(field, held);
      for (const side of isLayer(field) ? SIDES : [])
        for (const name of namesIn(table, side).keys()) held.names[side].add(name);
    }
  }

  /**
   * Whether each layer of `next` is new, or is a further piece of a table already taken: a block for each
   * supplier, say, or a list whose header is repeated on each page.
   */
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

/** A list that starts with the same route as the first list is a copy, and not a further page. */
const startsAlike = (first: Table, next: Table): boolean =>
  SIDES.every((side) => [...namesIn(first, side).keys()][0] === [...namesIn(next, side).keys()][0]);
