export const panel = {
  'answer.shortOfGoods': 'Short of <b>{count, plural, other {{shown} goods}}</b>',
  'answer.goods.caption': 'By goods',
  'answer.goods.name': 'Goods',
  'answer.goods.leftOver': 'Left over',
  'answer.goods.show': 'Show {goods} in the table',
  'answer.goods.more': '{count, plural, other {{shown} more goods}}',
  'answer.unstocked': 'Nobody stocks {goods}.',
  'answer.unstocked.near': 'Is it {goods}, which is in stock?',
  'answer.unstocked.more': '{count, plural, other {Nobody stocks {shown} other goods}}',
  'answer.moreOrdersShort':
    '{count, plural, one {{shown} more order goes short} other {{shown} more orders go short}}',
  'answer.passedOverFor':
    '{count, plural, one {{names} gets no {goods} in this plan.} other {{names} get no {goods} in this plan.}}',
  'answer.ordersPassedOver':
    '{count, plural, one {{shown} order gets nothing in this plan.} other {{shown} orders get nothing in this plan.}}',
  'answer.current.loadChangeCount':
    '{count, plural, one {{shown} load to change, for {goods}.} other {{shown} loads to change, for {goods}.}}',
  'answer.current.movedOfGoods': '{goods}: {moved} moved',
  'insight.goods': 'Goods shown',
  'insight.goods.all': 'All goods',
  'insight.goods.off': '{goods} is switched off.',
  'insight.goods.notShipped': 'No {goods} is shipped.',
  'insight.arrivals.ordersFilled': 'Orders filled: {milestones}.',
  'insight.arrivals.ordersChart': 'Share of orders filled over time',
  'insight.tradeoff.unlikeUnits': 'Unlike units do not add up, so this is {goods}, which can save the most.',
  'steps.goods': 'Goods',
  'steps.ofGoodsAlone': 'These steps are for {goods} alone.',
  'shell.answerByKey': '{key} to answer',
} as const;
