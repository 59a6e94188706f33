export const reports = {
  'goods.amount': '{hasUnit, select, true {{quantity} of {goods}} other {{quantity} {goods}}}',
  'proof.setByGoods': '{goods} sets it: {proof}',
  'plan.shortOfManyGoods': '{shown} goods',
  'plan.change.supplyOfGoods':
    '{hasUnit, select, true {{quantity} more of {goods} at {name}} other {{quantity} more {goods} at {name}}}',
  'plan.current.otherGoodsToo':
    'It also falls short for {count, plural, one {one other goods} other {{shown} other goods}}.',
} as const;
