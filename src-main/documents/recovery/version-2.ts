/**
 * Reads version 2 of the log. In that version a single product is stored in the settings and among the shared
 * values, a place has one `clock`, and a bad value's reason is a sentence.
 */
import { isProductField, TIME_FIELD, type Side } from '@shared/problem/fields';
import type { Json } from '../migrations';

const BLANK_PRODUCT = { name: '', unit: '', off: false, values: {}, listed: {} };

/** Yields the records in the form of version 3. Damaged data either throws here or is left for the validator. */
export function* fromVersion2(records: Iterable<unknown>): Generator<unknown> {
  const upgrade = new Upgrade();
  for (const old of records) {
    const record = withCodedReasons(old) as Json;
    if (Array.isArray(record.edits))
      yield { ...record, edits: record.edits.flatMap((edit) => upgrade.edit(edit)) };
    else if (record.problem) yield { ...record, problem: upgrade.problem(record.problem as Json) };
    else yield { view: viewOf(record.view) };
  }
}

function withCodedReasons(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withCodedReasons);
  if (value?.constructor !== Object) return value;
  const { text, reason } = value as Json;
  if (typeof text === 'string' && typeof reason === 'string')
    return { text, reason: { code: 'saved', sentence: reason } };
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withCodedReasons(each)]));
}

function viewOf(view: unknown): unknown {
  if (view?.constructor !== Object) return view;
  const { goods, ...rest } = view as Json;
  return { ...rest, product: goods };
}

const placeOf = (side: Side, { clock, ...place }: Json): Json =>
  clock ? { ...place, clocks: { [TIME_FIELD[side]]: clock } } : place;

const productOf = ({ cells, ...description }: Json): Json => ({ ...description, values: {}, listed: cells });

function splitSettings({
  goodsName = '',
  quantityUnit,
  goodsSize,
  ...settings
}: Json): Record<'settings' | 'description', Json> {
  return { settings, description: { name: goodsName, unit: quantityUnit, size: goodsSize, off: false } };
}

const fieldsIn = (byField: unknown, arePerProduct: boolean): Json =>
  Object.fromEntries(
    Object.entries(byField as Json).filter(([field]) => isProductField(field) === arePerProduct),
  );

/**
 * Upgrades records in order. It tracks whether there is a single product, because the meaning of a version 2
 * edit depends on that.
 */
class Upgrade {
  private hasOneProduct = true;

  problem({ goods, survey, ...problem }: Json): Json {
    const { settings, description } = splitSettings(problem.settings as Json);
    const only = {
      ...description,
      values: fieldsIn(problem.values, true),
      listed: fieldsIn(problem.bad, true),
    };
    this.hasOneProduct = !Array.isArray(goods);
    return {
      ...problem,
      settings,
      suppliers: (problem.suppliers as Json[]).map((place) => placeOf('suppliers', place)),
      consumers: (problem.consumers as Json[]).map((place) => placeOf('consumers', place)),
      products: Array.isArray(goods) ? goods.map(productOf) : [only],
      values: fieldsIn(problem.values, false),
      bad: fieldsIn(problem.bad, false),
      roadMatrix: survey,
      view: viewOf(problem.view),
    };
  }

  edit(edit: Json): Json[] {
    const order = edit.order as (number | Json)[];
    switch (edit.kind) {
      case 'cells': {
        const { goods = 0, ...rest } = edit;
        return [isProductField(String(edit.field)) ? { ...rest, product: goods } : rest];
      }
      case 'place':
        return [{ ...edit, place: placeOf(edit.side as Side, edit.place as Json) }];
      case 'arrange':
        return [
          {
            ...edit,
            order: order.map((entry) =>
              typeof entry === 'number' ? entry : placeOf(edit.side as Side, entry),
            ),
          },
        ];
      case 'goods': {
        // An empty list meant one product, whose cells and name came in the edits that followed.
        this.hasOneProduct = order.length === 0;
        const products = order.map((entry) => (typeof entry === 'number' ? entry : productOf(entry)));
        return [{ kind: 'products', order: this.hasOneProduct ? [BLANK_PRODUCT] : products }];
      }
      case 'settings': {
        const { settings, description } = splitSettings(edit.settings as Json);
        const productEdits = this.hasOneProduct ? [{ kind: 'product', index: 0, description }] : [];
        return [{ kind: 'settings', settings }, ...productEdits];
      }
      case 'survey':
        return [{ kind: 'roadMatrix', roadMatrix: edit.survey }];
      case 'replace':
        return [{ kind: 'replace', problem: this.problem(edit.problem as Json) }];
      default:
        return [edit];
    }
  }
}
