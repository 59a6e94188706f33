import { layers } from './layers.mjs';
import { noCycle } from './no-cycle.mjs';
import { noBareText, noLiteralRefusal } from './text.mjs';

export const soonest = {
  rules: { layers, 'no-bare-text': noBareText, 'no-cycle': noCycle, 'no-literal-refusal': noLiteralRefusal },
};
