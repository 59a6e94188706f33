export const answer = {
  // What the table holds. Distances and costs are planned as if they were times, so where a message selects
  // on `measure`, its `other` is for times, and the rest must not say that a plan finishes or is fast.
  'measure.name': '{measure, select, distance {Distances} cost {Costs} other {Travel times}}',
  'measure.layer':
    '{layer, select, time {{measure, select, distance {Distance} cost {Cost} other {Time}}} cost {{measure, select, cost {Second cost} other {Cost}}} max {Max} min {Min} other {Current plan}}',
  'measure.note.distance': 'The table holds distances, not travel times.',
  'measure.note.cost': 'The table holds costs, not travel times. Another plan may cost less in total.',
  'measure.readyIsAdded': 'Ready values are added to the routes.',
  'measure.result': '{measure, select, distance {Longest route} cost {Dearest route} other {Finishes in}}',
  'measure.total':
    '{total, select, totalCost {Total cost} secondCost {Total second cost} seconds {Load × seconds} minutes {Load × minutes} hours {Load × hours} days {Load × days} distance {Load × distance} cost {Load × cost} other {Load × time}}',
  'measure.inUnit':
    '{unit, select, seconds {{label} (seconds)} minutes {{label} (minutes)} hours {{label} (hours)} other {{label} (days)}}',

  // The plan
  'plan.headline':
    '{measure, select, distance {Longest route: <b>{time}</b>} cost {Dearest route: <b>{time}</b>} other {Finishes in <b>{time}</b>}}',
  'plan.shortHeadline':
    '{measure, select, distance {Longest route: {time}, but {missing} short} cost {Dearest route: {time}, but {missing} short} other {Finishes in {time}, but {missing} short}}',
  'plan.shortBy': 'Short by <b>{missing}</b>',
  'plan.nothingShipped': 'Nothing can be shipped',
  'plan.nothingShippedSentence': 'Nothing can be shipped.',
  'plan.route': '{from} to {to}',
  'plan.delivered': 'Delivered',
  'plan.partOf': '{part} of {whole}',
  'plan.from': 'From',
  'plan.to': 'To',
  'plan.load': 'Load',
  'plan.goesShort': 'Goes short',
  'plan.leftOver': 'Left over',
  'plan.reason.noRoute': 'no route reaches it',
  'plan.reason.tooLate':
    '{measure, select, time {no route arrives in time} other {every route to it is over the limit}}',
  'plan.reason.stock': 'too little stock',
  'plan.reason.outOfReach': 'the stock that is left has no usable route to it',
  'plan.reason.routeLimits': 'its routes are at their max',

  // The proof. Each message is one shape of sentence. It has the counts of the places that it names, and
  // `shared`, which is true where consumers have shares of a shortage in place of their demands.
  'proof.claim':
    '{measure, select, distance {No plan has a shorter longest route} cost {No plan has a cheaper dearest route} other {No plan is faster}}',
  'proof.claimed':
    '{measure, select, distance {<b>No plan has a shorter longest route.</b> {proof}} cost {<b>No plan has a cheaper dearest route.</b> {proof}} other {<b>No plan is faster.</b> {proof}}}',
  'proof.noRoutes': 'No supplier with stock has a usable route to a consumer that needs any.',
  'proof.within':
    'This is the most that can arrive {measure, select, distance {by routes no longer than} cost {by routes no dearer than} other {within}} {time}, with the least {total, select, change {change} totalCost {total cost} secondCost {total second cost} seconds {load × seconds} minutes {load × minutes} hours {load × hours} days {load × days} distance {load × distance} cost {load × cost} other {load × time}}.',
  'proof.mayBeBeaten':
    '{measure, select, distance {A plan with a shorter longest route may exist.} cost {A plan with a cheaper dearest route may exist.} other {A faster plan may exist.}}',
  'proof.commitment':
    '{measure, select, distance {A commitment sets the longest route: {quantity} must go from {from} to {to}, and has a distance of {time}.} cost {A commitment sets the dearest route: {quantity} must go from {from} to {to}, and has a cost of {time}.} other {A commitment sets this time: {quantity} must go from {from} to {to}, and arrives at {time}.}}',
  'proof.noLoad':
    '{measure, select, distance {No load can arrive by a route shorter than {time}.} cost {No load can arrive by a route cheaper than {time}.} other {No load can arrive in under {time}.}}',
  'proof.need':
    '{shared, select, true {{consumerCount, plural, one {{consumers} is allotted {demand}.} other {{consumers} are allotted {demand}.}}} other {{consumerCount, plural, one {{consumers} needs {demand}.} other {{consumers} need {demand}.}}}}',
  'proof.nothingReaches':
    'Nothing reaches {consumerCount, plural, one {it} other {them}} {measure, select, distance {by a route shorter than} cost {by a route cheaper than} other {in under}} {time}.',
  'proof.limitedRoutesReach':
    'The routes that reach {consumerCount, plural, one {it} other {them}} {measure, select, distance {by a route shorter than} cost {by a route cheaper than} other {in under}} {time} carry at most {limits}.',
  'proof.onlyTheseReach':
    '{hasLimits, select, true {Apart from routes that carry at most {limits}, only} other {Only}} {suppliers} {supplierCount, plural, one {reaches} other {reach}} {consumerCount, plural, one {it} other {them}} {measure, select, distance {by a route shorter than} cost {by a route cheaper than} other {in under}} {time}, and {supplierCount, plural, one {it has} other {they have}} {hasCommitted, select, true {{uncommitted} that is not committed elsewhere} other {{supply}}}.',
  'proof.toSend':
    '{supplierCount, plural, one {{suppliers} has {supply} to send.} other {{suppliers} have {supply} to send.}}',
  'proof.servesNobody':
    '{measure, select, distance {By a route shorter than} cost {By a route cheaper than} other {In under}} {time} {supplierCount, plural, one {it} other {they}} can serve nobody.',
  'proof.limitedRoutesServe':
    '{measure, select, distance {By a route shorter than} cost {By a route cheaper than} other {In under}} {time} {supplierCount, plural, one {its} other {their}} routes carry at most {limits}.',
  'proof.servesOnlyThese':
    '{measure, select, distance {By a route shorter than} cost {By a route cheaper than} other {In under}} {time} {supplierCount, plural, one {it} other {they}} can serve only {consumers}, which {shared, select, true {{consumerCount, plural, one {is} other {are}} allotted} other {{consumerCount, plural, one {needs} other {need}}}} {demand}{hasCommitted, select, true {, with {committed} of that committed to other suppliers} other {}}{hasLimits, select, true {, and send at most {limits} elsewhere} other {}}.',
  'proof.deliversLess':
    '{measure, select, distance {So a plan with a shorter longest route delivers at most {most}, not {delivered}.} cost {So a plan with a cheaper dearest route delivers at most {most}, not {delivered}.} other {So a faster plan delivers at most {most}, not {delivered}.}}',

  // Against the current plan
  'plan.current.valid': 'The current plan is valid.',
  'plan.current.invalid': 'The current plan is not valid.',
  'plan.current.same':
    '{measure, select, distance {It has a longest route of {time}, as has the new one.} cost {It has a dearest route of {time}, as has the new one.} other {It finishes in {time}, as does the new one.}}',
  'plan.current.newIsBetter':
    '{measure, select, distance {It has a longest route of {time}, and the new one {span} shorter.} cost {It has a dearest route of {time}, and the new one {span} cheaper.} other {It finishes in {time}, and the new one {span} sooner.}}',
  'plan.current.newIsWorse':
    '{measure, select, distance {It has a longest route of {time}, and the new one {span} longer.} cost {It has a dearest route of {time}, and the new one {span} dearer.} other {It finishes in {time}, and the new one {span} later.}}',
  'plan.current.deliversLess': 'It delivers {before}, and the new one {after}.',
  'plan.current.obstacle':
    '{obstacle, select, off {{from} to {to} carries {load}, but {name} is switched off.} max {{from} to {to} carries {load}, but its max is {limit}.} due {{from} to {to} carries {load}, but it arrives at {arrival}, after the due time of {limit}.} within {{from} to {to} carries {load}, but it arrives at {arrival}, not within {limit}.} other {{from} to {to} carries {load}, but there is no such route.}}',
  'plan.current.underMin': '{from} to {to} carries {load}, but {min} is committed.',
  'plan.current.overQuantity':
    '{side, select, suppliers {{name} sends {load}, but its supply is {quantity}.} other {{name} receives {load}, but its demand is {quantity}.}}',
  'plan.current.nothingChanges': 'Nothing needs to change.',

  // Other plans, and changes that would help
  'plan.best':
    '{measure, select, distance {The plan with the lowest maximum distance} cost {The plan with the lowest maximum cost} other {The fastest plan}}',
  'plan.saves':
    '{measure, select, distance {{span} longer saves {percent}%} cost {{span} dearer saves {percent}%} other {{span} later saves {percent}%}}',
  'plan.change.supply': '{quantity} more at {name}',
  'plan.change.ready': '{name} ready at {time}',
  'plan.change.readyAtStart': '{name} ready at the start',
  'plan.change.time':
    '{measure, select, time {{from} to {to} in {time}, not {before}} other {{from} to {to} at {time}, not {before}}}',
  'plan.change.newRoute':
    '{measure, select, time {A new route from {from} to {to} in {time}} other {A new route from {from} to {to} at {time}}}',
  'plan.change.max': 'Allow {quantity} from {from} to {to}',
  'plan.change.min': 'Release the commitment from {from} to {to}',

  // The answer panel
  'answer.title': 'The plan',
  'answer.stopped': 'Planning was stopped.',
  'answer.planAgain': 'Plan again',
  'answer.stage': '{stage}…',
  'answer.stop': 'Stop',
  'answer.guide.title': 'The plan will appear here',
  'answer.guide.names': 'Name the <b>suppliers</b> down the left and the <b>consumers</b> along the top.',
  'answer.guide.numbers':
    'Give each its <b>supply</b> or <b>demand</b>, and type the <b>travel time</b> where they meet, all in one style, such as 2.5 or 1:30. Leave a cell empty where there is no route.',
  'answer.guide.paste': 'Or paste a whole table from a spreadsheet.',
  'answer.announce.plan':
    '{count, plural, =0 {{headline}.} one {{headline}. {shown} consumer short.} other {{headline}. {shown} consumers short.}}',
  'answer.announce.faults':
    '{count, plural, one {No plan yet: {shown} thing to mend.} other {No plan yet: {shown} things to mend.}}',
  'answer.noPlan': 'No plan yet',
  'answer.toPutRight':
    '{count, plural, one {It appears as soon as this is put right.} other {It appears as soon as these {shown} are put right.}}',
  'answer.missingCosts':
    'Some routes have no cost yet. To give many the same one, select them, type it and press Ctrl+Enter. Or clear all costs.',
  'answer.andMore': 'And {shown} more.',
  'answer.showProof': 'Show these places in the table',
  'answer.backToBest':
    '{measure, select, distance {Back to the plan with the lowest maximum distance} cost {Back to the plan with the lowest maximum cost} other {Back to the fastest plan}}',
  'answer.shortBecause': 'Goes short: {reason}',
  'answer.moreShort': '{count, plural, one {{shown} more goes short} other {{shown} more go short}}',
  'answer.showMore': '{count, plural, other {And {shown} more…}}',
  'answer.leftTotal': 'Left over: {quantity}',
  'answer.isShared': 'The shortage is shared as equally as the routes allow.',
  'answer.stopSharing':
    '{measure, select, distance {Avoid longer routes instead} cost {Avoid dearer routes instead} other {Finish soonest instead}}',
  'answer.passedOver':
    '{count, plural, one {{names} gets nothing in this plan.} other {{names} get nothing in this plan.}}',
  'answer.manyPassedOver':
    '{count, plural, one {{shown} consumer gets nothing in this plan.} other {{shown} consumers get nothing in this plan.}}',
  'answer.share': 'Share the shortage equally',
  'answer.shipmentCount': '{count, plural, one {{shown} shipment} other {{shown} shipments}}',
  'answer.current.title': 'Against the current plan',
  'answer.current.revise': 'Change as little as possible',
  'answer.current.changeCount':
    '{count, plural, one {{shown} route to change, {moved} moved.} other {{shown} routes to change, {moved} moved.}}',
  'answer.current.showSwaps': '{count, plural, one {Show as {shown} swap} other {Show as {shown} swaps}}',
  'answer.current.noSwaps': 'What some places send or receive has changed, so this cannot be told as swaps.',
  'answer.improve.title':
    '{measure, select, distance {What would make it shorter} cost {What would make it cheaper} other {What would make it faster}}',
  'answer.improve.suggestion':
    '{measure, select, distance {{change}: <b>longest route {time}</b>} cost {{change}: <b>dearest route {time}</b>} other {{change}: <b>finishes in {time}</b>}}',
  'answer.improve.apply': 'Apply',
  'answer.improve.applyThis': 'Apply {suggestion}',
  'answer.improve.applied': 'Applied: {change}. Undo takes it back.',
  'answer.improve.looking': 'Looking…',
  'answer.improve.none': 'No single change helps: it would take two or more together.',
  'answer.improve.noneLikely': 'None of the likeliest single changes helps.',
  'answer.more': 'More about the plan',
  'answer.currentMenu': 'Current plan',

  // The pictures under the table
  'insight.title': '{insight, select, tradeoff {Time against cost} other {Arrivals}}',
  'insight.close': '{insight, select, tradeoff {Close Time against cost} other {Close Arrivals}}',
  'insight.needsPlan': 'This appears when there is a plan.',
  'insight.arrivals.none': 'There are no arrivals to show.',
  'insight.arrivals.legend': '{hasDue, select, true {● arrives ◁ due | finish} other {● arrives | finish}}',
  'insight.arrivals.last': 'Last',
  'insight.arrivals.list': 'Arrivals by consumer',
  'insight.arrivals.load': '{quantity} from {name} at {time}',
  'insight.arrivals.loadsAndDue': '{loads}; due at {time}',
  'insight.arrivals.milestone': '{percent}% by {time}',
  'insight.arrivals.milestones': 'Demand delivered: {milestones}.',
  'insight.arrivals.chart': 'Share delivered over time',
  'insight.arrivals.percent': '{percent}%',
  'insight.tradeoff.stopped': 'Stopped before the end.',
  'insight.tradeoff.startAgain': 'Start again',
  'insight.tradeoff.working': 'Working it out…',
  'insight.tradeoff.noSaving':
    '{measure, select, distance {The plan with the lowest maximum distance also has the least total, so a longer route saves nothing.} cost {The plan with the lowest maximum cost also has the least total, so a dearer route saves nothing.} other {The fastest plan also has the least total, so waiting saves nothing.}}',
  'insight.tradeoff.caption':
    '{measure, select, distance {{total}, by longest route.} cost {{total}, by dearest route.} other {{total}, by finishing time.}}',
  'insight.tradeoff.mostSaved': 'At most {percent}% can be saved.',
  'insight.tradeoff.choose': 'Choose a point to make it the plan.',
  'insight.tradeoff.notRevised': 'These plans do not keep close to the current one.',
  'insight.tradeoff.thinned': 'There are more points; these are {most} of them.',
  'insight.tradeoff.chart':
    '{measure, select, distance {{total} against longest route} cost {{total} against dearest route} other {{total} against finishing time}}',
  'insight.tradeoff.list':
    '{measure, select, distance {Plans, by longest route} cost {Plans, by dearest route} other {Plans, from the fastest to the cheapest}}',

  // The steps. `outcome` is what the plan has come to: `empty`, `noRoute`, or else the measure of its {time}.
  'steps.unmet': '(unmet)',
  'steps.leftOver': '(left over)',
  'steps.startTitle': 'The start',
  'steps.stepTitle': 'Step {number} of {count}',
  'steps.swapTitle': 'Swap {number} of {count}',
  'steps.endTitle': 'The end',
  'steps.start':
    '{fromCurrent, select, true {Start from the current plan} other {Start from a plan filled in from the top left (the north-west corner rule)}}: it {outcome, select, empty {ships nothing} noRoute {has a load where there is no route} distance {has a longest route of {time}} cost {has a dearest route of {time}} other {finishes in {time}}}.',
  'steps.unload':
    '{measure, select, distance {Take {amount} off {route}, a longest route, by moving it round the cycle onto shorter ones} cost {Take {amount} off {route}, a dearest route, by moving it round the cycle onto cheaper ones} other {Take {amount} off {route}, a slowest route, by moving it round the cycle onto faster ones}}{outcome, select, same {.} empty {; the plan then ships nothing.} noRoute {; the plan then has a load where there is no route.} distance {; the plan then has a longest route of {time}.} cost {; the plan then has a dearest route of {time}.} other {; the plan then finishes in {time}.}}',
  'steps.reduce':
    'The loaded routes form a loop, so shift {amount} round it to empty one without adding to {route}{outcome, select, same {.} empty {; the plan then ships nothing.} noRoute {; the plan then has a load where there is no route.} distance {; the plan then has a longest route of {time}.} cost {; the plan then has a dearest route of {time}.} other {; the plan then finishes in {time}.}}',
  'steps.end':
    '{measure, select, distance {No cycle of shorter routes can unload {route}, so no plan has a longest route under {time}.} cost {No cycle of cheaper routes can unload {route}, so no plan has a dearest route under {time}.} other {No cycle of faster routes can unload {route}, so no plan finishes sooner than {time}.}}',
  'steps.seeks':
    '{measure, select, distance {This method seeks only the lowest maximum distance.} cost {This method seeks only the lowest maximum cost.} other {This method seeks only the fastest time.}}',
  'steps.mayDiffer': 'The main plan also has the least total, so its loads may differ.',
  'steps.balancing':
    '{measure, select, time {Names in brackets only balance the table, and take no time.} other {Names in brackets only balance the table, and count as nothing.}}',
  'steps.includesReady': 'Times include the ready times.',
  'steps.swap': 'Take {amount} off each of {losing}, and put it on each of {gaining}.',
  'steps.isCurrent': 'This is the current plan.',
  'steps.isNew': 'This is the new plan.',
  'steps.aboutSwaps': 'Each swap leaves every total as it is, and can be carried out on its own.',
  'steps.tooLarge':
    'This table is too large to follow step by step: it has {routes, number} routes, and the limit is {limit, number}.',
  'steps.refuse.limits':
    "The step-by-step method does not know a route's max or min. Remove that to see the steps.",
  'steps.refuse.sharing':
    'The step-by-step method does not know proportional shortage. Remove that to see the steps.',
  'steps.refuse.within':
    'The step-by-step method does not know planning within a set time. Remove that to see the steps.',
  'steps.refuse.current': 'The steps cannot start from the current plan.',
  'steps.refuse.deliversLess': 'It delivers {delivered}, and {deliverable} can be delivered.',
  'steps.title':
    '{measure, select, distance {The lowest maximum distance, step by step} cost {The lowest maximum cost, step by step} other {The fastest time, step by step}}',
  'steps.swapsTitle': 'From the current plan to the new one',
  'steps.legend.cells':
    '{measure, select, distance {The distance is small and the load bold.} cost {The cost is small and the load bold.} other {The time is small and the load bold.}}',
  'steps.legend.framed': 'The framed route is the one being emptied.',
  'steps.legend.hatched':
    '{measure, select, distance {Hatched routes are no shorter, so they may not be used.} cost {Hatched routes are no cheaper, so they may not be used.} other {Hatched routes are no faster, so they may not be used.}}',
  'steps.back': 'Back',
  'steps.play': 'Play',
  'steps.pause': 'Pause',
  'steps.next': 'Next',
  'steps.slider': 'Step',
  'steps.startFrom': 'Start from',
  'steps.fromCorner': 'the north-west corner',
  'steps.fromCurrent': 'the current plan',
  'steps.export': 'Export as PDF',
  'steps.close': 'Close',
  'steps.table': 'The table at this step',
  'steps.cell.load': 'load',
  'steps.cell.main': 'main cell',
  'steps.cell.forbidden': 'forbidden',
  'steps.cell.gains': 'gains',
  'steps.cell.loses': 'loses',

  // Exporting and printing
  'export.title': '{printing, select, true {Print} other {Export}}',
  'export.what': '{printing, select, true {What to print} other {What to export}}',
  'export.submit': '{printing, select, true {Preview} other {Export}}',
  'export.cancel': 'Cancel',
  'export.name.plan': 'The plan',
  'export.about.plan': 'Its time, proof and shipments',
  'export.name.suppliers': 'Loading sheets',
  'export.about.suppliers': 'A page for each supplier',
  'export.name.consumers': 'Receiving sheets',
  'export.about.consumers': 'A page for each consumer',
  'export.name.problem': 'The table alone',
  'export.about.problem': 'Names, quantities and times',
  'export.name.template': 'A blank template',
  'export.about.template': 'To fill in and open here',
  'export.format': 'Format',
  'export.format.pdf': 'PDF',
  'export.format.xlsx': 'Excel workbook',
  'export.format.csv': 'CSV',
  'export.supplier': 'Supplier',
  'export.allSuppliers': 'All that ship',
  'export.paper': 'Paper',
  'export.paper.a4': 'A4',
  'export.paper.letter': 'Letter',
  'export.orientation': 'Orientation',
  'export.orientation.portrait': 'Portrait',
  'export.orientation.landscape': 'Landscape',
  'export.style': 'Style',
  'export.style.example':
    '{separator, select, comma {Commas, and {number}} semicolon {Semicolons, and {number}} other {Tabs, and {number}}}',
  'export.fileName':
    '{content, select, plan {{name} plan} suppliers {{name} loading sheets} consumers {{name} receiving sheets} steps {{name} steps} problem {{name} table} other {Soonest template}}',
  'export.done': 'Exported {file}.',
  'export.stage.exporting': 'Exporting',
  'export.stage.preparing': 'Preparing the pages',
  'export.stage.gathering': 'Gathering the report',
  'export.stage.workbook': 'Writing the workbook',
  'export.stage.layout': '{count, plural, one {Laying out # shipment} other {Laying out # shipments}}',
  'export.noClock':
    '{measure, select, time {Clock times are left out, as the times have no unit.} other {Clock times are left out, as the table holds no times.}}',
  'export.noPlanTable': 'The workbook has no plan table, as there are over {limit, number} routes.',
  'export.tooManyCells':
    'The workbook would have {cells, number} cells. The limit is {limit, number}. Export CSV instead.',
  'export.textTooLong':
    'The workbook was not written: cell {cell} of sheet "{sheet}", {text}, would have {length, number} characters. Excel\'s limit is {limit, number}. Shorten the text, or export CSV instead.',
  'export.noSheets':
    '{side, select, suppliers {There is no loading sheet to print: nothing is shipped.} other {There is no receiving sheet to print: nothing is shipped.}}',
  'export.cutShort':
    'An address or a note is printed only up to {limit, number} characters. These were cut short: {texts}.',
  'export.cannotDraw':
    "The PDF's font cannot draw {texts} correctly. Write such names in Latin, Cyrillic or Greek letters, or export a spreadsheet.",

  // The plan's report
  'report.untitled': 'Shipment plan',
  'report.page': 'page {number} of {count}',
  'report.starts': 'Starts',
  'report.finishes': 'Finishes',
  'report.shipments': 'Shipments',
  'report.whoGoesShort': 'Who goes short',
  'report.consumer': 'Consumer',
  'report.demand': 'Demand',
  'report.receives': 'Receives',
  'report.shortBy': 'Short by',
  'report.why': 'Why',
  'report.supplier': 'Supplier',
  'report.supply': 'Supply',
  'report.ships': 'Ships',
  'report.fromSupplier': 'From {name}',
  'report.readyAfter': 'ready after {time}',
  'report.aboutShipments':
    '{measure, select, distance {Shipments by supplier, the longest trip first. {mark} marks the longest routes.} cost {Shipments by supplier, the dearest trip first. {mark} marks the dearest routes.} other {Shipments by supplier, the longest trip first. {mark} marks those that arrive last.}}',
  'report.loadIn': 'Load ({unit})',
  'report.trip': '{measure, select, distance {Distance} cost {Cost} other {Trip}}',
  'report.arrivesAfter': '{measure, select, time {Arrives after} other {Plus ready}}',
  'report.arrivesAt': 'Arrives at',
  'report.subtotal': 'Subtotal',
  'report.total': 'Total',
  'report.planTable': 'The plan as a table',
  'report.fromTo': 'From \\ to',
  'report.toFrom': 'To \\ from',
  'report.arrivals': 'Arrivals',
  'report.arrivals.legend': '● a load arrives. The upright line is the finish, {time}.',
  'report.arrivals.due': '◁ the due time.',
  'report.arrivals.cutShort': 'These are the {shown} of {all} consumers served last.',
  'report.steps.title': '{title}: worked solution',
  'report.steps.cells':
    '{measure, select, distance {In each cell the distance is small and the load bold.} cost {In each cell the cost is small and the load bold.} other {In each cell the time is small and the load bold.}}',
  'report.steps.marks': 'Shaded cells are forbidden, and the main cell has a heavy frame.',

  // The loading and receiving sheets
  'report.sheet.name': '{side, select, suppliers {Loading sheet} other {Receiving sheet}}',
  'report.sheet.note': 'Note: {note}',
  'report.sheet.starts': 'starts {clock}',
  'report.sheet.tick': '{side, select, suppliers {Loaded} other {Received}}',
  'report.sheet.signer': '{side, select, suppliers {Loaded by} other {Received by}}',
  'report.sheet.signature': 'Signature',
  'report.sheet.signedAt': 'Date and time',
  'report.sheet.last':
    '{measure, select, distance {The longest route of the whole plan.} cost {The dearest route of the whole plan.} other {Arrives last: any delay here delays the whole plan.}}',
  'report.sheet.timeAndClock': '{time} ({clock})',
  'report.sheet.readyAfter': 'Ready after {time}.',
  'report.sheet.readyAtStart': 'Ready at the start.',
  'report.sheet.readyAtClock': 'Ready at the start ({clock}).',
  'report.sheet.load':
    '{measure, select, cost {Load {quantity} in all, the dearest trip first.} other {Load {quantity} in all, the longest trip first.}}',
  'report.sheet.stays': '{quantity} stays in stock.',
  'report.sheet.expect': 'Ordered {ordered}. Expect {expected}.',
  'report.sheet.due': 'Due within {time}.',
  'report.sheet.short': 'Short by {quantity}: {reason}.',

  // The workbook's summary
  'report.summary.notTimes': 'Not times',
  'report.summary.date': 'Date',
  'report.summary.nothingShipped': 'nothing is shipped',
  'report.summary.whyNot':
    '{measure, select, distance {Why not shorter} cost {Why not cheaper} other {Why not sooner}}',
  'report.summary.note': 'Note',

  // The terminal
  'terminal.short': 'Short by {missing}: the plan delivers {delivered} of {demand}.',
  'terminal.remainder': '{name}: {quantity}',
  'terminal.remainderAndReason': '{name}: {quantity} ({reason})',
  'terminal.shipments':
    '{measure, select, distance {Shipments (* longest route)} cost {Shipments (* dearest route)} other {Shipments (* arrives last)}}',
  'terminal.arrival': '{measure, select, time {Arrives} other {Plus ready}}',
  'terminal.clock': 'Clock',
  'terminal.changes': 'Changes ({moved} moved)',
  'terminal.before': 'Before',
  'terminal.after': 'After',
  'terminal.swaps': 'As swaps, each of which can be carried out on its own',

  // Plan options
  'options.title': 'Plan options',
  'options.measure': 'The table holds',
  'options.prefer': 'If plans tie, prefer',
  'options.prefer.total':
    '{total, select, totalCost {The least total cost} secondCost {The least total second cost} seconds {The least load × seconds} minutes {The least load × minutes} hours {The least load × hours} days {The least load × days} distance {The least load × distance} cost {The least load × cost} other {The least load × time}}',
  'options.prefer.slowestLoad':
    '{measure, select, distance {The least load on the longest routes} cost {The least load on the dearest routes} other {The least load arriving last}}',
  'options.prefer.lexicographic':
    '{measure, select, distance {The least load at each distance, from the last back} cost {The least load at each cost, from the last back} other {The least load at each time, from the last back}}',
  'options.shortage': 'In a shortage',
  'options.shortage.fastest':
    '{measure, select, distance {Serve whoever keeps the maximum distance lowest} cost {Serve whoever keeps the maximum cost lowest} other {Serve whoever makes it finish soonest}}',
  'options.shortage.proportional': 'Give everyone an equal share',
  'options.within':
    '{measure, select, distance {No route longer than} cost {No route dearer than} other {Finish within}}',
  'options.within.none': '{measure, select, time {as soon as possible} other {as little as possible}}',
  'options.within.hint':
    '{measure, select, distance {With a distance here, the plan is the most that such routes can carry, at the least total.} cost {With a cost here, the plan is the most that such routes can carry, at the least total.} other {With a time here, the plan is the most that can arrive by then, at the least total.}}',
  'options.start': 'Start',
  'options.start.hint': 'With a start, reports also give clock times.',
  'options.start.needsUnit': 'Set the unit under "Times in" first.',
  'options.cancel': 'Cancel',
  'options.apply': 'Apply',

  // Help
  'help.title': 'Help',
  'help.table':
    'Suppliers go down the left and consumers along the top, with the <b>travel time</b> where they meet: 2.5, 1:30 or 90 min. An empty cell means no route. <b>Supply</b> is at the right and <b>demand</b> at the bottom, and they need not balance.',
  'help.plan':
    'Soonest delivers as much as it can, then finishes as soon as it can, then keeps the total of load × time (or cost) least. Loads show in bold in the cells. <b>◆</b> marks those that arrive last, <b>■</b> a committed load, and <b>▲ ▼</b> a change from the current plan.',
  'help.scope':
    "It plans one kind of goods on direct trips, whose times do not depend on the load. It does not plan vehicles' tours.",
  'help.inTable': 'In the table',
  'help.commands': 'Commands',
  'help.do.replace': 'Replace a value',
  'help.do.edit': 'Edit a value',
  'help.do.cancel': 'Cancel the edit',
  'help.do.nextCell': 'Next cell',
  'help.do.fill': 'Enter it in all selected cells',
  'help.do.selectRange': 'Select a range',
  'help.do.selectRow': 'Select the row',
  'help.do.selectColumn': 'Select the column',
  'help.do.jump': 'Jump to the edge',
  'help.do.clear': 'Clear',
  'help.do.clipboard': 'Cut, copy, paste',
  'help.do.nextLayer': 'Next layer, such as costs',
  'help.do.menu': "The cell's menu",
  'help.keys.type': 'Type',
  'help.keys.arrows': '{modifier}+arrows',
  'help.about': 'Soonest {version}. The step-by-step method is that of I. Bobyk and I. Oleksiv (2004).',
  'help.close': 'Close',

  // After a crash
  'recover.title': 'Recover your unsaved work?',
  'recover.text':
    'Soonest did not close properly last time, and a table had changes that were not saved. They can be brought back as you left them.',
  'recover.discard': 'Discard it',
  'recover.accept': 'Recover',
} as const;
