/** Tonnes and kilograms, or dollars and euros, cannot be added as they stand. */
import type { Dimension } from '@shared/values/cell-values';
import { commonCurrenciesNamed, currenciesNamed } from '@shared/values/currencies';
import type { Reason } from '@shared/values/reasons';
import { distanceUnitNamed, fold, quantityUnitNamed } from '@shared/values/words';
import type { Heading } from '../layout/headings';

/** The one unit that values of a kind must share. The first that is met sets it. */
export class CommonUnit {
  /** As first written, or as "USD" once that has told which "$" is meant. */
  name = '';
  private meanings: readonly string[] = [];
  private readonly conflicts = new Map<string, Reason | undefined>();

  constructor(private readonly dimension: Dimension) {}

  /** The reason why a value in this unit cannot stand with those met so far, if there is one. */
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
    if (!this.name || shared.length < this.meanings.length) [this.name, this.meanings] = [unit, shared];
    return undefined;
  }

  private meaningsOf(unit: string): readonly string[] {
    if (this.dimension === 'cost') return currenciesNamed(unit) ?? [unit];
    const known = this.dimension === 'distance' ? distanceUnitNamed(unit) : quantityUnitNamed(unit);
    return [known ?? fold(unit).replace(/s$/, '')];
  }
}

/** Short words such as "ft" and "try" mostly mean something else there. */
const isCurrencyInHeading = (word: string): boolean =>
  Boolean(commonCurrenciesNamed(word)) && !/^(?:[Ff][rt]|[Tt]ry|[Rr]on|[Cc]op)$/.test(word);

const isDistanceInHeading = (word: string): boolean =>
  Boolean(distanceUnitNamed(word)) && !/^[MМ]$/.test(word);
