import { layers } from './layers.mjs';
import { noCycle } from './no-cycle.mjs';
import { commentNamesSubject, noHiddenEffect, noPairedValues } from './plain-code.mjs';
import { noBareText, noLiteralRefusal } from './text.mjs';

export const soonest = {
  rules: {
    'comment-names-subject': commentNamesSubject,
    'no-hidden-effect': noHiddenEffect,
    'no-paired-values': noPairedValues,
    layers,
    'no-bare-text': noBareText,
    'no-cycle': noCycle,
    'no-literal-refusal': noLiteralRefusal,
  },
};
