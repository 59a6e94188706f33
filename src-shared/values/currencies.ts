/** Which currency a symbol, a code or a word may stand for. "$" may be any of several. */
import { addTo } from '../arrays';
import { fold } from './words';

/** By ISO code, the other ways to write the common currencies. */
const SPELLINGS: Record<string, string> = {
  USD: '$ US$ dollar dollars дол долл',
  CAD: '$ C$ CA$ dollar dollars',
  AUD: '$ A$ AU$ dollar dollars',
  NZD: '$ NZ$ dollar dollars',
  SGD: '$ S$ dollar dollars',
  HKD: '$ HK$ dollar dollars',
  MXN: '$ MX$ pesos',
  ARS: '$ pesos',
  CLP: '$ pesos',
  COP: '$ pesos',
  BRL: '$ R$',
  EUR: '€ euro euros євро евро',
  GBP: '£',
  CHF: 'Fr SFr',
  PLN: 'zł złoty złotych',
  UAH: '₴ грн гривень',
  RUB: '₽ руб рублей',
  CZK: 'Kč',
  HUF: 'Ft',
  RON: 'lei',
  SEK: 'kr',
  NOK: 'kr',
  DKK: 'kr',
  JPY: '¥ ￥ 円',
  CNY: '¥ ￥ 元 RMB',
  KRW: '₩ ￦ 원',
  INR: '₹ Rs',
  ILS: '₪',
  KZT: '₸',
  TRY: '₺',
};

const common = new Map<string, string[]>();
for (const [code, spellings] of Object.entries(SPELLINGS))
  for (const key of [code, ...spellings.split(' ')].map(fold)) addTo(common, key, code);
const isoCodes = new Set(Intl.supportedValuesOf('currency'));

/** Leaves out the rarer codes, such as ALL and MAD, which in a heading or a name are usually ordinary words. */
export const commonCurrenciesNamed = (word: string): readonly string[] | undefined =>
  common.get(fold(word)) ?? (/^\p{Sc}$/u.test(word) ? [word] : undefined);

export const currenciesNamed = (word: string): readonly string[] | undefined =>
  commonCurrenciesNamed(word) ?? (isoCodes.has(word) ? [word] : undefined);
