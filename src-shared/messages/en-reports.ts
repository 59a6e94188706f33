export const reports = {
  'goods.amount': '{hasUnit, select, true {{quantity} of {goods}} other {{quantity} {goods}}}',
  'proof.setByGoods': '{goods} sets it: {proof}',
  'plan.shortOfManyGoods': '{shown} goods',
  'plan.change.supplyOfGoods':
    '{hasUnit, select, true {{quantity} more of {goods} at {name}} other {{quantity} more {goods} at {name}}}',
  'plan.current.otherGoodsToo':
    'It also falls short for {count, plural, one {one other goods} other {{shown} other goods}}.',
  'report.goods': 'Goods',
  'report.unit': 'Unit',
  'report.goodsInUnit': '{name} ({unit})',
  'report.byGoods': 'By goods',
  'report.continued': '{name}, continued',
  'report.summary.priority': 'Priority {priority}',
  'report.sheet.loadInOrder':
    '{measure, select, cost {Load the dearest trip first.} other {Load the longest trip first.}}',
  'report.sheet.shortOfGoods': 'Short by {missing}.',
  'export.noPlanTableOfGoods': 'The workbook has no plan table, as it would have over {limit, number} cells.',
  'terminal.shortOfGoods': 'Short by {missing}.',
  'terminal.withPriority': '{name}, priority {priority}',
  'terminal.tradeoffOfGoods': 'Each goods is listed with the plans that lower its own total.',
  'cli.help.goods': 'plan these goods alone (repeatable)',
  'cli.goods.none': '--goods names {name}, but this problem has no named goods.',
  'cli.goods.unknown':
    '{isNear, select, true {--goods names {name}, which is unknown. The nearest: {offered}.} other {--goods names {name}, which is unknown. The problem has {offered}.}}',
} as const;
