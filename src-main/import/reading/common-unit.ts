/** Tonnes and kilograms, or dollars and euros, cannot be added as they stand. */
import type { Dimension } from '@shared/values/cell-values';
import { commonCurrenciesNamed, currenciesNamed } from '@shared/values/currencies';
import type { Reason } from '@shared/values/reasons';
import { distanceUnitNamed, fold, quantityUnitNamed } from '@shared/values/words';
import type { Heading } from '../layout/headings';

/** The unit that all values of one dimension must share. The first unit that is met becomes the common unit. */
export class CommonUnit {
  /** The unit as first written. A more exact name replaces it, as "USD" replaces "$". */
  name = '';
  private meanings: readonly string[] = [];
  private readonly conflicts = new Map<string, Reason | undefined>();

  constructor(private readonly dimension: Dimension) {}

  /** Records a unit. Returns a reason if the unit disagrees with the units met so far. */
  conflictWith(unit: string | undefined): Reason | undefined {
    if (unit === undefined) return undefined;
    if (!this.conflicts.has(unit)) this.conflicts.set(unit, this.meet(unit));
    return this.conflicts.get(unit);
  }

  conflictWithHeading({ text = '', quantityUnit }: Heading): Reason | undefined {
    if (this.dimension === 'quantity') return this.conflictWith(quantityUnit);
    if (this.dimension === 'time') return undefined;
    const words = text.match(/[A-Z]{0,2}\p{Sc}|\p{L}+/gu) ?? [];
    const units = words.filter(this.dimension === 'cost' ? isCurrencyInHeading : isDistanceInHeading);
    // "USD, converted from EUR" settles nothing.
    const alone = new CommonUnit(this.dimension);
    return units.some((unit) => alone.conflictWith(unit))
      ? undefined
      : this.conflictWith(alone.name || undefined);
  }

  private meet(unit: string): Reason | undefined {
    const shared = this.meaningsOf(unit).filter((meaning) => !this.name || this.meanings.includes(meaning));
    if (shared.length === 0) return { code: 'otherUnit', dimension: this.dimension, unit, common: this.name };
    if (!this.name || shared.length < this.meanings.length) {
      this.name = unit;
      this.meanings = shared;
    }
    return undefined;
  }

  private meaningsOf(unit: string): readonly string[] {
    if (this.dimension === 'cost') return currenciesNamed(unit) ?? [unit];
    const known = this.dimension === 'distance' ? distanceUnitNamed(unit) : quantityUnitNamed(unit);
    return [known ?? fold(unit).replace(/s$/, '')];
  }
}

/** In a heading, short words such as "ft" and "try" are seldom currencies. */
const isCurrencyInHeading = (word: string): boolean =>
  Boolean(commonCurrenciesNamed(word)) && !/^(?:[Ff][rt]|[Tt]ry|[Rr]on|[Cc]op)$/.test(word);

const isDistanceInHeading = (word: string): boolean =>
  Boolean(distanceUnitNamed(word)) && !/^[MМ]$/.test(word);
