/**
 * Every message, in English, in ICU MessageFormat. Each is a whole sentence or a whole label, so that another
 * language can order it as it must. A count goes through `plural`, and <b> marks what the window stresses.
 */
export const en = {
  'language.name': 'English',
  'language.decimalMark': '.',
  date: '{year}-{month}-{day}',
  'list.separator': ', ',
  'list.cutShort': '{named} and {count} more',
  quote: '"{text}"',

  // What the table holds. Distances and costs are planned as if they were times. Where a message selects on
  // `measure`, the `other` branch is for times, and the rest must not say that a plan finishes or is fast.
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

  // The proof. Each message is one shape of sentence, and is given the counts of the places that it names, and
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
  'export.language': 'Language',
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
    '{content, select, plan {{name} plan} suppliers {{name} loading sheets} consumers {{name} receiving sheets} drivers {{name} driver sheets} steps {{name} steps} problem {{name} table} other {Soonest template}}',
  'export.done': 'Exported {file}.',
  'export.stage.exporting': 'Exporting',
  'export.stage.preparing': 'Preparing the pages',
  'export.stage.gathering': 'Gathering the report',
  'export.stage.page': 'Laying out page {number, number}',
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
    'No font on this computer has all the letters of {texts}, so the PDF shows boxes there. Install a font for that script, or export a spreadsheet.',
  'export.mayBeMisordered':
    'The PDF may have the words of {texts} in the wrong order where a line breaks. Check those names.',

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
  'options.start.hint': 'Times of day count from it, and arrivals are also given by the clock.',
  'options.start.needsUnit': 'Set the unit under "Times in" first.',
  'options.start.example': 'such as 06:00',
  'options.start.bad': 'Type a time of day, such as 06:00.',
  'options.cancel': 'Cancel',
  'options.apply': 'Apply',
  'options.startDate': 'Date, if it matters',

  // Help
  'help.title': 'Help',
  'help.table':
    'Suppliers go down the left and consumers along the top, with the <b>travel time</b> where they meet: 2.5, 1:30 or 90 min. An empty cell means no route. <b>Supply</b> is at the right and <b>demand</b> at the bottom, and they need not balance.',
  'help.plan':
    'Soonest delivers as much as it can, then finishes as soon as it can, then keeps the total of load × time (or cost) least. Loads show in bold in the cells. <b>◆</b> marks those that arrive last, <b>■</b> a committed load, and <b>▲ ▼</b> a change from the current plan.',
  'help.scope':
    'Each trip goes from one supplier to one consumer, and its time does not depend on the load. It does not plan tours with several stops.',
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
  'help.keys.space': '{modifier}+Space',
  'help.keys.arrows': '{modifier}+arrows',
  'help.about': 'Soonest {version}. The step-by-step method is that of I. Bobyk and I. Oleksiv (2004).',
  'help.close': 'Close',

  // After a crash
  'recover.title': 'Recover your unsaved work?',
  'recover.text':
    'Soonest did not close properly last time, and a table had changes that were not saved. They can be brought back as you left them.',
  'recover.discard': 'Discard it',
  'recover.accept': 'Recover',

  // Commands, and the menus' titles, where & marks the key.
  'command.new': 'New table',
  'command.open': 'Open…',
  'command.import': 'Import into this table…',
  'command.save': 'Save',
  'command.saveAs': 'Save as…',
  'command.export': 'Export…',
  'command.print': 'Print…',
  'command.close': 'Close table',
  'command.undo': 'Undo',
  'command.redo': 'Redo',
  'command.fillDown': 'Fill down',
  'command.fillRight': 'Fill right',
  'command.selectAll': 'Select all',
  'command.find': 'Find a place…',
  'command.addSupplier': 'Add supplier',
  'command.addConsumer': 'Add consumer',
  'command.insertSupplier': 'Insert supplier before',
  'command.insertConsumer': 'Insert consumer before',
  'command.renameSupplier': 'Rename supplier',
  'command.renameConsumer': 'Rename consumer',
  'command.moveUp': 'Move row up',
  'command.moveDown': 'Move row down',
  'command.moveLeft': 'Move column left',
  'command.moveRight': 'Move column right',
  'command.switchSupplier': 'Switch supplier off',
  'command.switchConsumer': 'Switch consumer off',
  'command.deleteSupplier': 'Delete supplier',
  'command.deleteConsumer': 'Delete consumer',
  'command.widen': 'Widen column',
  'command.narrow': 'Narrow column',
  'command.showWindows': 'Ready and due times',
  'command.showCosts': 'Costs',
  'command.showLimits': 'Max and min loads',
  'command.lock': 'Lock this shipment',
  'command.copyPlan': 'Copy the plan',
  'command.arrivals': 'Arrivals',
  'command.tradeoff': 'Time against cost',
  'command.steps': 'Show the steps',
  'command.options': 'Plan options…',
  'command.keepCurrent': 'Keep this as the current plan',
  'command.loadCurrent': 'Load a current plan…',
  'command.typeCurrent': 'Type a current plan',
  'command.forgetCurrent': 'Forget the current plan',
  'command.showTable': 'Table',
  'command.showSuppliers': 'Suppliers',
  'command.showConsumers': 'Consumers',
  'command.showShipments': 'Shipments',
  'command.flip': 'Flip the table',
  'command.proofOnly': 'Only the proof',
  'command.showPriorities': 'Priorities',
  'command.showAddresses': 'Addresses, notes and phones',
  'command.sortRising': 'Sort rising by this column',
  'command.sortFalling': 'Sort falling by this column',
  'command.groupBySupplier': 'Group by supplier',
  'command.groupByConsumer': 'Group by consumer',
  'command.nextPane': 'Go to the next pane',
  'command.zoomIn': 'Zoom in',
  'command.zoomOut': 'Zoom out',
  'command.zoomReset': 'Actual size',
  'command.systemTheme': 'Follow the system',
  'command.lightTheme': 'Light',
  'command.darkTheme': 'Dark',
  'command.systemMark': "The system's decimal mark",
  'command.pointMark': 'Decimal point (2.5)',
  'command.commaMark': 'Decimal comma (2,5)',
  'command.help': 'Help and shortcuts',
  'menu.file': '&File',
  'menu.edit': '&Edit',
  'menu.table': '&Table',
  'menu.plan': '&Plan',
  'menu.view': '&View',
  'menu.help': '&Help',
  'menu.cut': 'Cut',
  'menu.copy': 'Copy',
  'menu.paste': 'Paste',
  'menu.quit': 'Quit',
  'menu.fullScreen': 'Full screen',
  'menu.language': 'Language',
  'menu.systemLanguage': "The system's language",

  // The first screen.
  'welcome.name': 'Soonest',
  'welcome.aim': 'The shipment plan that finishes soonest, and the proof that none is faster.',
  'welcome.open': 'Open a spreadsheet',
  'welcome.aboutOpen': 'Excel, OpenDocument or CSV, as you keep it. You can also drop or paste it here.',
  'welcome.blank': 'Start a blank table',
  'welcome.aboutBlank': 'Type suppliers, consumers and travel times. The plan follows as you type.',
  'welcome.examples': 'Try an example',
  'welcome.water': 'Drinking water after the storm',
  'welcome.aboutWater': '5 suppliers, 12 consumers, in h:mm',
  'welcome.paper': "The paper's example",
  'welcome.aboutPaper': '5 × 4, small enough to check by hand',
  'welcome.recent': 'Recent',
  'welcome.offline': 'Soonest works offline: nothing leaves this computer. Press F1 for help.',

  // The open document.
  'document.untitled': 'Untitled',
  'document.windowTitle': '{unsaved, select, true {• } other {}}{name} – Soonest',
  'document.waiting': 'Waiting for your answer',
  'document.bringingIn': 'Bringing it in',
  'document.tooLarge': '{name} cannot be read: the limit is {megabytes} MB.',
  'document.busy': 'That file was not opened, as Soonest was busy. Open it again.',
  'document.reloaded': 'The window crashed, and has been reloaded with your table.',
  'document.plannerRestarted':
    'The planner stopped unexpectedly, and has been restarted. Your table is safe.',
  'document.plannerStoppedAgain': 'The planner stopped unexpectedly again. Your table is safe.',
  'document.planCopied': 'The plan is on the clipboard, ready to paste into a spreadsheet.',
  'document.keptAsCurrent':
    'This is now the current plan. As you edit, the new plan changes it as little as it can.',
  'document.typeCurrent': 'Type the load that each route carries today.',
  'document.usedColumnsStay': 'A column that has something in it stays in view.',
  'document.clearFirst': 'Clear the values under {fields} first: they are part of the plan.',

  // The bars round the grid.
  'shell.title': 'Title',
  'shell.noTitle': 'Untitled plan',
  'shell.quantitiesIn': 'Quantities in',
  'shell.noUnit': 'no unit',
  'shell.timesIn': 'Times in',
  'shell.format.plain': 'no unit',
  'shell.format.seconds': 'seconds',
  'shell.format.minutes': 'minutes',
  'shell.format.hours': 'hours',
  'shell.format.days': 'days',
  'shell.format.clock': 'h:mm',
  'shell.format.words': '1 h 30 min',
  'shell.withShortcut': '{label} ({keys})',
  'shell.dismiss': 'Dismiss',
  'shell.outdated':
    'Running on Electron {version}, which is out of date. Use an installed Soonest for daily work.',
  'shell.add.suppliers': 'Supplier',
  'shell.add.consumers': 'Consumer',
  'shell.details': 'Costs and limits',
  'shell.layers': 'What the cells show',
  'shell.notTimes': '{measure, select, distance {Distances, not times} other {Costs, not times}}',
  'shell.legendLoad': '<b>Load</b> in blue',
  'shell.legendLast':
    '<b>◆</b> {measure, select, distance {longest route} cost {dearest route} other {arrives last}}',
  'shell.legendChanged': '<b>▲▼</b> changed',
  'shell.legendCommitted': '<b>■</b> committed',
  'shell.find': 'Find a place',
  'shell.found': '{position, number} of {count, number}',
  'shell.notFound': 'No such place',
  'shell.newProof': 'Show the new proof',
  'shell.lock': 'Lock',
  'shell.unlockAll': 'Unlock all',
  'shell.count.locked': '{count, number} locked, no plan',
  'shell.columns': 'Columns',
  'shell.sortAgain': 'Sort again',
  'shell.filterAgain': 'Filter again',
  'shell.filter': 'Filter',
  'shell.count.suppliers': '{count, plural, one {# supplier} other {# suppliers}}',
  'shell.count.consumers': '{count, plural, one {# consumer} other {# consumers}}',
  'shell.count.shipments': '{count, plural, one {# shipment} other {# shipments}}',
  'shell.nothingMatches': 'Nothing matches the filter.',
  'shell.noShipments': 'The shipments will appear here once there is a plan.',
  'shell.cellStatus': '{subject}: {note}',
  'shell.totals': 'Supply <b>{supply}</b> · Demand <b>{demand}</b>',
  'shell.balanced': 'balanced',
  'shell.toSpare': '{quantity} to spare',
  'shell.short': '{quantity} short',

  // The fields, as short labels.
  'sheet.field.supply': 'Supply',
  'sheet.field.ready': 'Ready',
  'sheet.field.demand': 'Demand',
  'sheet.field.priority': 'Priority',
  'sheet.field.due': 'Due',
  'sheet.field.time': '{measure, select, distance {Distance} cost {Cost} other {Time}}',
  'sheet.field.cost': '{measure, select, cost {Second cost} other {Cost}}',
  'sheet.field.distance': 'Km',
  'sheet.field.max': 'Max',
  'sheet.field.min': 'Min',
  'sheet.field.current': 'Current plan',

  // Typing and pasting.
  'grid.readAs': '{text} was read as {number}.',
  'grid.typedReadAs': '{text} was read as {number}. The decimal mark is set in the View menu.',
  'grid.pastEdge': "Some pasted cells lie past the table's edge, and were left out.",
  'grid.nameIsTaken':
    'Nothing was pasted: {name} is already the name of another place, and its routes would not move with it. To change the order, move the places.',
  'grid.renamed':
    'Renamed {count, plural, one {# place, which keeps its} other {# places, which keep their}} routes.',
  'cell.bad.arithmetic':
    '{text} cannot be worked out; expected numbers or durations with + − * / and brackets, such as =12*24, =1:00+0:30 or =1:30*2.',
  'cell.bad.otherQuantityUnit': "{text} is not in the table's quantity unit; expected {unit}.",
  'cell.bad.unwantedUnit': "{text} is not in the table's quantity unit; expected a bare number.",
  'sheet.added.suppliers': 'Added {count, plural, one {# supplier} other {# suppliers}} to make room.',
  'sheet.added.consumers': 'Added {count, plural, one {# consumer} other {# consumers}} to make room.',
  'sheet.addedBoth':
    'Added {suppliers, plural, one {# supplier} other {# suppliers}} and {consumers, plural, one {# consumer} other {# consumers}} to make room.',
  'sheet.wouldLand.suppliers':
    'The pasted {label} would land on one of the suppliers. Paste it further along, or leave it out.',
  'sheet.wouldLand.consumers':
    'The pasted {label} would land on one of the consumers. Paste it further along, or leave it out.',
  'sheet.otherWayRound': 'The pasted {label} lies the other way round from this table. Flip the table first.',
  'sheet.noRoomInProof':
    'The pasted cells do not fit the rows and columns of the proof. Show the whole table first.',
  'sheet.noRoomInFilter':
    'Nothing was pasted: there are more rows than the filter shows. Clear the filter, or paste the names too.',
  'sheet.noSuchColumn':
    'Nothing was pasted: the list shows no column {heading}. Turn it on under Columns, or leave it out.',
  'sheet.plannedLeftOut': 'Nothing was pasted into the columns that the plan fills in.',
  'sheet.shipmentsArePlanned':
    'The shipments come from the plan. Paste into the table, the suppliers or the consumers.',
  'sheet.planNotReady': 'Nothing was copied: the table has changed, and its new plan is not ready yet.',
  'sheet.deletedOne': 'Deleted {name}. Undo brings it back.',
  'sheet.deleted.suppliers':
    'Deleted {count, plural, one {# supplier} other {# suppliers}}. Undo brings them back.',
  'sheet.deleted.consumers':
    'Deleted {count, plural, one {# consumer} other {# consumers}}. Undo brings them back.',

  // The table, and what its cells' marks mean.
  'sheet.table': 'Suppliers, consumers and routes',
  'sheet.corner.time': '{measure, select, distance {Distance} cost {Cost} other {Travel time}}',
  'sheet.corner.cost': '{measure, select, cost {Second cost} other {Cost per unit}}',
  'sheet.corner.max': 'Max load',
  'sheet.corner.min': 'Min load',
  'sheet.corner.current': 'Current plan',
  'sheet.heading.supply': 'Supply',
  'sheet.heading.demand': 'Demand',
  'sheet.heading.ready': 'Ready after',
  'sheet.heading.due': 'Due within',
  'sheet.switchedOff': 'switched off',
  'sheet.remainder.suppliers': '{quantity} left',
  'sheet.remainder.consumers': '{quantity} short',
  'sheet.fromStart': 'counted from the start of the plan',
  'sheet.afterStart': '{time} after the start',
  'sheet.afterStartAt': '{time} after the start, at {clock}',
  'sheet.noRoute': 'no route',
  'sheet.late': 'arrives after the due time',
  'sheet.load':
    '{measure, select, distance {load {quantity}, has a distance of {time}} cost {load {quantity}, has a cost of {time}} other {load {quantity}, arrives at {time}}}',
  'sheet.lastLoad':
    '{measure, select, distance {load {quantity}, has a distance of {time}, the longest} cost {load {quantity}, has a cost of {time}, the dearest} other {load {quantity}, arrives at {time}, the last}}',
  'sheet.locked': '{quantity} locked',
  'sheet.committed': '{quantity} committed',
  'sheet.was': 'was {quantity}',

  // The tabs, and the lists in them.
  'tab.all': 'Sheets',
  'tab.table': 'Table',
  'tab.suppliers': 'Suppliers',
  'tab.consumers': 'Consumers',
  'tab.shipments': 'Shipments',
  'sheet.heading.priority': 'Priority',
  'sheet.note.priority': 'In a shortage, 1 is served first and empty last',
  'sheet.heading.suppliers': 'Supplier',
  'sheet.heading.consumers': 'Consumer',
  'sheet.heading.address': 'Address',
  'sheet.heading.note': 'Note',
  'sheet.heading.moved.suppliers': 'Sends',
  'sheet.heading.moved.consumers': 'Gets',
  'sheet.heading.remainder.suppliers': 'Left',
  'sheet.heading.remainder.consumers': 'Short',
  'sheet.heading.last':
    '{measure, select, distance {Longest route} cost {Dearest route} other {Last arrival}}',
  'sheet.heading.why': 'Why short',
  'sheet.heading.end.suppliers': 'From',
  'sheet.heading.end.consumers': 'To',
  'sheet.heading.load': 'Load',
  'sheet.heading.trip': '{measure, select, distance {Distance} cost {Cost} other {Trip}}',
  'sheet.heading.arrival': 'Arrives',
  'sheet.heading.withReady': 'Plus ready',
  'sheet.heading.clock': 'By the clock',
  'grid.cell.address': 'Address of {name}',
  'grid.cell.note': 'Note on {name}',
  'grid.readOnly': 'This cell comes from the plan, and cannot be typed in.',

  // The sums of a selection.
  'sheet.sum.quantity': 'Sum {sum}',
  'sheet.sum.time':
    '{measure, select, distance {Sum of distances {sum}} cost {Sum of costs {sum}} other {Sum of times {sum}}}',
  'sheet.sum.cost': 'Sum of unit costs {sum}',
  'sheet.sum.load': 'Sum of loads {sum}',

  // The names of fields, cells and routes.
  'field.supply': 'Supply',
  'field.ready': 'Ready',
  'field.demand': 'Demand',
  'field.due': 'Due',
  'field.priority': 'Priority',
  'field.time': 'Time',
  'field.cost': 'Cost',
  'field.distance': 'Distance',
  'field.max': 'Max',
  'field.min': 'Min',
  'field.current': 'Current plan',
  'field.product': 'Product',
  'field.address': 'Address',
  'field.latitude': 'Latitude',
  'field.longitude': 'Longitude',
  'field.note': 'Note',
  'field.ofProduct': '{cell} ({product})',
  'field.cell.supply': 'Supply of {name}',
  'field.cell.ready': 'Ready of {name}',
  'field.cell.demand': 'Demand of {name}',
  'field.cell.priority': 'Priority of {name}',
  'field.cell.trucks': 'Trucks of {name}',
  'field.cell.truckSize': 'Truck size of {name}',
  'field.cell.due': 'Due of {name}',
  'field.cell.time': 'Time from {from} to {to}',
  'field.cell.distance': 'Distance from {from} to {to}',
  'field.cell.cost': 'Cost from {from} to {to}',
  'field.cell.max': 'Max from {from} to {to}',
  'field.cell.min': 'Min from {from} to {to}',
  'field.cell.current': 'Current plan from {from} to {to}',
  'field.cell.opens': 'Opening time of {name}',
  'field.cell.unloading': 'Unloading time of {name}',
  'place.nameCell': '{side, select, suppliers {Name of supplier {number}} other {Name of consumer {number}}}',
  'place.standIn': '{side, select, suppliers {Supplier {number}} other {Consumer {number}}}',
  'product.standIn': 'Product {number}',
  'place.route': '{from} to {to}',
  'time.withUnit':
    '{unit, select, seconds {{time} s} minutes {{time} min} hours {{time} h} other {{time} d}}',

  // Why a cell's text is not a value. {text} is the quoted text, and {expected} is a `cell.expected` message.
  'cell.bad.unreadable': '{text} cannot be read; {expected}',
  'cell.bad.tooLong': '{text} is too long; {expected}',
  'cell.bad.noFigure': '{text} sets no figure; {expected}',
  'cell.bad.misplaced':
    '{found, select, time {{text} is a time; {expected}} distance {{text} is a distance; {expected}} cost {{text} is a cost; {expected}} quantity {{text} is a quantity; {expected}} percentage {{text} is a percentage; {expected}} other {{text} is a time of day; {expected}}}',
  'cell.bad.negative': '{text} is negative; expected zero or more.',
  'cell.bad.tooLarge': '{text} is too large to hold exactly; expected less than 2^53.',
  'cell.bad.tooManyPlaces': '{text} has too many decimal places; expected at most {most}.',
  'cell.bad.tooManyDigits': '{text} has too many digits to hold exactly; expected at most 15.',
  'cell.bad.otherMark':
    "{mark, select, point {{text} does not fit the table's decimal mark; expected a decimal point.} other {{text} does not fit the table's decimal mark; expected a decimal comma.}}",
  'cell.bad.unlimitedDemand':
    '{text} is an unlimited demand, which no plan can meet; expected the most that the consumer would take.',
  'cell.bad.hasUnit':
    '{text} has a unit, and the other times have none; set the time unit, or write a number.',
  'cell.bad.lacksUnit':
    '{text} has no unit, and the other times have one; expected a time such as 1:30 or 90 min.',
  'cell.bad.otherUnit':
    '{dimension, select, cost {{text} is in {unit}; expected {common}, as all costs must be in one currency.} time {{text} is in {unit}; expected {common}, as the other times are.} distance {{text} is in {unit}; expected {common}, as the other distances are.} other {{text} is in {unit}; expected {common}, as the other quantities are.}}',
  'cell.bad.likelyMetres':
    '{text} looks like a distance in metres; expected a time. Head the table "Distance", or set the time unit if these are minutes.',
  'cell.bad.timeForNumber': '{text} is a time; expected a number.',
  'cell.bad.notAsHeaded':
    '{text} is not hours and minutes, as the heading says; expected minutes up to 59, such as 1.45.',
  'cell.bad.notAsShown': '{text} is shown as hours and minutes; expected whole minutes up to 59.',
  'cell.bad.date': '{text} is a date; expected a number or a duration.',
  'cell.bad.notANumber': '{text} is not a number.',
  'cell.bad.formulaError': '{text} is a formula error; expected a value.',
  'cell.bad.formulaWithoutValue':
    '{text} is a formula with no stored value; open the file in a spreadsheet and save it again.',
  'cell.bad.emptyLine': 'the cell is no quantity; expected one on each line, or 0.',
  'cell.bad.differsInOrder': "{text} differs from its order's other rows; expected one value.",
  'cell.bad.givenTwice': '{text} are both given in the file; expected one value.',
  'cell.expected.route': 'expected a time such as 2.5 or 1:30, or a dash for no route.',
  'cell.expected.time': 'expected a time such as 2.5 or 1:30.',
  'cell.expected.hoursAfterStart': 'expected the hours after the start, such as 2.5 or 2:30.',
  'cell.expected.distance': 'expected a distance such as 12.5.',
  'cell.expected.priority': 'expected a priority: a whole number from 1, or high, normal or low.',
  'cell.expected.cost': 'expected a cost such as 12.5.',
  'cell.expected.quantity': 'expected a quantity such as 400 or 620.5.',
  'cell.either': '{earlier} or {later}',

  // What stands between a problem and a plan.
  'fault.at': '{where}: {sentence}',
  'fault.duplicateProduct': 'Two products are called {name}. Give each its own name.',
  'fault.allProductsOff': 'All the products are switched off. Switch one on.',
  'fault.duplicateName':
    '{side, select, suppliers {{name} is the name of both supplier {first} and supplier {second}.} other {{name} is the name of both consumer {first} and consumer {second}.}}',
  'fault.noQuantity':
    '{side, select, suppliers {{name} has no supply yet.} other {{name} has no demand yet.}}',
  'fault.noCost': '{route} has no cost, and other routes have one.',
  'fault.moreWithoutCost':
    '{count, plural, one {Costs are missing on {count} more route.} other {Costs are missing on {count} more routes.}}',
  'fault.held.committed': 'committed (min)',
  'fault.held.locked': 'locked',
  'fault.held.both': 'locked or committed (min)',
  'fault.overcommitted':
    '{side, select, suppliers {{name} has {total} {held}, but its supply is {quantity}.} other {{name} has {total} {held}, but its demand is {quantity}.}}',
  'fault.committedBut':
    '{obstacle, select, off {{route} has {load} {held}, but {name} is switched off.} max {{route} has {load} {held}, but its max is {limit}.} due {{route} has {load} {held}, but it arrives at {arrival}, after the due time of {limit}.} within {{route} has {load} {held}, but it arrives at {arrival}, not within {limit}.} other {{route} has {load} {held}, but there is no such route.}}',

  // Limits.
  'limit.places':
    '{side, select, suppliers {There are {count, number} suppliers or more. The limit is {limit, number}.} other {There are {count, number} consumers or more. The limit is {limit, number}.}}',
  'limit.routes':
    '{suppliers, number} suppliers and {consumers, number} consumers already make {routes, number} routes. The limit is {limit, number}.',
  'limit.steps':
    'This table is too large to follow step by step. The limit is {limit} suppliers and {limit} consumers.',
  'limit.table': 'The limit is {places, number} places a side and {routes, number} routes.',
  'limit.textCells': 'The limit is {cells, number} cells, with the empty cells and lines between them.',
  'limit.spacedText':
    'The limit is {rows, number} rows and {words, number} words where spaces part the cells. Save the table as CSV.',
  'limit.workbookCells': 'The limit for a workbook is {cells, number} filled cells in all.',
  'limit.memory': 'There is not enough memory to read so large a workbook. Save the table as CSV.',

  // Addresses in a file.
  'import.at.sheet': '{file}, sheet "{name}"',
  'import.at.cell': '{sheet}, cell {cell}',
  'import.at.cellAndRow': '{cell} (row {row})',
  'import.at.range': '{range} of {sheet}',
  'import.at.columnInRange': '{column} in {range}',
  'import.at.row': '{title, select, none {row {row}} other {row {row} ({title})}}',
  'import.at.column': '{title, select, none {column {column}} other {column {column} ({title})}}',
  'import.at.namedSheet': 'the sheet {name}',
  'import.at.wholeSheet': 'the whole sheet',
  'import.at.wholeFile': 'all of it',

  // Progress.
  'import.stage.file': 'Reading the file',
  'import.stage.table': 'Finding the table',
  'import.stage.values': 'Reading the values',
  'import.stage.again': 'Reading again',
  'import.stage.accept': 'Bringing it in',

  // Files that give no cells. {limit} is one of the limits above.
  'import.file.empty': '{file} cannot be read: it is empty.',
  'import.file.pdf':
    '{file} cannot be read: it is a PDF, not a table. Use the spreadsheet that it was made from.',
  'import.file.password': '{file} cannot be read: it is protected by a password. Save a copy without one.',
  'import.file.damaged': '{file} cannot be read: it is cut short or damaged, or it is not a spreadsheet.',
  'import.file.binary':
    '{file} cannot be read: it holds binary data on line {line}, and is no plain table. Save it as CSV, XLSX or ODS.',
  'import.file.invalid':
    '{file} cannot be read: it is not valid {encoding}: it is binary, cut short, or in another encoding.',
  'import.file.invalidOnLine':
    '{file} cannot be read: it is not valid {encoding} on line {line}: it is cut short, or in another encoding.',
  'import.file.brokenCharacter':
    '{file} cannot be read: it is UTF-8 with a broken character on line {line}: it is cut short, or mixes encodings.',
  'import.file.openQuote':
    '{file} cannot be read: a quoted cell in row {row} is never closed: the file is cut short, or a quote is stray.',
  'import.file.unaligned':
    '{file} cannot be read: line {line}, {text}, does not line up with the others, and its cells cannot be placed by counting them. Put a dash in each empty cell, or save the table as CSV.',
  'import.file.longCell':
    '{file} cannot be read: cell {cell} is too long. The limit is {most, number} characters in a cell.',
  'import.file.longCellOfSheet':
    '{file} cannot be read: cell {cell} of sheet "{sheet}" is too long. The limit is {most, number} characters in a cell.',
  'import.file.large':
    '{file} cannot be read: it has {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}}. {limit}',
  'import.file.largeSheet':
    '{file} cannot be read: it has a sheet of {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}}. {limit}',
  'import.file.largeUnpacked':
    '{file} cannot be read: it unpacks to over {megabytes} MB, the limit for a workbook. Save the table as CSV.',
  'import.file.largeSheetUnpacked':
    '{file} cannot be read: it has a sheet of {rows, plural, one {# row} other {# rows}} and {columns, plural, one {# column} other {# columns}}, and unpacks to over {megabytes} MB, the limit for a workbook. Save the table as CSV.',
  'import.file.manyTexts':
    '{file} cannot be read: it has over {most, number} different texts, the limit for a workbook. Save the table as CSV.',
  'import.file.manyMerged':
    '{file} cannot be read: with {range}, the merged cells of sheet "{sheet}" pass the limit of {most, number} filled cells.',

  // Finding the table.
  'import.noSuchSheet': 'There is no sheet {name}. The sheets are {sheets}.',
  'import.notARange': '{text} is not a range such as B3:G12.',
  'import.inPieces': '{sheet} is not a table: it falls into over {most, number} separate pieces.',
  'import.noPlan': 'No plan was found in {file}. Expected a list with the columns from, to and quantity.',
  'import.noTimes.coordinates':
    'No table of travel times was found in {files}. It has coordinates, but nothing says which places are suppliers and which consumers. Expected two lists, such as supplier, supply, latitude, longitude.',
  'import.noTimes.plane':
    'No table of travel times was found in {files}. Its X and Y are not degrees, so they give no distances. Add a table of times, or latitudes and longitudes.',
  'import.noTimes.results':
    'No table of travel times was found in {files}. It has the results of a plan, and not the problem that it solves.',
  'import.noTimes.unknown':
    'No table of travel times was found in {files}. Expected suppliers down the side and consumers across the top, or a list with the columns from, to and time. For a road map, give two lists: supplier, supply and consumer, demand.',
  'import.unplanned.variants':
    "{sheet}: {column} divides one product into several kinds ({values}). Put it in the products' names, or skip the column if any kind serves any order.",
  'import.unplanned.periods':
    '{sheet}: {column} has rows for several dates or periods ({values}), and Soonest plans one at a time. Give it the rows of one.',
  'import.unplanned.units':
    '{sheet}: {column} gives the numbers different units ({values}). Bring them to one.',
  'import.unplanned.fixedCosts': '{sheet}: {column} holds fixed costs, which Soonest does not plan with.',
  'import.overflow': '{cell}: this row has more cells than the heading; a separator may have split a number.',
  'import.splitTimes':
    '{sheet}: {first} and {second} both hold times. Put each time in one cell, such as 1:30, or skip one column.',
  'import.oneSideTwice':
    '{side, select, suppliers {{range}: both the rows and the columns are labelled as suppliers.} other {{range}: both the rows and the columns are labelled as consumers.}}',
  'import.columnUnits':
    '{range}: its columns are in different units: {units}. Use one, or write the unit in each cell.',
  'import.chart.direct':
    '{count, plural, =0 {{range} is a chart of all places. The plan uses only the direct trips from suppliers to consumers.} one {{range} is a chart of all places. The plan uses only the direct trips from suppliers to consumers. With no supply or demand, {idle} was left out.} other {{range} is a chart of all places. The plan uses only the direct trips from suppliers to consumers. With no supply or demand, {idle} were left out.}}',
  'import.chart.zeros':
    '{range} is half a chart, with one direction of each route. Its other half holds zeros, which would be read as times. Empty those cells, or fill them in.',
  'import.chart.oneWay':
    '{range} is half a chart, with one direction of each route. The other direction was read as no route. If there is one, fill in that half.',
  'import.chart.mirrored':
    '{range} is half a chart, with one direction of each route. The other direction was taken to be the same.',

  // Questions.
  'import.severalReadings':
    '{hasMore, select, true {{files} can be read in more than {count} ways, and nothing shows which is meant.} other {{files} can be read in {count} ways, and nothing shows which is meant.}}',
  'import.doubt.addsUp':
    '{where} adds up to the supplies or demands, so it looks like a plan of shipments, not like travel times.',
  'import.doubt.usedRoutes':
    '{where} lists only the routes that a plan uses, so it looks like results, not like all the travel times.',
  'import.doubt.numbering': '{where} looks like a numbering, not like a supply or a demand.',
  'import.doubt.dataLeftOut':
    '{where} has no label, and there are other lists or files that this reading leaves out.',
  'import.doubt.unbalanced':
    '{where} has no label, and does not balance, so nothing shows that it is a supply or a demand.',

  // Guesses, and what was passed over.
  'import.guess.encoding': '{file} does not state its encoding, and was read as {encoding}. Check the names.',
  'import.guess.rows': 'The rows were taken for suppliers, and the columns for consumers.',
  'import.guess.times': 'No table is labelled as times, so {where} was read as times.',
  'import.guess.measure':
    '{measure, select, cost {No travel times were found: {where} holds costs. The plan keeps the greatest cost of any route in use as low as it can be.} other {No travel times were found: {where} holds distances. The plan keeps the greatest distance of any route in use as low as it can be.}}',
  'import.readAs.suppliers': "{column} was read as the suppliers' names.",
  'import.readAs.consumers': "{column} was read as the consumers' names.",
  'import.readAs.supply': '{column} was read as the supply.',
  'import.readAs.demand': '{column} was read as the demand.',
  'import.readAs.ready': '{column} was read as the ready times.',
  'import.readAs.due': '{column} was read as the due times.',
  'import.readAs.priority': '{column} was read as the priority.',
  'import.readAs.trucks': '{column} was read as the trucks.',
  'import.readAs.truckSize': '{column} was read as the truck size.',
  'import.readAs.time': '{column} was read as the time.',
  'import.readAs.cost': '{column} was read as the cost.',
  'import.readAs.max': '{column} was read as the max.',
  'import.readAs.min': '{column} was read as the min.',
  'import.readAs.quantity': '{column} was read as the quantity.',
  'import.readAs.opens': '{column} was read as the opening times.',
  'import.readAs.unloading': '{column} was read as the unloading times.',
  'import.guess.quantity':
    '{side, select, suppliers {with no sure label to go by, it took the supply from {line}.} other {with no sure label to go by, it took the demand from {line}.}}',
  'import.guess.quantities':
    'with no sure label to go by, it took the supply from {supply} and the demand from {demand}.',
  'import.guess.onlyFields': '{range} was read for the {fields} alone.',
  'import.guess.decimals':
    '{mark, select, comma {{text} was read as {number}; the comma marks decimals.} other {{text} was read as {number}; the point marks decimals.}}',
  'import.guess.thousands':
    '{mark, select, comma {{text} was read as {number}; the comma groups thousands.} other {{text} was read as {number}; the point groups thousands.}}',
  'import.guess.pointedClock.ready':
    "the ready times were read as hours and minutes, like the routes' times: 1.30 is an hour and a half.",
  'import.guess.pointedClock.due':
    "the due times were read as hours and minutes, like the routes' times: 1.30 is an hour and a half.",
  'import.guess.pointedClock.opens':
    "the opening times were read as hours and minutes, like the routes' times: 1.30 is an hour and a half.",
  'import.guess.pointedClock.unloading':
    "the unloading times were read as hours and minutes, like the routes' times: 1.30 is an hour and a half.",
  'import.guess.costs': '{cell}: {text} is a cost. The costs were planned as if they were times.',
  'import.guess.minutes':
    '{cell}: {text} and its like were read as minutes, but may be metres. If they are, head the table "Distance".',
  'import.guess.hoursAfterStart':
    '{cell}: {text} was read as hours after the start, not as a time of day. So is every bare ready and due time.',
  'import.guess.nameAbove': '{sheet}: where a name is left empty, the one above it was used.',
  'import.guess.sumAsPlace':
    '{side, select, suppliers {{name} was read as a supplier, though it equals the sum above it. If it is a total, skip its row.} other {{name} was read as a consumer, though it equals the sum above it. If it is a total, skip its row.}}',
  'import.guess.totalAsPlace':
    '{side, select, suppliers {{name} was read as a supplier. The rows above it add up to {sum}, not {stated}. If it is a total, skip its row.} other {{name} was read as a consumer. The rows above it add up to {sum}, not {stated}. If it is a total, skip its row.}}',
  'import.passedOver': '{where}: passed over {parts}.',
  'import.passedOverRows':
    '{count, plural, one {{sheet}: passed over row {rows}, taken for a note or a total.} other {{sheet}: passed over rows {rows}, taken for notes or totals.}}',

  // Notices on what was read.
  'import.hiddenLines':
    '{count, plural, one {{sheet}: {lines} is hidden, and was read all the same.} other {{sheet}: {lines} are hidden, and were read all the same.}}',
  'import.absentRoutes':
    '{count, plural, one {# pair of places has no route.} other {# pairs of places have no route.}}',
  'import.lookalikes':
    '{side, select, suppliers {{first} and {second} were read as two suppliers, but look like one, misspelt.} other {{first} and {second} were read as two consumers, but look like one, misspelt.}}',
  'import.addedUp.supply':
    '{count, plural, one {{count} supplier has several lines, told apart by {column}. They were added up.} other {{count} suppliers have several lines, told apart by {column}. They were added up.}}',
  'import.addedUp.demand':
    '{count, plural, one {{count} consumer has several lines, told apart by {column}. They were added up.} other {{count} consumers have several lines, told apart by {column}. They were added up.}}',
  'import.addedUp.regions': '{first} and {second} have orders for the same consumer. They were added up.',
  'import.standIn.likely':
    '{count, plural, one {The time {time}, on # route, looks like a stand-in for no route. It was read as a real time.} other {The time {time}, on # routes, looks like a stand-in for no route. It was read as a real time.}}',
  'import.standIn.possible':
    '{count, plural, one {The time {time}, on # route, may be a stand-in for no route. It was read as a real time.} other {The time {time}, on # routes, may be a stand-in for no route. It was read as a real time.}}',
  'import.wrongTotal':
    '{side, select, suppliers {{cell}: the total is {stated}, but the supplies that were read add up to {sum}.} other {{cell}: the total is {stated}, but the demands that were read add up to {sum}.}}',
  'import.severalAddresses':
    '{count, plural, one {{names} has more than one address. All were kept.} other {{names} each have more than one address. All were kept.}}',
  'import.unlimited':
    '{count, plural, one {{names} has an unlimited supply. It was given {quantity}, enough for the whole demand.} other {{names} have an unlimited supply. Each was given {quantity}, enough for the whole demand.}}',

  // Faults in a file's cells, each said after its cell's address.
  'import.fault.noName': 'the cell is empty; expected a name.',
  'import.fault.noPlaceName':
    "{side, select, suppliers {the cell is empty; expected a supplier's name.} other {the cell is empty; expected a consumer's name.}}",
  'import.fault.duplicate':
    '{side, select, suppliers {{name} is a duplicate of the name in {cell}; expected each supplier once.} other {{name} is a duplicate of the name in {cell}; expected each consumer once.}}',
  'import.fault.duplicateLine':
    '{side, select, suppliers {{name} is a duplicate of the name in {cell}; expected each supplier once under one number.} other {{name} is a duplicate of the name in {cell}; expected each consumer once under one number.}}',
  'import.fault.unknownPlace':
    '{side, select, suppliers {{name} is an unknown supplier; expected one of those in {sheets}.} other {{name} is an unknown consumer; expected one of those in {sheets}.}}',
  'import.fault.unknownInPlan':
    "{side, select, suppliers {{name} is an unknown supplier; expected one of the problem's.} other {{name} is an unknown consumer; expected one of the problem's.}}",
  'import.fault.emptyQuantity':
    '{side, select, suppliers {the supply of {name} is empty; expected a quantity, or 0 for none. If it is no place, skip it.} other {the demand of {name} is empty; expected a quantity, or 0 for none. If it is no place, skip it.}}',
  'import.fault.twoValues':
    '{name} is {later} here (row {row}), but {earlier} in {where}; expected one value.',

  // Many faults, and their likely causes.
  'import.likewise':
    '{isCutShort, select, true {{first} Likewise in {count, number} more cells: {cells}, …} other {{first} Likewise in {count, number} more cells: {cells}.}}',
  'import.hopeless': 'Over {count, number} cells cannot be read. The first: {first}',
  'import.cause.noQuantities':
    '{side, select, suppliers {{sheet}: no supply was found. Add a row or column labelled "supply", or a list of suppliers.} other {{sheet}: no demand was found. Add a row or column labelled "demand", or a list of consumers.}}',
  'import.cause.hubs':
    'Routes lead both to and from {names}, with no supply or demand there. To plan through them as hubs, give the routes the kind "legs".',
  'import.cause.turned':
    'The routes lead from consumers to suppliers. Their from and to may be the wrong way round.',
  'import.cause.otherTable':
    '{range} was taken for the travel times, but {faulty, number} of its {cells, number} cells are faulty. It may be another table, or written in another way.',

  // The items of the line that says what was read. {ranges} is "none" where there are no cells to name.
  'import.priorityWord': '{word} is {number}',
  'import.priorityWords': 'the priorities were read as numbers, and 1 is served first: {words}.',
  'import.read.supply':
    '{ranges, select, none {{count, plural, one {{count} supplier ({total})} other {{count} suppliers ({total})}}} other {{count, plural, one {{count} supplier ({total}) from {ranges}} other {{count} suppliers ({total}) from {ranges}}}}}',
  'import.read.demand':
    '{ranges, select, none {{count, plural, one {{count} consumer ({total})} other {{count} consumers ({total})}}} other {{count, plural, one {{count} consumer ({total}) from {ranges}} other {{count} consumers ({total}) from {ranges}}}}}',
  'import.read.time':
    '{unit, select, seconds {times in seconds from {ranges}} minutes {times in minutes from {ranges}} hours {times in hours from {ranges}} days {times in days from {ranges}} clock {times in h:mm from {ranges}} other {times from {ranges}}}',
  'import.read.distance': 'distances from {ranges}',
  'import.read.cost': 'costs from {ranges}',
  'import.read.max': 'max loads from {ranges}',
  'import.read.min': 'min loads from {ranges}',
  'import.read.ready': 'ready times from {ranges}',
  'import.read.due': 'due times from {ranges}',
  'import.read.priority': 'priorities from {ranges}',
  'import.read.product': '{count, plural, one {# product ({names})} other {# products ({names})}}',
  'import.read.stock': '{count, plural, one {# supplier from {ranges}} other {# suppliers from {ranges}}}',
  'import.read.orders': '{count, plural, one {# consumer from {ranges}} other {# consumers from {ranges}}}',
  'import.guess.titlesAreProducts':
    '{count, plural, one {The title {names} was read as the name of the product.} other {The titles {names} were read as the names of products.}}',
  'import.fault.noProduct': 'the row names no product; expected one of several, such as {example}.',
  'import.fault.ofNoProduct':
    '{field, select, supply {{sheet}: the stock names no product, and there are several ({names}). Say which each quantity is of, or skip the column of products if any stock serves any order.} demand {{sheet}: the orders name no product, and there are several ({names}). Say which each quantity is of, or skip the column of products if any stock serves any order.} max {{sheet}: a max that several products ({names}) would share cannot be planned, as each is planned by itself. Give each product its own max, in a list of from, to, product and max.} other {{sheet}: these loads name no product, and there are several ({names}). List them with a column of products.}}',
  'import.fault.tooManyProducts':
    'The files name {count, number} products, and Soonest plans up to {limit, number}.',
  'import.mostPressing.due': "where a consumer's lines have different due times, the earliest was taken.",
  'import.mostPressing.priority':
    "where a consumer's lines have different priorities, the highest was taken.",
  'import.guess.hours': 'The ready, due or handling times have no unit, and were read as hours.',
  'import.giveSpeed': 'Give a speed to plan by the times that these distances take.',
  'import.settings.speed': 'Speed, km/h',
  'import.guess.km':
    'the distances have no unit, and were read as km. Put "miles" or "m" in their heading if they are not.',
  'import.read.legs':
    '{hubs, select, none {{count, plural, one {# leg} other {# legs}}} other {{count, plural, one {# leg through {hubs}} other {# legs through {hubs}}}}}',
  'import.read.coordinates': '{count, plural, one {coordinates of # place} other {coordinates of # places}}',
  'import.cause.onlyLegs':
    'There are routes, and no supplies or demands. Add a list of suppliers and one of consumers.',
  'import.cause.throughConsumers':
    'Routes lead on from {names}, where there is a demand and no supply. To plan through a consumer, list it under the heading "hub" as well.',
  'import.fault.oneEnd.from': '{name} is an unknown supplier: it has no supply, and is no hub.',
  'import.fault.oneEnd.to': '{name} is an unknown consumer: it has no demand, and is no hub.',
  'import.fault.legTwice':
    'the leg from {from} to {to} has another value in {cell}; expected one, or a column that names their modes.',
  'import.fault.tooManyLegs':
    'The files have more than {limit, number} legs, which is the most that Soonest plans with.',
  'import.fault.limitOn.hub':
    '{sheet}: {column} limits what may pass through a hub. Many routes would share that limit, which Soonest cannot plan. Skip the column to plan without it.',
  'import.fault.limitOn.mode':
    '{sheet}: {column} limits each mode of a lane. Soonest takes the quickest mode, and cannot split a load among them. Skip the column to plan without it.',
  'import.fault.limitOn.leg':
    '{sheet}: {column} limits the legs. Several routes may share a leg, and Soonest cannot plan a shared limit. Skip the column to plan without it.',
  'import.fault.noVehicleName': 'the vehicle has no name.',
  'import.fault.vehicleTwice':
    'the vehicle {name} is listed twice. Give each its own name, or add a column "count".',
  'import.fault.vehicleCount':
    '{text} is no number of vehicles; expected a whole number up to {most, number}.',
  'import.keptAsTyped':
    '{count, plural, one {# time is not what its source gives, and was kept as typed.} other {# times are not what their source gives, and were kept as typed.}}',
  'coordinates.differ': '{name} has other coordinates in {cell}; expected one position for each place.',
  'cell.bad.noPosition': '{text} cannot be read; expected a latitude and a longitude, such as 50.45, 30.52.',
  'import.unstocked': '{name} is ordered, and nobody stocks it.',
  'import.unstockedNear': '{name} is ordered, and nobody stocks it. Is it {nearest}?',
  'import.nearPlace': '{name} has no travel times, and {near} has no stock or orders. Are they one place?',
  'import.dialog.totalsOfProduct':
    '<b>{suppliers, plural, one {# supplier} other {# suppliers}}</b> · <b>{consumers, plural, one {# consumer} other {# consumers}}</b> · <b>{products, plural, one {# product} other {# products}}</b>',
  'import.read.address': 'addresses from {ranges}',
  'import.read.note': 'notes from {ranges}',

  // The dialog.
  'import.dialog.title': 'Import {files}',
  'import.dialog.failed': 'This file cannot be opened',
  'import.dialog.opening': 'Opening',
  'import.dialog.working': '{stage}…',
  'import.dialog.remarks': 'Faults and notices',
  'import.dialog.treatAsAbsent': 'Treat {text} as no route',
  'import.dialog.totals':
    '<b>{suppliers, plural, one {{suppliers} supplier} other {{suppliers} suppliers}}</b> with {supply} · <b>{consumers, plural, one {{consumers} consumer} other {{consumers} consumers}}</b> needing {demand}',
  'import.dialog.chooseReading': 'Choose a reading above, or change how it is read.',
  'import.dialog.cannotImport': 'It cannot be imported like this. Change how it is read, or mend the file.',
  'import.dialog.pasteMore': 'If the rest is in another list, copy that and paste it here too.',
  'import.dialog.replaces': 'It replaces the open table. Undo brings that back.',
  'import.dialog.cancel': 'Cancel',
  'import.dialog.close': 'Close',
  'import.dialog.accept': 'Import',
  'import.dialog.acceptWithFaults': 'Import, with {count} to mend',
  'import.dialog.whichReading': '{question} Which is right?',
  'import.dialog.readAnyway': 'Read it all the same: {summary}',
  'import.dialog.chooseColumns': 'Choose the missing columns above.',
  'import.dialog.remedy': 'Read it so: {answers}',
  'import.dialog.routes': '{routes, plural, one {# route} other {# routes}}',
  'import.dialog.vehicles': '<b>{vehicles, plural, one {# vehicle} other {# vehicles}}</b>',
  'import.dialog.timesFromMap': 'travel times from the map',
  'import.dialog.timesLater': 'travel times come next',
  'import.settings.title': 'How it is read',
  'import.settings.sheet': 'Sheet',
  'import.settings.range': 'Range',
  'import.settings.rows': 'Rows are',
  'import.settings.suppliers': 'suppliers',
  'import.settings.consumers': 'consumers',
  'import.settings.timeUnit': 'Times in',
  'import.settings.noUnit': 'no unit',
  'import.settings.asWritten': 'as written',
  'import.settings.decimals': 'Decimals',
  'import.settings.point': 'point: 1.5',
  'import.settings.comma': 'comma: 1,5',
  'import.settings.separator': 'Separator',
  'import.settings.encoding': 'Encoding',
  'import.settings.hint': 'If a row or column is misread, choose what it holds at its head.',
  'import.settings.absent': 'No route: {texts}',
  'import.settings.reset': 'Back to the guesses',
  'import.unit.seconds': 'seconds',
  'import.unit.minutes': 'minutes',
  'import.unit.hours': 'hours',
  'import.unit.days': 'days',
  'import.separator.comma': 'comma',
  'import.separator.semicolon': 'semicolon',
  'import.separator.tab': 'tab',
  'import.separator.bar': 'bar',
  'import.separator.spaces': 'spaces',
  'import.preview.suppliers': 'Suppliers',
  'import.preview.consumers': 'Consumers',
  'import.preview.skip': 'Skip',
  'import.preview.guess': 'Guess',
  'import.preview.names': 'Names',
  'import.preview.row': 'What row {line} holds',
  'import.preview.column': 'What column {line} holds',
  'import.preview.noRoute': 'no route',
  'import.preview.readRow': 'Read row {line}',

  // The solver: its stages, and numbers that it cannot keep exact
  'solver.findingTime': 'Finding the fastest time',
  'solver.findingTotal': 'Finding the least total',
  'solver.lightening': 'Lightening each arrival time',
  'solver.trading': 'Trading time against the total',
  'solver.sumTooLarge': `{side, select,
    suppliers {The supplies are too large to add up exactly: their sum needs more digits than fit under 2^53. Use a larger unit.}
    other {The demands are too large to add up exactly: their sum needs more digits than fit under 2^53. Use a larger unit.}}`,
  'solver.decimalSumTooLarge': `{side, select,
    suppliers {The supplies are too large to add up exactly: their sum needs more digits than fit under 2^53 (2^51 with decimals). Use a larger unit or fewer decimal places.}
    other {The demands are too large to add up exactly: their sum needs more digits than fit under 2^53 (2^51 with decimals). Use a larger unit or fewer decimal places.}}`,
  'solver.weightTooLarge':
    'Times or costs as large as {largest} cannot be compared exactly: their sums would pass 2^53. Use a larger unit, and leave a cell empty where there is no route.',
  'solver.totalTooLarge': `{layer, select,
    cost {The total of quantity × cost is too large to keep exact: it would pass 2^53. Use larger units.}
    other {The total of quantity × time is too large to keep exact: it would pass 2^53. Use larger units.}}`,

  // Reading and writing files. `code` is the system's name for the error, and `detail` its own words
  'file.notRead': `{code, select,
    ENOENT {{path} cannot be read: it is not there; the folder or its drive may be gone.}
    ENOTDIR {{path} cannot be read: part of its path is not a folder.}
    EISDIR {{path} cannot be read: it is a folder.}
    EACCES {{path} cannot be read: permission is denied; it or its folder may be read-only.}
    EPERM {{path} cannot be read: it is read-only, or open in another program.}
    EBUSY {{path} cannot be read: it is open in another program.}
    EIO {{path} cannot be read: the drive does not answer.}
    ENAMETOOLONG {{path} cannot be read: its name is too long.}
    other {{path} cannot be read: {detail}.}}`,
  'file.isDevice': '{path} cannot be read: it is a device, not a file.',
  'file.tooLarge': '{name} cannot be read: it has {megabytes} MB. The limit is {limit} MB.',
  'file.notWritten': `{code, select,
    ENOENT {{path} could not be written: its folder or drive is not there.}
    ENOTDIR {{path} could not be written: part of its path is not a folder.}
    EISDIR {{path} could not be written: it is a folder.}
    EACCES {{path} could not be written: permission is denied; it or its folder may be read-only.}
    EPERM {{path} could not be written: it is read-only, or open in another program.}
    EBUSY {{path} could not be written: it is open in another program.}
    EROFS {{path} could not be written: the drive is read-only.}
    ENOSPC {{path} could not be written: the disk is full.}
    EDQUOT {{path} could not be written: the disk quota is used up.}
    EFBIG {{path} could not be written: it is too large for the drive.}
    EIO {{path} could not be written: the drive does not answer.}
    ENAMETOOLONG {{path} could not be written: its name is too long.}
    EBADF {{path} could not be written: it is not open for writing.}
    other {{path} could not be written: {detail}.}}`,
  'file.notPlain': '{path} could not be written: it is not a plain file.',
  'file.isInput':
    '{path} was not written: it is one of the files that this plan was read from. Choose another name.',
  'file.untitled': 'Plan',

  // Opening a document
  'file.notAPart': '{name} is a whole problem, and cannot be joined with other files.',
  'file.notOpened': '{name} cannot be opened: {reason}',
  'file.cutShort': '{name} cannot be opened: it is cut short or damaged.',
  'file.otherJson': '{name} cannot be opened: it is JSON, but not a Soonest document.',
  'file.newer':
    '{name} cannot be opened: it was saved by a newer Soonest (format version {version}; this one reads up to {known}). Update Soonest. The file has not been changed.',
  'file.damagedAtTop': '{name} cannot be opened: it is damaged at the top: {detail}.',
  'file.damagedAt': `{expected, select,
    row {{name} cannot be opened: it is damaged at {key}: expected a row.}
    start {{name} cannot be opened: it is damaged at {key}: expected a date and time such as 2026-03-29T06:00.}
    clock {{name} cannot be opened: it is damaged at {key}: expected a time such as 08:30, 08:30+1 or 2026-03-29T08:30.}
    other {{name} cannot be opened: it is damaged at {key}: {detail}.}}`,
  'file.damagedCell': '{name} cannot be opened: it is damaged. {cell} cannot be {value}.',
  'file.damagedLayer': `{rows, plural,
    one {{name} cannot be opened: it is damaged at {key}: expected {rows} row of {columns}.}
    other {{name} cannot be opened: it is damaged at {key}: expected {rows} rows of {columns}.}}`,
  'file.damagedProducts': '{name} is damaged: its products do not fit its places.',
  'file.damagedBad': '{name} cannot be opened: it is damaged at bad: an entry names no empty cell.',
  'file.damagedSchedule':
    '{name} cannot be opened: it is damaged at {key}: the schedule does not fit its places, products or vehicles.',

  // Saving
  'save.tooLarge':
    'The document would pass {limit} MB, and could not be opened again. Clear a layer or remove places.',
  'save.noCopy':
    '{path} was not written, as a copy of the old file could not be kept ({detail}). Save under another name.',
  'save.ask': 'Save the changes to {name}?',
  'save.askDetail': 'If you do not, they are lost.',
  'save.save': 'Save',
  'save.discard': "Don't save",
  'save.changedOnDisk': '{name} has changed on disk since it was opened.',
  'save.changedOnDiskDetail': 'Overwriting it loses those changes.',
  'save.elsewhere': 'Save as…',
  'save.overwrite': 'Overwrite',
  'save.newFormat': "{name} was saved in this version's format.",
  'save.oldFileKept':
    'The version of Soonest that made it may not open it now, so the old file was kept beside it as {copy}.',
  'save.exists': '{name} already exists.',
  'save.existsDetail': 'Do you want to replace it?',
  'save.replace': 'Replace',
  'save.someExist':
    '{count, plural, one {The folder already has a file of this name. Replace it?} other {The folder already has # files of these names. Replace them?}}',

  // Recovery. `whereabouts` is one of the two sentences that say where the file is
  'recovery.nothing': 'There is no unsaved work to recover.',
  'recovery.failed': `{cause, select,
    unreadable {The unsaved work could not be recovered: its file cannot be read. {whereabouts}}
    newer {The unsaved work could not be recovered: it was left by a newer Soonest. {whereabouts}}
    other {The unsaved work could not be recovered: its file is damaged. {whereabouts}}}`,
  'recovery.partial': 'The last changes to the unsaved work could not be read. {whereabouts}',
  'recovery.setAside': 'The file has been kept as {path}',
  'recovery.leftInPlace': 'The file is still at {path} ({detail}).',
  'recovery.notKept': 'Unsaved work cannot be kept for recovery after a crash, so save soon. {reason}',

  // The system's dialogs, and the menus that are no commands
  'desktop.cancel': 'Cancel',
  'desktop.ok': 'OK',
  'desktop.openTitle': 'Open',
  'desktop.importTitle': 'Import',
  'desktop.currentTitle': 'Load a current plan',
  'desktop.documentKind': 'Soonest document',
  'desktop.csvKind': 'CSV',
  'desktop.xlsxKind': 'Excel workbook',
  'desktop.pdfKind': 'PDF',
  'desktop.saveTitle': 'Save',
  'desktop.exportTitle': 'Export',
  'desktop.openableKinds': 'Spreadsheets and Soonest documents',
  'desktop.spreadsheetKinds': 'Spreadsheets',
  'desktop.allKinds': 'All files',
  'desktop.fileMenu': '&File',
  'desktop.openRecent': 'Open recent',
  'desktop.printPreview': 'Print preview',
  'desktop.print': 'Print…',
  'desktop.close': 'Close',

  // The threads
  'desktop.planNotReady': 'The table has changed, and its new plan is not ready yet.',
  'desktop.nothingToImport': 'There is nothing to import.',
  'desktop.interrupted': 'Interrupted.',
  'desktop.stopped': 'Stopped.',
  'desktop.mapTitle': 'Choose a map',
  'desktop.mapKind': 'OpenStreetMap extracts',
  'desktop.threadStopped': `{thread, select,
    planner {The planner failed: it stopped unexpectedly.}
    router {The work on the map failed: it stopped unexpectedly.}
    other {The reader failed: it stopped unexpectedly.}}`,
  'desktop.threadOutOfMemory': `{thread, select,
    planner {The planner failed: it ran out of memory.}
    router {The work on the map failed: it ran out of memory.}
    other {The reader failed: it ran out of memory.}}`,
  'desktop.threadFailed': `{thread, select,
    planner {The planner failed: {detail}.}
    router {The work on the map failed: {detail}.}
    other {The reader failed: {detail}.}}`,

  // The command line's help. Flags and their values are typed as they stand, in any language
  'cli.description': 'Finds the shipment plan that finishes soonest, and proves that none is faster.',
  'cli.command.plan': 'find the fastest plan, and prove it',
  'cli.command.tradeoff': 'list what each later finish would save',
  'cli.command.explain': 'reach the fastest time step by step',
  'cli.command.revise': 'make the current plan fastest with the least change',
  'cli.help.files': 'spreadsheets that make up one problem, or a .soonest document',
  'cli.help.language': 'the language of messages and reports',
  'cli.help.help': 'display help for command',
  'cli.help.version': 'output the version number',
  'cli.title.usage': 'Usage:',
  'cli.title.arguments': 'Arguments:',
  'cli.title.options': 'Options:',
  'cli.title.commands': 'Commands:',
  'cli.error.value': 'error: option {flag} argument {value} is invalid.',
  'cli.error.noValue': 'error: option {flag} argument missing',
  'cli.error.noArgument': 'error: missing required argument {name}',
  'cli.error.flag': 'error: unknown option {flag}',
  'cli.error.command': 'error: unknown command {name}',
  'cli.error.near': '(Did you mean {name}?)',
  'cli.error.nearSeveral': '(Did you mean one of {names}?)',
  'cli.help.json': 'print one JSON object',
  'cli.help.hint': 'Add --help for the usage.',
  'cli.help.startingPlan': 'start from this plan: from,to,quantity, or an exported plan',
  'cli.help.currentPlan': 'the plan run today: from,to,quantity, or an exported plan',
  'cli.help.examples': 'Examples:',
  'cli.help.exitCodes': 'Exit codes: 0 a plan was made, 1 refused or not written, 2 wrong usage.',
  'cli.help.sheet': 'the sheet with the times, by name or number',
  'cli.help.range': 'the cells of the table, such as B3:G12',
  'cli.help.allFaults': 'list every fault, not only the first few of each kind',
  'cli.help.within': 'plan the most that can arrive by then, at the least total',
  'cli.help.start': 'when the plan starts, such as 06:00 or 2026-03-29T06:00',
  'cli.help.title': 'the title on reports',
  'cli.help.reading': 'Reading the files:',
  'cli.help.writing': 'Writing files:',
  'cli.help.role': 'what a column or row holds, such as F=supply or stock.csv!7=skip (repeatable)',
  'cli.help.absent': 'a time that stands for no route, such as 9999 (repeatable)',

  // Labels of flags, which a colon and the values follow
  'cli.help.rows': "who is in a matrix's rows",
  'cli.help.encoding': "a text file's encoding",
  'cli.help.separator': "a text file's separator",
  'cli.help.decimal': 'the decimal mark',
  'cli.help.timeUnit': 'the unit of times that are bare numbers',
  'cli.help.shortage': 'who goes short',
  'cli.help.prefer': 'which of the fastest plans',
  'cli.help.report': 'what a PDF holds',
  'cli.help.csvSeparator': "a CSV's separator",
  'cli.help.csvDecimal': "a CSV's decimal mark",
  'cli.help.paper': "a PDF's paper",
  'cli.help.orientation': "a PDF's orientation",

  // Wrong usage
  'cli.expected.oneOf': 'Expected {values}.',
  'cli.expected.mark': 'Expected point or comma.',
  'cli.expected.range': 'Expected a range such as B3:G12.',
  'cli.expected.time': 'Expected a time such as 4.5, 4:30 or 90min.',
  'cli.expected.start': 'Expected a date and time such as 2026-03-29T06:00, or a time such as 06:00.',
  'cli.expected.role':
    'Expected a column or row and its role, such as F=supply, 7=demand or stock.csv!B=supply. The roles are {roles}.',
  'cli.expected.fileName': 'Expected a file name that ends in {endings}.',
  'cli.needsCurrent': 'revise needs --current PLAN, or a document that holds a current plan.',
  'cli.timeHasUnit':
    "{flag} has a unit, but the file's times have none. Give a bare number, or add --time-unit.",

  // What the command line says on standard error
  'cli.read': 'Read {summary}.',
  'cli.note': 'Note: {notice}',
  'cli.ownFault': 'Soonest has a fault of its own: {detail}',
  'cli.currentPlanFault': 'In the current plan, {fault}',
  'cli.curveThinned': `{count, plural,
    one {The curve has more than # point, and was thinned to that many.}
    other {The curve has more than # points, and was thinned to that many.}}`,
  'cli.oldFileKept':
    "{path} was saved in this version's format. The version of Soonest that made it may not open it now, so the old file was kept as {copy}.",
  'cli.changedOnDisk':
    '{path} was not written: it has changed on disk since it was read. Run the command again.',
  'cli.noPdf': 'No PDF was written. {reason}',
  'cli.withOffer': '{message} (To treat it so, add {flag}.)',
  'cli.withFlag': '{message} (See {flag}.)',
  'cli.faultsInAll': `{count, plural,
    one {There is # fault in all. Add --all-faults to list each.}
    other {There are # faults in all. Add --all-faults to list each.}}`,
  'cli.chooseReading': '{question} Add the flags of the one that you mean:',
  'cli.confirmReading': '{question} To read it so all the same, add these flags:',
  'cli.outputFailed': `{code, select,
    EPERM {Standard output could not be written: it is read-only, or open in another program.}
    EBUSY {Standard output could not be written: it is open in another program.}
    EROFS {Standard output could not be written: the drive is read-only.}
    ENOSPC {Standard output could not be written: the disk is full.}
    EDQUOT {Standard output could not be written: the disk quota is used up.}
    EFBIG {Standard output could not be written: it is too large for the drive.}
    EIO {Standard output could not be written: the drive does not answer.}
    EBADF {Standard output could not be written: it is not open for writing.}
    other {Standard output could not be written: {detail}.}}`,

  // Updates
  'command.update': 'Update from a file…',
  'command.updateAgain': 'Update again from the last file',
  'update.button': 'Update',
  'update.again': 'Update again from {files}',
  'update.title': 'Update from {files}',
  'update.currentTitle': 'Load a current plan from {files}',
  'update.chooseTitle': 'Update from',
  'update.pages': 'What to show',
  'update.page.changes': 'What will change',
  'update.page.file': 'How the file is read',
  'update.accept': 'Update',
  'update.acceptCurrent': 'Load',
  'update.replaceInstead': 'Replace the table instead',
  'update.openInstead': 'Open as a new table instead',
  'update.updateInstead': 'Update the open table instead',
  'update.status.changes':
    '{count, plural, =0 {No value will change.} one {<b># value</b> will change. Undo takes it back.} other {<b># values</b> will change. Undo takes them all back.}}',
  'update.status.undecided': '{count, plural, one {Say what # name means.} other {Say what # names mean.}}',
  'update.status.cannot': 'It cannot be used like this. Change how it is read, or mend the file.',
  'update.names': 'Names that the table does not have',
  'update.name.suppliers': 'Supplier {name}',
  'update.name.consumers': 'Consumer {name}',
  'update.name.remembered': 'as last time',
  'update.name.is': 'It is {name}',
  'update.name.another': 'Another…',
  'update.name.anotherFor': 'Another place for {name}',
  'update.name.add': 'Add as new',
  'update.name.leave': 'Leave out',
  'update.name.addRest': 'Add all the rest',
  'update.name.leaveRest': 'Leave all the rest out',
  'update.name.more': '{count, plural, one {# more name is not shown.} other {# more names are not shown.}}',
  'update.noRoutes':
    '{count, plural, one {{names} has no travel times yet. Type them in the table afterwards.} other {{names} have no travel times yet. Type them in the table afterwards.}}',
  'update.unlisted': 'Not listed in the file',
  'update.unlisted.suppliers': '{count, plural, one {# supplier: {names}} other {# suppliers: {names}}}',
  'update.unlisted.consumers': '{count, plural, one {# consumer: {names}} other {# consumers: {names}}}',
  'update.unlisted.product': 'Some products have no line for {names}.',
  'update.noLegs':
    '{count, plural, one {{names} has no legs yet. Add one on the Legs tab afterwards.} other {{names} have no legs yet. Add them on the Legs tab afterwards.}}',
  'update.unlisted.zero': 'Set to 0',
  'update.unlisted.keep': 'Keep as they are',
  'update.unlisted.switchOff': 'Switch off',
  'update.changes': 'Changes',
  'update.column.before': 'Before',
  'update.column.after': 'After',
  'update.mark.new': 'new',
  'update.mark.unlisted': 'not listed',
  'update.mark.off': 'switched off',
  'update.detail.address': 'Address of {name}',
  'update.detail.note': 'Note on {name}',
  'update.detail.phone': 'Phone of {name}',
  'update.value.none': 'none',
  'update.value.noRoute': 'no route',
  'update.value.switchedOff': 'switched off',
  'update.value.runs': 'runs',
  'update.moreChanges':
    '{count, plural, one {# more change is not shown.} other {# more changes are not shown.}}',
  'update.noChanges': 'The table already has these values.',
  'update.clash': '{cell} is given as both {first} and {second}, under two names of one place.',
  'update.moved':
    '{measure, select, distance {The longest route is {time}; it was {before}.} cost {The dearest route is {time}; it was {before}.} other {Finishes in {time}; it was {before}.}}',
  'update.unmoved':
    '{measure, select, distance {The longest route is {time}, as before.} cost {The dearest route is {time}, as before.} other {Finishes in {time}, as before.}}',
  'update.nothingFound':
    "Nothing for this table was found in {files}. Expected orders, stock or routes under the table's own names, such as a list with the columns consumer and demand.",
  'update.keepsLegs': 'An update does not change legs or hubs.',
  'update.holdsDistances': 'This table holds distances, and takes times only once it has a speed.',
  'update.isDocument':
    'A saved document is a whole problem, and cannot be laid over another. Open it instead.',
  'update.emptyRoutes':
    '{count, plural, one {# empty cell leaves its route as it is. A dash closes a route.} other {# empty cells leave their routes as they are. A dash closes a route.}}',
  'update.addedUp.supply':
    '{count, plural, one {{count} supplier has several lines. They were added up.} other {{count} suppliers have several lines. They were added up.}}',
  'update.addedUp.demand':
    '{count, plural, one {{count} consumer has several lines. They were added up.} other {{count} consumers have several lines. They were added up.}}',
  'update.otherUnit':
    "The file's quantities are in {unit}, and the table's in {expected}. Bring them to one unit.",
  'update.needsUnit':
    "The file's times have no unit, and the table's are in hours and minutes. Say which unit they are in.",
  'update.tableNeedsUnit':
    "The file's times have a unit, and the table's have none. Give the table its unit first.",
  'update.otherMeasure': "The file's routes hold distances or costs, and the table's hold something else.",
  'update.unknown':
    '{side, select, suppliers {{name} is an unknown supplier. The nearest: {nearest}.} other {{name} is an unknown consumer. The nearest: {nearest}.}}',
  'update.unknownProduct': '{file}: the table has no product called {name}. The nearest: {nearest}.',
  'update.newProduct': 'New products were added: {names}.',
  'update.ofNoProduct':
    "The table has several products, and the file's quantities name none. Say which product they are of.",
  'update.otherUnitOf': 'The file has {name} in {unit}, and the table in {expected}. Bring them to one unit.',
  'update.unnamedProduct':
    "The file names products, and the table's own stock or orders name none, so they cannot serve each other. Update those by product too, or skip the file's column of products to plan all as one.",
  'update.name.product': 'Product {name}',
  'update.productSetting': 'All is of',
  'update.productAsWritten': 'as the file says',
  'update.signed': '{text} looks like a change. An update gives the new value itself, with no sign.',
  'update.dateApart':
    '{sheet}: {column} has the dates, and another column the due times. Join them, as in 2026-03-30 08:30, or skip the dates if all is for today.',
  'update.sourcePassedOver': '{sheet}: {column} was passed over. The plan chooses the suppliers.',
  'update.idAgainstName':
    'row {row} has the name {name}, but {id} is the id of {place}. Which column is right?',
  'update.goBy': 'Go by {column}',
  'update.remembered': '{name} was taken for {place}, which is also known by that name.',
  'update.leftOut': '{names}: left out, as last time.',
  'update.vehicleTwice': 'The file lists the vehicle {name} twice.',
  'update.vehicles.switchedOff':
    '{count, plural, one {The vehicle {names} is not in the file, and is switched off.} other {# vehicles are not in the file, and are switched off: {names}.}}',
  'update.vehicles.kept':
    '{count, plural, one {The vehicle {names} is not in the file, and still runs.} other {# vehicles are not in the file, and still run: {names}.}}',
  'update.capacityUnit':
    'the capacities in {column} are in {unit}. They are converted if the table counts its loads in another weight or volume.',
  'cli.help.update': "today's orders, stock or changed routes, laid over the problem by name",
  'cli.help.unlisted': 'what becomes of places that an update of orders or stock does not list',
  'cli.mayBeUpdate': 'To lay newer figures over the problem, give their file with --update.',
  'cli.updated':
    '{count, plural, one {Updated from {file}: {summary}. # value changed.} other {Updated from {file}: {summary}. # values changed.}}',
  'cli.unlisted.product': '{file} has no line for some products of {names}. Those were set to 0.',
  'cli.unlisted.suppliers':
    '{count, plural, one {{file} does not list {names}, whose supply was set to 0.} other {{file} does not list {names}, whose supplies were set to 0.}}',
  'cli.unlisted.consumers':
    '{count, plural, one {{file} does not list {names}, whose demand was set to 0.} other {{file} does not list {names}, whose demands were set to 0.}}',
  'import.read.current': 'loads from {ranges}',

  'plan.failedCheck': 'The plan failed its check, and is withheld: {claim}.',
  'plan.reason.priority': 'stock went to a higher priority',
  'plan.reason.noVehicle':
    '{lack, select, shift {no shift has room for it} depot {the stock is where there is no vehicle} other {no shift has room for it, or the stock is where there is no vehicle}}',
  'plan.current.priorityGetsLess': 'It gives priority {priority} less than the new one does.',
  'proof.priorityGetsLess':
    '{measure, select, distance {So a plan with a shorter longest route} cost {So a plan with a cheaper dearest route} other {So a faster plan}} delivers at most {most} to {isHighest, select, true {priority {priority}} other {priorities {highest} to {priority}}}, not {delivered}.',
  'proof.prioritiesKept': 'Each priority in turn gets the most that it can.',
  'steps.refuse.priorities':
    'The step-by-step method does not know who comes first in a shortage. Remove the priorities to see the steps.',
  'answer.isSharedByPriority': 'Within each priority, the shortage is shared as equally as the routes allow.',
  'answer.putFirst': 'Put first',
  'answer.putNamedFirst': 'Put first: {name}',

  'clock.nextDay': '{time} next day',
  'clock.needs.start': '{cell} is {time} by the clock, so the plan needs a start.',
  'clock.needs.unit': '{cell} is {time} by the clock, so the travel times need a unit.',
  'clock.needs.measure': '{cell} is {time} by the clock, but the table holds no travel times.',
  'clock.needs.date': '{cell} is {time}, so the start needs a date too.',
  'clock.needs.scheduleStart': '{cell} is {time} by the clock, so the schedule needs a start.',
  'clock.readyLongBefore':
    '{name} is ready at {time}, long before the start, and so counts as ready now. For the next day, write {time} +1.',
  'times.needsSpeed':
    '{source, select, distance {There are distances and no speed to make times of them.} line {There are coordinates and no speed to make times of them.} other {Some legs have a distance, and there is no speed to make a time of it.}}',
  'times.distancesTakenAsKm':
    'The distances have no unit, and were taken as km. If they are not, import them again with "miles" or "m" in their heading.',
  'times.needsUnit':
    'The typed times have no unit, so estimates cannot stand beside them. Say which unit they are in.',
  'times.cell.latitude': 'Latitude of {name}',
  'times.cell.longitude': 'Longitude of {name}',
  'times.lacks.latitude': '{name} has no latitude, so its times cannot be estimated.',
  'times.lacks.longitude': '{name} has no longitude, so its times cannot be estimated.',
  'times.leg': 'Leg from {from} to {to}',
  'times.unknownEnd.from': '{name} is neither a supplier nor a hub.',
  'times.unknownEnd.to': '{name} is neither a consumer nor a hub.',
  'times.legLacksCost': 'it has no cost, and other legs have one.',
  'times.basis.distance': 'Times rest on distances at {speed} km/h.',
  'times.basis.line': 'Times rest on straight lines × {detour} at {speed} km/h.',
  'times.basis.legs':
    '{count, plural, =0 {Times rest on direct legs.} other {Times rest on the quickest legs, through {hubs}.}}',
  'times.basis.legsByKm': 'Legs with no time are driven at {speed} km/h.',
  'times.basis.typed': '{count, plural, one {# route is typed.} other {# routes are typed.}}',
  'cell.bad.latitudeUnreadable': '{text} cannot be read; expected a latitude such as 50.45 or 50°27′ N.',
  'cell.bad.longitudeUnreadable': '{text} cannot be read; expected a longitude such as 30.52 or 30°31′ E.',
  'cell.bad.latitudeImpossible': '{text} is no latitude; expected one from -90 to 90. Are the two swapped?',
  'cell.bad.longitudeImpossible': '{text} is no longitude; expected one from -180 to 180.',
  'cell.bad.latitudeOther': '{text} is a longitude; expected a latitude, north or south.',
  'cell.bad.longitudeOther': '{text} is a latitude; expected a longitude, east or west.',
  'coordinates.doubt.zero': '{name} is at 0, 0, in the sea off Africa. Are its coordinates missing?',
  'coordinates.doubt.swapped':
    '{name} looks swapped: with its latitude and longitude exchanged, it would be among the others.',
  'coordinates.doubt.far': '{name} is far from all the others: the nearest is {km} km away.',
  'coordinates.doubt.more': 'The coordinates of {names} are in doubt too.',
  'clock.dueBeforeStart': '{name} is due at {time}, before the start at {start}.',
  'clock.remedy.setStart': 'Set the start…',
  'clock.remedy.changeStart': 'Change the start…',
  'clock.remedy.nextDay': 'It means the next day',
  'clock.remedy.allNextDay': 'All {count} mean the next day',
  'clock.remedy.minutes': 'They are minutes',
  'clock.remedy.hours': 'They are hours',
  'clock.remedy.startAt': 'Start at {time}',
  'clock.ask.typed': 'Is {text} a time of day, or a time after the start?',
  'clock.ask.imported': 'Are they times of day?',
  'clock.ask.timesOfDay': 'Read as times of day',
  'clock.ask.afterStart': 'Keep as after the start',
  'clock.setting': 'Ready and due',
  'clock.setting.asWritten': 'as written',
  'clock.setting.timesOfDay': 'times of day',
  'clock.setting.afterStart': 'after the start',
  'clock.heading.ready': 'Ready at',
  'clock.heading.due': 'Due by',
  'clock.heading.opens': 'Opens at',
  'clock.note': 'by the clock',
  'clock.noteAfterStart': 'by the clock, {time} after the start',
  'clock.span': 'Starts at {start}, finishes at <b>{finish}</b>',
  'clock.sheet.ready': 'Ready at {clock}.',
  'clock.sheet.due': 'Due by {clock}.',
  'clock.shiftOf': '{field, select, shiftStart {The shift start of {name}} other {The shift end of {name}}}',
  'clock.startTaken':
    '{field, select, ready {No start is given, so the day starts at {time}, the earliest ready time.} shiftStart {No start is given, so the day starts at {time}, when the first shift starts.} other {No start is given, so the day starts at {time}, the earliest opening time.}}',
  'cell.bad.noTimeOfDay':
    '{text} is no time of day; expected one such as 08:30, or a time after the start such as +2:30.',
  'cell.bad.unclearDate': '{text} could be more than one date; write it as in 2026-03-30 08:30.',
  'import.guess.afterStart':
    '{cell}: {text} was read as a time after the start, not as a time of day. So is every bare ready and due time.',
  'cli.help.timesOfDay': 'read bare ready and due times, such as 08:30, by the clock',
  'cli.clock.nextDay': '{message} If it means the next day, write {written}. If not, change --start.',

  'steps.refuse.product':
    'The steps take one product at a time. Name one with --goods: {names}{more, plural, =0 {} other { and # more}}.',

  'product.amount': '{hasUnit, select, true {{quantity} of {product}} other {{quantity} {product}}}',
  'proof.setByProduct': '{product} sets it: {proof}',
  'plan.shortOfManyProducts': '{shown} products',
  'plan.change.supplyOfProduct':
    '{hasUnit, select, true {{quantity} more of {product} at {name}} other {{quantity} more {product} at {name}}}',
  'plan.current.otherProductsToo':
    'It also falls short for {count, plural, one {one other product} other {{shown} other products}}.',
  'report.product': 'Product',
  'report.unit': 'Unit',
  'report.productInUnit': '{name} ({unit})',
  'report.byProduct': 'By product',
  // Scripts may look for the next two headings in a workbook's summary, so they say "goods", as its columns do.
  'workbook.byProduct': 'By goods',
  'workbook.product': 'Goods',
  'report.continued': '{name}, continued',
  'report.summary.priority': 'Priority {priority}',
  'report.sheet.loadInOrder':
    '{measure, select, cost {Load the dearest trip first.} other {Load the longest trip first.}}',
  'report.sheet.shortOfProducts': 'Short by {missing}.',
  'report.sheet.phone': 'Phone: {phone}',
  'export.noPlanTableOfProduct':
    'The workbook has no plan table, as it would have over {limit, number} cells.',
  'terminal.shortOfProducts': 'Short by {missing}.',
  'terminal.withPriority': '{name}, priority {priority}',
  'terminal.tradeoffOfProduct': 'Each product is listed with the plans that lower its own total.',
  'cli.help.product': 'plan these products alone (repeatable)',
  'cli.product.none': '--goods names {name}, but this problem has no named product.',
  'cli.product.unknown':
    '{isNear, select, true {--goods names {name}, which is unknown. The nearest: {offered}.} other {--goods names {name}, which is unknown. The problem has {offered}.}}',

  'command.editProducts': 'Products…',
  'command.nextProduct': 'Next product',
  'command.previousProduct': 'Previous product',

  'productsDialog.title': 'Products',
  'productsDialog.hint':
    'Each has its own supply, demand, limits and current plan. The places, times and costs are the same for all.',
  'productsDialog.hint.plain':
    'To plan several products, name the one that is in the table now, and the next. They share the places, times and costs.',
  'productsDialog.name': 'Name',
  'productsDialog.unit': 'Unit',
  'productsDialog.planned': 'Planned',
  'productsDialog.nameOf': 'Name of product {number}',
  'productsDialog.unitOf': 'Unit of product {number}',
  'productsDialog.plan': 'Plan {name}',
  'productsDialog.delete': 'Delete {name}',
  'productsDialog.inTable': 'What the table holds now',
  'productsDialog.new': 'New product',
  'productsDialog.add': 'Add a product',
  'productsDialog.unnamed': 'Give each product a name.',
  'productsDialog.full': 'A table holds at most {limit, number} products.',
  'productsDialog.deleted': 'Deleted {names}. Undo brings {count, plural, one {it} other {them}} back.',

  'shell.product': 'Product',
  'shell.allLoads': 'All loads',
  'shell.productOff': '{name} (off)',
  'shell.productsIn': '{name} in',
  'shell.unitByProduct': 'by product',
  'shell.productTotals': '{name}: Supply <b>{supply}</b> · Demand <b>{demand}</b>',
  'shell.productCount': '{count, plural, one {# product} other {# products}}',
  'import.clipboard': 'Clipboard',
  'shell.enoughOfEach': 'enough stock of each',
  'shell.productsShort': '{name}: {quantity} short',
  'shell.severalShort': '{count, plural, one {# is} other {# are}} short',

  'sheet.heading.product': 'Product',
  'sheet.heading.unit': 'Unit',
  'sheet.heading.withUnit': '{name} ({unit})',
  'sheet.aboutProduct': '{name}: {note}',
  'sheet.withNote': '{amount} ({note})',
  'sheet.moreProducts': '+{count, number} more',
  'sheet.chooseProduct': 'Each product has its own number here. Choose one in the bar above the table.',
  'cell.bad.otherProductUnit': '{text} is not in the unit of {name}; expected {unit}.',
  'cell.bad.productHasNoUnit': '{text} has a unit, and {name} has none; expected a bare number.',

  'answer.shortOfProducts': 'Short of <b>{count, plural, other {{shown} products}}</b>',
  'answer.product.caption': 'By product',
  'answer.product.name': 'Product',
  'answer.product.leftOver': 'Left over',
  'answer.product.show': 'Show {product} in the table',
  'answer.product.more': '{count, plural, one {{shown} more product} other {{shown} more products}}',
  'answer.unstocked': 'Nobody stocks {product}.',
  'answer.unstocked.near': 'Is it {product}, which is in stock?',
  'answer.unstocked.more':
    '{count, plural, one {Nobody stocks {shown} other product} other {Nobody stocks {shown} other products}}',
  'answer.moreOrdersShort':
    '{count, plural, one {{shown} more order goes short} other {{shown} more orders go short}}',
  'answer.passedOverFor':
    '{count, plural, one {{names} gets no {product} in this plan.} other {{names} get no {product} in this plan.}}',
  'answer.ordersPassedOver':
    '{count, plural, one {{shown} order gets nothing in this plan.} other {{shown} orders get nothing in this plan.}}',
  'answer.current.loadChangeCount':
    '{count, plural, one {{shown} load to change, for {product}.} other {{shown} loads to change, for {product}.}}',
  'answer.current.movedOfProduct': '{product}: {moved} moved',
  'insight.product': 'Product shown',
  'insight.product.all': 'All products',
  'insight.product.off': '{product} is switched off.',
  'insight.product.notShipped': 'No {product} is shipped.',
  'insight.arrivals.ordersFilled': 'Orders filled: {milestones}.',
  'insight.arrivals.ordersChart': 'Share of orders filled over time',
  'insight.tradeoff.unlikeUnits':
    'Unlike units do not add up, so this is {product}, which can save the most.',
  'steps.product': 'Product',
  'steps.ofProductAlone': 'These steps are for {product} alone.',
  'shell.answerByKey': '{key} to answer',

  'cli.command.times': 'list the travel time of every route, and where it comes from',
  'cli.help.speed': 'the speed in km/h, to make times of distances or coordinates',
  'cli.help.detour': 'how much longer roads are than straight lines (1.3 unless given)',
  'cli.help.outAny': 'write a file: {endings} (repeatable)',
  'cli.expected.speed': 'Expected a speed in km/h above 0, such as 50.',
  'cli.expected.detour': 'Expected a factor of at least 1, such as 1.3.',
  'cli.idle.speed': '--speed changes nothing, as no time is made from a distance or from coordinates.',
  'cli.idle.detour': '--detour changes nothing, as no time is made from a straight line.',
  'cli.gapsEstimated':
    '{count, plural, one {# route had no time, and now has an estimate.} other {# routes had no time, and now have estimates.}}',
  'terminal.times.count': '{count, plural, one {# route} other {# routes}}, {absent, number} with no time.',
  'terminal.times.more': 'These are the first {count, number}. Add --json or --out FILE.csv for all.',
  'terminal.times.source': 'Source',
  'times.source':
    '{source, select, distance {distance} line {straight line} legs {legs} road {road} other {typed}}',
  'times.absent.closed': 'closed by a dash',
  'times.absent.not-given': 'no time is given',
  'times.absent.unreadable': 'its time cannot be read',
  'times.absent.no-distance': 'no distance is given',
  'times.absent.no-coordinates': 'a place has no coordinates',
  'times.absent.no-chain': 'no legs join them',
  'times.absent.no-speed': 'there is no speed, or no unit of time',
  'times.absent.no-map': 'it has not been worked out on the map',
  'times.absent.off-road': 'a place is too far from any road',
  'times.absent.not-connected': 'no road or car ferry on this map joins them',
  'times.absent.barred':
    'every way is one-way, barred to this vehicle, or by a track or ferry that is not used',
  'times.absent.road-closed': 'a closed road cuts every way',
  'trip.via': 'via {hubs}',
  'trip.km': '{km} km',
  'trip.by': '{isPartly, select, true {partly by {modes}} other {by {modes}}}',
  'trip.placeByMode': '{name} by {mode}',
  'trip.fromHub': 'Comes from {hub}',
  'trip.kmHeading': 'Km',
  'trip.totalKm': 'Total km',
  'plan.change.leg': 'The leg from {from} to {to} in {time}, not {before}',
  'plan.change.handling': 'Handling at {name} in {time}, not {before}',
  'plan.change.speed': 'Driving at {speed} km/h, not {before}',
  'report.summary.basis': 'Based on',
  'report.legs.first': 'First leg to',
  'report.legs.for': 'For',
  'report.legs.hubSheet': 'Hub sheet',
  'report.legs.arriving': 'Arrives from',
  'report.legs.leaving': 'Goes on to',
  'report.legs.arrives': 'Arrives',
  'report.legs.leaves': 'Leaves',
  'report.legs.origin': 'sent by {name}',
  'report.legs.handling': 'Handling takes {time}.',
  'report.legs.fromStart': 'Times count from the start of the plan.',
  'report.legs.signer': 'Handled by',
  'export.format.geojson': 'GeoJSON, for a GIS',
  'export.format.gpx': 'GPX, for a navigator',
  'desktop.geojsonKind': 'GeoJSON',
  'desktop.gpxKind': 'GPX',
  'desktop.toursTitle': 'Open your own tours',
  'desktop.folderTitle': 'Choose a folder for the files',
  'export.noCoordinates':
    'No GeoJSON was written: no place has coordinates. Give the places a latitude and a longitude.',
  'export.unlocated': 'The GeoJSON has no position for {names}, for want of coordinates.',
  'export.tooManyRoutes':
    'A workbook takes up to {limit, number} routes, and there are {count, number}. Export CSV instead.',

  'tab.legs': 'Legs',
  'tab.map': 'Map',
  'command.showLegs': 'Legs',
  'command.showMap': 'Map',
  'command.travelTimes': 'Travel times…',
  'command.showDistances': 'Distances in km',
  'command.showCoordinates': 'Latitude and longitude',
  'command.addLeg': 'Add a leg',
  'command.deleteLeg': 'Delete leg',
  'sheet.corner.distance': 'Distance in km',
  'sheet.sum.distance': 'Distance {sum} km',
  'sheet.heading.latitude': 'Latitude',
  'sheet.heading.longitude': 'Longitude',
  'sheet.heading.via': 'Via',
  'sheet.heading.km': 'Km',
  'sheet.coordinateNote': 'in degrees; a pair or a link from a map fills both cells',
  'sheet.estimate.distance': 'estimated from {km} km at {speed} km/h',
  'sheet.estimate.line': 'estimated from {km} km (straight line × {detour}) at {speed} km/h',
  'sheet.estimate.legs': 'by legs: {legs}',
  'sheet.estimate.leg': '{from} to {to} {time}',
  'sheet.estimate.legByMode': '{from} to {to} {time} ({mode})',
  'sheet.estimate.handling': 'handling {time}',
  'sheet.estimate.typed': 'typed, and Delete brings the estimate back',
  'sheet.estimate.closed': 'closed by a dash, and Delete opens it again',
  'sheet.costOfLegs': 'This cost is the sum of its legs. Change it in the Legs tab.',
  'grid.cell.latitude': 'Latitude of {name}',
  'grid.cell.longitude': 'Longitude of {name}',
  'grid.cell.leg': '{heading} of leg {number}',
  'grid.cell.phone': 'Phone of {name}',
  'cell.bad.unknownDistanceUnit': '{text} is not in km, miles or metres.',
  'legs.heading.from': 'From',
  'legs.heading.to': 'To',
  'legs.heading.mode': 'Mode',
  'legs.heading.time': 'Time',
  'legs.heading.km': 'Km',
  'legs.heading.cost': 'Cost',
  'legs.add': 'Leg',
  'hubs.title': 'Hubs',
  'hubs.none': 'A name that legs both reach and leave becomes a hub.',
  'hubs.make': 'Let loads pass through {name}',
  'hubs.handling': 'Handling',
  'hubs.handlingAt': 'Handling time at {name}',
  'hubs.isOpen': '{name} is open today',
  'shell.count.legs': '{count, plural, one {# leg} other {# legs}}',
  'shell.count.vehicles': '{count, plural, one {# vehicle} other {# vehicles}}',
  'shell.withKm': '{count} · {km} km',
  'shell.legendEstimate': '≈ estimate',
  'source.title': 'Travel times',
  'source.label': 'Times come from',
  'source.name.typed': 'What is typed',
  'source.name.distance': 'Distances',
  'source.name.line': 'Straight lines',
  'source.name.legs': 'Legs through hubs',
  'source.about.typed': 'A route with no time is closed.',
  'source.about.distance': 'The Km layer of the table, divided by the speed.',
  'source.about.line': 'From the latitude and longitude of each place.',
  'source.about.legs': 'The quickest chain of legs. Only a leg with km and no time needs the speed.',
  'source.speed': 'Speed in km/h',
  'source.detour': 'Detour',
  'source.aboutDetour': 'How many times longer the road is than a straight line.',
  'source.badSpeed': 'The speed must be a number above 0.',
  'source.badDetour': 'The detour must be a number of at least 1.',
  'source.overrides':
    '{count, plural, one {# route has a typed time, which overrides its estimate.} other {# routes have typed times, which override the estimates.}}',
  'source.allTyped':
    'Every time is typed. Typed times override the estimates, so the plan will stay as it is.',
  'source.clear': 'Clear the typed times',
  'source.dropsEstimates': 'The estimates will be removed. Typed times stay.',
  'source.holdsCosts': 'This table holds costs, so it has no travel times to estimate.',
  'source.askSpeed': 'Speed in km/h',
  'source.useSpeed': 'Use',
  'source.swap': 'Swap them',
  'source.unit.hours': 'They are hours',
  'source.unit.minutes': 'They are minutes',
  'answer.guide.places':
    'Give each supplier and consumer a name, a quantity, and its latitude and longitude. A pair or a link from a map fills both.',
  'welcome.places': 'Start from a list of places',
  'welcome.aboutPlaces': 'Name the villages and drop a road map, or give coordinates and a speed.',
  'welcome.placesTemplate': 'Save a template for a list of places',
  'export.name.placesTemplate': 'A template for places',
  'export.about.placesTemplate': 'Lists with coordinates',
  'source.keepClosed':
    '{count, plural, one {Keep the route that has no time closed} other {Keep the # routes that have no time closed}}',

  'map.title': 'Map',
  'map.key.suppliers': 'Supplier',
  'map.key.consumers': 'Consumer',
  'map.key.hubs': 'Hub',
  'map.key.load': 'Load',
  'map.key.last': '{measure, select, distance {Longest route} cost {Dearest route} other {Last arrival}}',
  'map.key.short': 'Goes short',
  'map.key.proof': 'In the proof',
  'map.key.off': 'Switched off',
  'map.sizedByQuantity': 'Size shows quantity.',
  'map.sizedByShare': 'Size shows the share of all products.',
  'map.stacked': 'Places at one spot are drawn side by side.',
  'map.unplaced':
    '{count, plural, one {{shown} place has no coordinates and is not shown.} other {{shown} places have no coordinates and are not shown.}}',
  'map.km': '{length} km',
  'map.metres': '{length} m',
  'map.fit': 'Fit',
  'map.zoomIn': 'Zoom in',
  'map.zoomOut': 'Zoom out',
  'map.legend': 'Legend',
  'map.hint': 'Drag to pan. Select a place, then drag it to move it.',
  'map.keys':
    'Arrows pan, + and − zoom, 0 fits. N and P select the next and previous place. Shift and arrows move it.',
  'map.moving': 'Moving {name} to {latitude}, {longitude}.',
  'map.moveKeys': 'Enter keeps it, and Escape cancels.',
  'map.moved': 'Moved {name} to {latitude}, {longitude}.',
  'map.place':
    '{kind, select, suppliers {{name}: supplier} consumers {{name}: consumer} other {{name}: hub}} at {latitude}, {longitude}.',
  'map.sends': 'Sends {amounts} to {places}.',
  'map.gets': 'Gets {amounts} from {places}.',
  'map.isShort': 'Goes short.',
  'map.isOff': 'Switched off.',
  'map.isInProof': 'Named in the proof.',
  'map.route': '{route}: {amounts}.',
  'map.via': 'Via {hubs}.',
  'map.summary':
    'The map shows {places, plural, one {# place} other {# places}} and {routes, plural, one {# route} other {# routes}} with loads.',
  'map.summary.list': '{what}: {names}.',
  'map.summary.tours':
    'The map shows {places, plural, one {# place} other {# places}} and the tours of {vehicles, plural, one {# vehicle} other {# vehicles}}.',

  // Roads.
  'roads.basis':
    '{vehicle, select, car {Times rest on the roads of {map}, by car.} van {Times rest on the roads of {map}, by van.} other {Times rest on the roads of {map}, by a truck of {weight} t and {height} m.}}',
  'roads.needsMap': 'The map {map} is needed to work out the driving times.',
  'roads.ambiguous': 'The map has {count, plural, one {# place} other {# places}} called {name}: {towns}.',
  'roads.notFound':
    '{count, plural, =0 {The map has no town or village called {name}.} other {The map has no town or village called {name}. Similar names: {towns}.}}',
  'roads.noUsableRoad': 'The map has no road that this vehicle may use to reach {name}.',
  'roads.offRoad':
    '{name} is {km} km from the nearest usable road on this map, and may be at most {limit} km.',
  'roads.swapped':
    '{name} is {km} km from the nearest usable road on this map, and may be at most {limit} km. With its latitude and longitude swapped, it is by a road.',
  'roads.located': '{name} ({position})',
  'roads.townNear': '{name} near {near}',
  'roads.change.closed': 'Closed: {road}',
  'roads.change.slowed': 'At most {speed} km/h: {road}',
  'roads.change.timed': 'Crossing set to {minutes} min: {road}',
  'roads.guessedFerry': 'The map gives no time for a ferry, so {minutes} min is a guess: {road}.',
  'roads.placedAt': '{name} (at {town})',
  'roads.placedByName':
    '{count, plural, one {# place was found on the map by its name: {names}.} other {# places were found on the map by their names: {names}.}}',
  'roads.kmOff': '{name} ({km} km)',
  'roads.remote':
    '{count, plural, one {# place is far from a road, and its times end at that road: {names}.} other {# places are far from a road, and their times end at that road: {names}.}}',
  'roads.lostChange': 'This map has no road where one was closed or slowed, so that has no effect: {road}.',
  'roads.kind.motorway': 'Motorway',
  'roads.kind.trunk': 'Trunk road',
  'roads.kind.primary': 'Primary road',
  'roads.kind.secondary': 'Secondary road',
  'roads.kind.tertiary': 'Tertiary road',
  'roads.kind.unclassified': 'Minor road',
  'roads.kind.residential': 'Street',
  'roads.kind.living_street': 'Living street',
  'roads.kind.service': 'Service road',
  'roads.kind.track': 'Track',
  'roads.kind.ferry': 'Ferry',
  'roads.stage.reading': 'Reading the map…',
  'roads.stage.joining': 'Joining up the roads…',
  'roads.stage.opening': 'Opening the map…',
  'roads.stage.driving': 'Working out driving times…',
  'roads.file.foreign':
    '{name} is not an OpenStreetMap extract. Download the region again, in the form that ends in .osm.pbf.',
  'roads.file.cutShort': '{name} is cut short. Download it again.',
  'roads.file.damaged': '{name} is damaged. Download it again.',
  'roads.file.unsupported':
    '{name} uses {feature}, which Soonest does not read. Use a plain .osm.pbf extract.',
  'roads.file.tooLarge':
    '{name} has {megabytes, number} MB, and a map may have up to {limit, number} MB. Use an extract of a smaller region.',
  'roads.file.tooManyRoads':
    'The roads of {name} have over {limit, number} points, which is too many. Use an extract of a smaller region.',
  'roads.file.noRoads': '{name} has no roads for vehicles. It may be cut short, or be of an empty area.',
  'roads.oneMap': 'Soonest uses one map at a time. Take an extract that holds all the places.',
  'roads.renewed': 'The map has changed, so the driving times were worked out again.',
  'roads.cost.slower': '{count, plural, one {# route is slower.} other {# routes are slower.}}',
  'roads.cost.cut': '{count, plural, one {# route is cut off.} other {# routes are cut off.}}',
  'roads.cost.faster':
    '{count, plural, one {# route is faster or open again.} other {# routes are faster or open again.}}',
  'roads.cost.noRoute': 'No route’s time has changed.',
  'roads.cost.less': 'Less can be delivered than before.',
  'roads.cost.more': 'More can be delivered than before.',
  'roads.cost.same': 'The plan finishes as it did before.',
  'roads.cost.later': 'The plan finishes {by} later. It took {before} before.',
  'roads.cost.sooner': 'The plan finishes {by} sooner. It took {before} before.',
  'map.credit': '© OpenStreetMap contributors',
  'map.licence': 'Map data © OpenStreetMap contributors, under the Open Database Licence.',
  'map.key.closed': 'Closed',
  'map.key.changed': 'Slowed or timed',
  'map.key.back': 'Way back',
  'report.roads': 'Roads',
  'report.moreRoadChanges':
    '{count, plural, one {The plan lists # more road that is closed or slowed.} other {The plan lists # more roads that are closed or slowed.}}',
  'import.roadsAsTyped':
    'These times came from a map (© OpenStreetMap contributors, Open Database Licence), and now count as typed. A saved document keeps its map and closures.',
  'cli.help.roads': 'Driving times from a map:',
  'cli.help.map': 'an OpenStreetMap extract (.osm.pbf)',
  'cli.help.vehicle': 'what drives, a truck unless given',
  'cli.help.weight': 'the truck’s weight, 20 unless given',
  'cli.help.height': 'the truck’s height, 4 unless given',
  'cli.help.noTracks': 'keep off tracks',
  'cli.help.noFerries': 'take no ferries',
  'cli.help.roadSpeed': 'the speed on a kind of road, such as track=10 (repeatable)',
  'cli.help.close': 'close the stretch nearest a point (repeatable)',
  'cli.help.slow': 'slow the stretch nearest a point (repeatable)',
  'cli.help.ferry': 'set the time of the ferry nearest a point (repeatable)',
  'cli.expected.point': 'Expected a latitude and a longitude, such as 47.1412,9.5215.',
  'cli.expected.roadSpeed': 'Expected = and a speed from {least, number} to {most, number} km/h.',
  'cli.expected.crossing': 'Expected = and a time with its unit, such as 25min or 1:30.',
  'cli.expected.size': 'Expected tonnes up to 200, or metres up to 10.',
  'cli.needsMap': 'The flags on roads and vehicles need a map. Add --map FILE.',
  'cli.onlyMap': 'A map needs a list of places, or a document, beside it.',
  'cli.orMap': 'Or take the times from roads, with --map FILE.',
  'cli.mapWithLegs':
    'These times come from legs through hubs, which cannot be joined with a map. Leave out the map or the legs.',
  'cli.settleNames':
    'Give each such place its latitude and longitude, in columns with those headings, or the name that the map has.',
  'cli.roadChanged': '{change}, {metres} m from the point given.',
  'cli.noRoadAt': 'The map has no road for this vehicle within {limit, number} km of {position}.',
  'cli.noFerryAt': 'The map has no ferry for this vehicle within {limit, number} km of {position}.',
  'cli.pointSwapped': 'It has one with latitude and longitude swapped.',
  'cli.idle.speedOnRoads':
    '--speed and --detour have no effect, as the times come from a map. Use --road-speed.',
  'cli.idle.size': '--weight and --height have no effect, as they are the truck’s.',
  'cli.idle.map': 'The map has no effect, as every route is typed.',
  'command.chooseMap': 'Use a road map…',
  'source.name.road': 'Roads',
  'source.about.road': 'The quickest way on an OpenStreetMap extract (.osm.pbf).',
  'sheet.estimate.road': 'by road, {km} km',
  'sheet.foundAt': 'found by its name, at {town}',
  'welcome.valley': 'Alder Valley, with a bridge to close',
  'welcome.aboutValley': 'An invented map. Click the road under Mill Bridge.',
  'answer.guide.roads':
    'Give each supplier and consumer a quantity, and the name of its town or village, or else its coordinates. Or drop a spreadsheet that lists them.',
  'map.hintRoads': 'Click a road to close or slow it. Select a place, then drag it to move it.',
  'map.keysRoads': 'Enter clicks under the cross.',
  'map.numbered': 'Where there is room, stops are numbered in the order driven.',
  'map.dashedBack': 'The way back is dashed.',
  'map.vehicles': 'Vehicles shown',
  'map.allVehicles': 'All vehicles',
  'map.keysTours': 'V shows one vehicle.',
  'map.keysMove': 'M moves a stop.',
  'map.stop': '{truck}, stop {number, number} of {count, number}: {to} gets {load} at {arrival}.',
  'number.outOfRange': 'Expected a number from {least, number} to {most, number}.',
  'roads.ambiguousBriefly':
    'The map has {count, plural, one {# place} other {# places}} called {name}. Which is it?',
  'roads.needsPath': 'Save the map on this computer first, and drop it from there.',
  'roads.halt.missing': 'The map {map} is needed to work out the driving times, and is not where it was.',
  'roads.halt.stopped': 'You stopped the work on {map}, so the driving times are not up to date.',
  'roads.notShown':
    'The roads are not shown, as the map {map} is not open. The plan rests on the saved times.',
  'roads.retry': 'Try again',
  'roads.find': 'Find the map…',
  'roads.choose': 'Choose a map…',
  'roads.noMap': 'None yet',
  'roads.offer.title': 'These places need a map',
  'roads.offer.byName':
    'With a road map, Soonest finds each town by its name and works out the driving times. Or type each place’s coordinates.',
  'roads.offer.instead': 'Or take the times from a road map.',
  'roads.whereFrom':
    'Download your region once as an .osm.pbf file, for example from download.geofabrik.de, and drop it here.',
  'roads.swapAll': '{count, plural, one {Swap # place} other {Swap all # places}}',
  'roads.placeOnMap': 'Put it on the map',
  'roads.whereIs': 'Where is {name}?',
  'roads.candidate': '{number, number}. {town}',
  'roads.click': 'Click where it is.',
  'roads.clickOrChoose': 'Choose one, or click where it is.',
  'roads.close': 'Close this road',
  'roads.reopen': 'Reopen',
  'roads.reset': 'Reset',
  'roads.set': 'Set',
  'roads.slowTo': 'Slow to, in km/h',
  'roads.crossingMinutes': 'Crossing, in minutes',
  'roads.vehicle': 'Vehicle',
  'roads.vehicle.car': 'Car',
  'roads.vehicle.van': 'Van',
  'roads.vehicle.truck': 'Truck',
  'roads.weight': 'Weight in t',
  'roads.height': 'Height in m',
  'roads.badSize': 'Expected a weight of up to 200 t, and a height of up to 10 m.',
  'roads.useTracks': 'Use tracks',
  'roads.useFerries': 'Use ferries',
  'roads.speeds': 'Speeds in km/h',
  'roads.aboutSpeeds':
    'Left empty, a road is driven at four fifths of its speed limit, or at the speed in grey if the map has none.',
  'roads.notNow': 'Not now',
  'roads.ferryBetween': '{one} – {other}',
  'roads.otherRegion': 'Most places are not on this map. It may be of another region.',
  'roads.overTracks':
    '{count, plural, one {# route runs over more than {km, number} km of tracks, which may be rough or impassable: {routes}.} other {# routes run over more than {km, number} km of tracks, which may be rough or impassable: {routes}.}}',
  'export.noRoads': 'The map was not at hand, so loads are drawn as straight lines.',
  'terminal.progress': '{stage} {share, number, percent}',
  'cli.namesNeedMap':
    'These places have names and no times or coordinates. Add --map FILE to find them on a map.',
  'cli.moreOffRoad':
    '{count, plural, one {# more place is too far from a road.} other {# more places are too far from a road.}}',
  'roads.besideTyped':
    '{count, plural, one {# route is typed, and keeps its time.} other {# routes are typed, and keep their times.}} The map fills only the rest. Undo takes it off again.',
  'source.dropsRoads': 'The map, its times and the closures will be removed. Typed times stay.',
  'help.roads':
    'For driving times, drop a <b>road map</b> on the window: an OpenStreetMap extract that ends in .osm.pbf. Towns are then found by their names, and a click on the Map tab closes a road.',

  // Trucks.
  'fleet.needsTimes': 'Trucks can be scheduled only on times, and this table holds none.',
  'fleet.tooManyTrucks':
    '{name} has over {limit, number} trucks. Leave the cell empty for as many as are needed.',
  'fleet.noSizes': 'The trucks have no size. Say how much one takes.',
  'fleet.noSize': '{name} has trucks and no truck size.',
  'fleet.unitTooLarge':
    'One unit of {product} takes {size}, and the largest truck where it is in stock holds {largest}.',
  'fleet.noTrucks': '{name} has stock that is needed, and no trucks. Give it a truck, or set its stock to 0.',
  'fleet.trucksTooSmall': '{name} has stock that is needed, and one unit does not fit its trucks.',
  'fleet.tooFine':
    'The quantities and sizes have too many digits between them to be packed exactly. Round the sizes.',
  'fleet.tooManyTrips':
    'These loads need {count, number} trips, and a schedule may have up to {limit, number}. Check that the truck size is in the unit of the product.',
  'field.trucks': 'Trucks',
  'field.truckSize': 'Truck size',
  'field.opens': 'Opens',
  'field.unloading': 'Unloading',
  'field.phone': 'Phone',
  'sheet.field.trucks': 'Trucks',
  'sheet.field.truckSize': 'Truck size',
  'sheet.field.opens': 'Opens',
  'sheet.field.unloading': 'Unloading',
  'sheet.heading.trucks': 'Trucks',
  'sheet.heading.truckSize': 'Truck size',
  'sheet.heading.opens': 'Opens after',
  'sheet.heading.unloading': 'Unloading',
  'sheet.heading.phone': 'Phone',
  'sheet.heading.vehicle': 'Vehicle',
  'sheet.note.trucks': 'Leave it empty for as many trucks as are needed.',
  'sheet.note.truckSize':
    'What one truck takes, in the unit of the product. Leave it empty for the size under Trucks….',
  'sheet.note.opens':
    'The earliest time at which a truck can unload here. 08:00-12:00 also fills the due time.',
  'sheet.note.unloading': 'How long a truck stands here. Leave it empty for the time under Trucks….',
  'sheet.onTour': 'on a tour',
  'cell.expected.trucks': 'expected a whole number of trucks, or nothing for as many as are needed.',
  'cell.expected.truckSize': 'expected a size above 0, such as 12 or 7.5.',
  'cell.bad.partOfTruck': '{text} is no whole number of trucks.',
  'cell.bad.severalWindows': '{text} holds more than one span of hours; expected one, such as 08:00-12:00.',
  'cell.bad.unlikeLoads':
    '{text} is in {unit}, which cannot be set against loads in {common}. Give the capacity in the unit of the loads, or give each product its size in {unit}.',
  'cell.bad.noHours':
    '{text} cannot be read as hours; expected a span such as 08:00-12:00, "from 08:00", "until 12:00" or "24h".',
  'import.read.trucks': 'trucks from {ranges}',
  'import.read.truckSize': 'truck sizes from {ranges}',
  'import.read.opens': 'opening times from {ranges}',
  'import.read.unloading': 'unloading times from {ranges}',
  'import.read.phone': 'phone numbers from {ranges}',
  'import.read.states': '{count, plural, one {the state of # place} other {the states of # places}}',
  'import.read.vehicles': '{count, plural, one {# vehicle} other {# vehicles}}',
  'import.fleetFault': '{fault} The plan does not need it, but a schedule does.',
  'fleet.truckAt': '{name}, truck {truck}',
  'fleet.claim.best':
    '{tours, select, true {No schedule with tours is faster.} other {No schedule with one stop a trip is faster.}}',
  'fleet.claim.bestOfLate':
    '{tours, select, true {No schedule with tours is less late, and none as punctual is faster.} other {No schedule with one stop a trip is less late, and none as punctual is faster.}}',
  'fleet.claim.fastestButLate':
    '{tours, select, true {No schedule with tours is faster, but another may be less late.} other {No schedule with one stop a trip is faster, but another may be less late.}}',
  'fleet.claim.bound':
    '{tours, select, true {No schedule with tours can finish before {time}.} other {No schedule with one stop a trip can finish before {time}.}}',
  'fleet.claim.found':
    '{tours, select, true {This is the best schedule found with tours.} other {This is the best schedule found with one stop a trip.}}',
  'fleet.claim.leastDriving':
    '{tours, select, true {These tours aim for the least driving.} other {This schedule aims for the least driving with one stop a trip.}}',
  'fleet.enough': 'With enough trucks, {time}.',
  'fleet.enough.withoutLoading': 'With enough trucks, {time}, not counting loading.',
  'fleet.lateTitle': 'Late',
  'fleet.late': '{name} gets {load} at {arrival}, {span} late: it is due at {due}. {truck} brings it.',
  'fleet.isLast': 'last',
  'fleet.handling': 'Loading takes {loading}, and unloading {unloading}.',
  'fleet.noHandling': 'No time is allowed for loading or unloading.',
  'fleet.nearlyEmptyTitle': 'Nearly empty',
  'fleet.nearlyEmpty':
    '{from} to {to}: {count, plural, one {the truck} other {the last of # trucks}} is {percent}% full.',
  'fleet.unlikeUnits':
    '{names} are in different units and have no sizes, so one unit of each takes the same room in a truck. Give each its size.',
  'fleet.someSizeless':
    '{count, plural, one {{names} has no size, so one unit counts as 1 towards the truck size.} other {{names} have no sizes, so one unit of each counts as 1 towards the truck size.}} Other products have sizes.',
  'fleet.unlimitedAt':
    '{count, plural, one {{names} has no number of trucks, and so uses as many as it needs.} other {{names} have no number of trucks, and so use as many as they need.}}',
  'fleet.manyTrips':
    'One truck makes {count, number} trips. Check that the truck size is in the unit of the product.',
  'fleet.longHandling':
    'Loading or unloading takes {time} on each trip. If you mean minutes, write the unit, as in 20min.',
  'fleet.byClock': 'It starts at {start}, and the last load arrives at {finish}.',
  'import.guess.truckSizeUnit':
    'A truck size is in {unit}, so all sizes and quantities were taken to be in {unit}.',
  'import.guess.degrees': '{x} was read as the longitude and {y} as the latitude, in degrees.',
  'import.rounded': '{text} was rounded to {rounded}. Every quantity is rounded to six decimal places.',
  'import.kinds.title': 'What each sheet holds',
  'import.kinds.of': 'What {name} holds',
  'import.kinds.takenFor': 'Read as',
  'import.kinds.asks': 'needs an answer',
  'import.kinds.unused': 'This sheet is not used. What does it hold?',
  'import.kinds.about':
    '{kind, select, suppliers {Depots or warehouses, one to a row} consumers {Customers, one to a row, with what each needs} places {Depots and customers in one list} orders {Order lines, which are added up} stock {What each depot has} vehicles {Trucks or vans, with what each can take} routes {From, to, and a time or a distance} legs {Routes that lead through hubs} hubs {Where loads change legs, and how long that takes} goods {Products, with their units or sizes} other {Suppliers down, and consumers across}}',
  'import.fields.title': 'Which column is which',
  'import.fields.unused':
    '{count, plural, one {The column {headings} is not used.} other {The columns {headings} are not used.}}',
  'import.fields.several': '{count, plural, one {# column} other {# columns}}',
  'import.fields.choose': 'Choose…',
  'import.fields.none': 'none',
  'import.fields.more': 'More fields',
  'import.fields.fewer': 'Fewer fields',
  'import.fields.ask':
    '{role, select, suppliers {Which column names the supplier?} consumers {Which column names the consumer?} supply {Which column is the stock?} demand {Which column is the quantity?} current {Which column is the quantity?} vehicles {Which column names the vehicle?} capacity {Which column is the capacity?} goods {Which column names the product?} time {Which column is the travel time?} latitude {Which column is the latitude?} longitude {Which column is the longitude?} other {Which column holds this?}}',
  'import.kind.suppliers': 'Suppliers',
  'import.kind.consumers': 'Consumers',
  'import.kind.places': 'Places',
  'import.kind.orders': 'Orders',
  'import.kind.stock': 'Stock',
  'import.kind.vehicles': 'Vehicles',
  'import.kind.routes': 'Routes',
  'import.kind.legs': 'Legs',
  'import.kind.hubs': 'Hubs',
  'import.kind.goods': 'Products',
  'import.kind.table': 'Table of times',
  'import.kind.skip': 'Not used',
  'import.role.name': 'Name',
  'import.role.quantity': 'Quantity',
  'import.role.shift': 'Shift, from–to',
  'import.role.hours': 'Opening hours',
  'import.role.vehicles': 'Vehicle',
  'import.role.count': 'How many',
  'import.role.id': 'Code',
  'import.role.status': 'Status',
  'import.role.available': 'Available',
  'import.role.cancelled': 'Cancelled',
  'import.role.mode': 'Mode',
  'import.role.hub': 'Hub',
  'import.role.handling': 'Handling time',
  'import.role.unit': 'Unit',
  'import.role.size': 'Size',
  'import.role.depot': 'Depot',
  'import.role.capacity': 'Capacity',
  'import.role.shiftStart': 'Shift start',
  'import.role.shiftEnd': 'Shift end',
  'import.role.driver': 'Driver',
  'import.noSuchColumn': '{sheet} has no column {heading}. Its headings are {headings}.',
  'import.status.applied':
    '{count, plural, one {row {rows} does not count, as {column} says {marks}.} other {rows {rows} do not count, as {column} says {marks}.}}',
  'import.status.question':
    '{count, plural, one {{column} says {mark} in row {rows}. Does that row count?} other {{column} says {mark} in rows {rows}. Do those rows count?}}',
  'import.status.counts': 'Rows marked {mark} count',
  'import.status.doesNotCount': 'Rows marked {mark} do not count',
  'import.status.allCount': 'Every row counts, whatever {column} says',
  'import.guess.truckloads': 'no other table has stock, so {column} was read as the supply, in truckloads.',
  'import.days.question': '{column} has several dates ({days}). Which orders are to be planned?',
  'import.days.one': 'Only those for {day}',
  'import.days.all': 'All of them together',
  'import.status.noStates':
    '{column} says {marks}. None of that is known to take a row out, so every row counts.',
  'import.guess.unnamedVehicles': 'no column names the vehicles, so they were numbered.',
  'import.guess.shortShift':
    '{cell}: the shift from {start} to {end} was read as times after the start, which leaves too little time for a trip. If hours of the clock are meant, write them as 07:00.',
  'import.status.unknownPlace': '{name} is marked as closed, but no other table has that name.',
  'import.status.switchedOff':
    '{count, plural, one {{column} says {marks} in row {rows}, so what that row names is switched off.} other {{column} says {marks} in rows {rows}, so what those rows name is switched off.}}',
  'import.status.zeroed':
    '{count, plural, one {{column} says {marks} in row {rows}, so its quantity counts as 0.} other {{column} says {marks} in rows {rows}, so their quantities count as 0.}}',
  'import.status.closed':
    '{count, plural, one {{column} says {marks} in row {rows}, so that route is closed.} other {{column} says {marks} in rows {rows}, so those routes are closed.}}',
  'import.namesakes': 'places of one name were told apart as {names}.',
  'import.collections': '{column} holds quantities to collect. Only deliveries are planned.',
  'import.linesWithoutQuantity':
    '{count, plural, one {{cells} has no quantity, so that line counts as 0.} other {{cells} have no quantity, so those lines count as 0.}}',
  'import.askFor.column': '{column}: {values}',
  'import.askFor.none': 'None of them',
  'import.askFor.vehicles': 'None: it is a list of vehicles',
  'import.askFor.field':
    '{role, select, suppliers {Which column names the suppliers?} consumers {Which column names the consumers?} vehicles {Which column names the vehicles?} supply {Which column is the stock?} capacity {Which column is the capacity?} time {Which column is the travel time?} latitude {Which column is the latitude?} other {Which column is the quantity?}}',
  'import.hasEnough':
    '{count, plural, one {No stock is given for {names}, so it was given enough for the whole demand.} other {No stock is given for {names}, so each was given enough for the whole demand.}}',
  'import.missing.side':
    '{side, select, suppliers {There are consumers, and no suppliers. Add a list such as depot, latitude, longitude, or a row called "Depot".} other {There are suppliers, and no consumers. Add a list such as customer, demand, latitude, longitude.}}',
  'import.missing.end':
    '{side, select, suppliers {These routes do not say where they start. Add a column headed "From", with the supplier of each.} other {These routes do not say where they end. Add a column headed "To", with the consumer of each.}}',
  'import.missing.names': '{column} is empty; expected a name on each row.',
  'import.missing.places':
    'There are no suppliers and no consumers. Add a list of each, or give this as an update of a problem that has them.',
  'import.capacity.converted':
    'the capacities in {column} were converted from {unit} to {common}, the unit of the loads.',
  'import.capacity.assumed':
    'the capacities in {column} are in {unit}, and the loads were taken to be in {unit} too. If they are not, give each product its size in {unit}.',
  'import.hours.firstSpan': '{text} holds more than one span of hours, and only the first is kept.',
  'import.hours.anyDay':
    '{text} names days of the week. Such hours are taken to hold on the day that is planned, whichever it is.',
  'import.truckSize.converted':
    'The truck sizes were converted from {unit} to {common}, the unit of the loads.',
  'import.truckSize.unlike':
    'The truck sizes are in {unit}, which cannot be set against loads in {common}, and were taken as they are. Give each product its size in {unit}.',
  'fleet.needed': 'Trucks needed',
  'fleet.used': 'Trucks used',
  'fleet.trips': 'Trips',
  'fleet.totalKm': 'km there and back',
  'fleet.truckCount': '{count, plural, one {# truck} other {# trucks}}',
  'fleet.stage': 'Improving the schedule',
  'fleet.heading.truck': 'Truck',
  'fleet.heading.start': 'Starts',
  'fleet.heading.departure': 'Leaves',
  'fleet.heading.arrival': 'Arrives',
  'fleet.heading.back': 'Back',
  'fleet.heading.stop': 'Stop',
  'fleet.aboutShipments':
    'Shipments by supplier, each with the arrival of its last trip. {mark} marks those that arrive last.',
  'fleet.sheet.name': "Driver's sheet",
  'fleet.sheet.driver': 'Driver',
  'fleet.sheet.day': '{figures}, from {start} to {back}.',
  'fleet.sheet.departures': '{count, plural, one {# departure.} other {# departures, in order.}}',
  'fleet.sheet.needs': 'It takes {count, plural, one {# truck} other {# trucks}}.',
  'fleet.sheet.due': 'Due at {due}',
  'fleet.sheet.late': '{span} late: due at {due}',
  'fleet.sheet.sameTrip': '{name}, the same trip',
  'fleet.sheet.depot': 'Loads at {name}.',
  'fleet.sheet.opens': 'Open from {opens}',
  'fleet.sheet.unloading': 'Unloading takes {time}',
  'fleet.sheet.shift':
    '{given, select, both {Shift: {start} to {end}.} start {Shift starts: {start}.} other {Shift ends: {end}.}}',
  'fleet.sheet.openUntil': 'Open from {opens} to {due}',
  'fleet.sheet.wait': 'You are {span} early: wait until it opens',
  'fleet.sheet.lastStopFirst': 'Load each trip from the top of its list: the last stop goes in first.',
  'export.noDriverSheets': "There is no driver's sheet to print: no truck makes a trip.",
  'export.name.drivers': "Drivers' sheets",
  'export.about.drivers': 'A page for each truck',
  'export.name.schedule': 'The schedule',
  'export.afterSearch': 'The schedule is still being improved. That will be finished first.',
  'export.noneRevised':
    'There is no revised sheet to print: no vehicle’s day has changed since the sheets were handed out.',
  'export.gpx.needsSchedule':
    "GPX holds the vehicles' trips, so it needs a schedule. Give the suppliers trucks, or list the vehicles.",
  'export.gpx.noTrips': 'No GPX was written: there is no trip to drive.',
  'export.gpx.unlocated':
    'No GPX was written, for want of coordinates. Give a latitude and a longitude for {names}.',
  'export.gpx.noTracks': 'The map was not at hand, so the GPX has the stops and no tracks along the roads.',
  'export.gpx.title': '{title} · {vehicle}',
  'export.gpx.stop': 'Stop {number, number} · {time} · {load}',
  'export.gpx.leaves': 'Departure: {time}',
  'export.gpx.back': 'Back: {time}',
  'export.gpx.gaps':
    '{count, plural, one {The track of # trip has} other {The tracks of # trips have}} a gap in the GPX, where a time was typed or the map has no road.',
  'export.files': 'Files',
  'export.files.one': 'One file for all vehicles',
  'export.files.each': 'A file for each vehicle',
  'export.doneEach': 'Exported {count, plural, one {# file} other {# files}} to {folder}.',
  'cli.command.schedule': 'make a schedule for the trucks that each supplier has',
  'cli.help.truckSize': 'what a truck takes, for suppliers with no size of their own',
  'cli.help.loading': 'the time that loading takes on each trip',
  'cli.help.unloading': 'the time that unloading takes on each trip',
  'cli.help.as':
    'what a file or sheet holds, such as fleet.csv=vehicles or week.xlsx!Notes=skip (repeatable)',
  'cli.help.column':
    "what a list's column holds, such as Pallets=quantity or orders.csv!Kund=consumer (repeatable)",
  'cli.help.unknown': 'what becomes of names in an update that the problem does not have',
  'cli.help.tours': 'let a trip make several stops',
  'cli.help.noTours': 'make one stop a trip, whatever the document says',
  'cli.help.aim': 'what matters first, the finish or the driving',
  'cli.help.currentSchedule':
    "today's own tours, to time, mend and compare: vehicle,to, or an exported schedule",
  'cli.help.now': 'the time of day: trips that have left stay, and no other starts earlier',
  'cli.help.afresh': 'search anew, whatever schedule the document keeps',
  'cli.expected.truckSize': 'Expected a size above 0, in the unit of the product, such as 12.',
  'cli.expected.kind':
    'Expected a file or sheet and its kind, such as fleet.csv=vehicles or week.xlsx!Notes=skip. The kinds are {kinds}.',
  'cli.expected.column':
    'Expected a heading and its role, such as Pallets=quantity or orders.csv!Kund=consumer. The roles are {roles}.',
  'cli.expected.now':
    'Expected a time by the clock such as 10:30, or after the start such as +4:30 or 90min.',
  'cli.fleetIgnored':
    'This is the plan for as many trucks as are needed. For the trucks that the suppliers have, use soonest schedule.',
  'cli.noFleet':
    'No supplier has a number of trucks, so each has as many as it needs. Give the suppliers a column headed "trucks".',
  'cli.takenFor':
    '{kind, select, suppliers {{files} {count, plural, one {was} other {were}} taken for suppliers.} consumers {{files} {count, plural, one {was} other {were}} taken for consumers.} places {{files} {count, plural, one {was} other {were}} taken for places.} orders {{files} {count, plural, one {was} other {were}} taken for orders.} stock {{files} {count, plural, one {was} other {were}} taken for stock.} vehicles {{files} {count, plural, one {was} other {were}} taken for vehicles.} routes {{files} {count, plural, one {was} other {were}} taken for routes.} legs {{files} {count, plural, one {was} other {were}} taken for legs.} hubs {{files} {count, plural, one {was} other {were}} taken for hubs.} goods {{files} {count, plural, one {was} other {were}} taken for goods.} table {{files} {count, plural, one {was} other {were}} taken for a table of times.} other {{files} {count, plural, one {was} other {were}} not used.}}',
  'cli.remedy': 'These flags would most likely mend it:',
  'cli.withChange': '{message} (To change that, add {flags})',
  'cli.noSuchTable': '{name} is none of the files or sheets that were given: {names}.',
  'cli.noSuchHeading': '--column names the heading {heading}, which no file has.',
  'cli.nearestHeadings': 'The nearest: {nearest}.',
  'cli.lettersNeedFile':
    'There are several files, so say whose column {letters} is meant: --column FILE!{letters}=ROLE.',
  'cli.onlyForSheets': '--as and --column describe spreadsheets, and none was given.',
  'cli.unknown.offer': 'To bring in new names, add --unknown add. To leave them out, add --unknown skip.',
  'cli.unknown.added':
    '{side, select, suppliers {{count, plural, one {A new supplier was added: {names}.} other {# new suppliers were added: {names}.}}} other {{count, plural, one {A new consumer was added: {names}.} other {# new consumers were added: {names}.}}}}',
  'cli.unknown.skipped': 'Unknown names were left out: {names}.',
  'cli.unknown.isLike': '{name} may be a slip: the problem already has {nearest}.',
  'cli.unknown.noTimes':
    '{names} {count, plural, one {has} other {have}} no travel times, so nothing can go to or from there. {needs, select, coordinates {Give a latitude and a longitude in the update.} other {Give the times in another --update, with the columns from, to and time.}}',
  'cli.sayWhatItIs': 'To say what a file or a column holds, add --as FILE=KIND or --column HEADING=ROLE.',
  'cli.moreCoordinates':
    '{count, plural, one {There is # more fault in the coordinates.} other {There are # more faults in the coordinates.}}',
  'cli.now.needsStart':
    '--now {time} is by the clock, so it needs --start, with a date if it has one itself.',
  'cli.now.beforeStart':
    '--now {time} is before the start at {start}. Write a time after the start as +2:30, and one on the next day as "02:30 +1".',
  'cli.now.needsSchedule':
    '--now needs the schedule that is being driven: give --current FILE, or a document that was saved with its schedule.',
  'cli.now.is':
    '{count, plural, =0 {The time is {time}, and no trip has left.} one {The time is {time}. # trip has left, and stays as it is.} other {The time is {time}. # trips have left, and stay as they are.}}',
  'cli.now.untimed': 'A trip that has left cannot be timed, so the rest of the day cannot be planned.',
  'cli.current.untimed': 'Yours cannot be timed, as they take a way that has no time.',
  'cli.current.moved':
    '{count, plural, =0 {No stop moves to another vehicle.} one {# stop moves to another vehicle.} other {# stops move to another vehicle.}}',
  'cli.current.faults': 'Faults of the current schedule',
  'cli.current.changes': 'What changes for each driver',
  'cli.scheduleFaults':
    '{count, plural, one {DO NOT DRIVE THIS AS IT IS: the schedule has a fault} other {DO NOT DRIVE THIS AS IT IS: the schedule has # faults}}',
  'cli.scheduleFault': 'The schedule has a fault. {fault}',
  'plan.change.trucks': 'One more truck at {name}',
  'tab.trucks': 'Schedule',
  'tab.vehicles': 'Vehicles',
  'command.showTrucks': 'Schedule',
  'command.editTrucks': 'Trucks…',
  'command.showFleet': 'Trucks and their sizes',
  'command.showVehicles': 'Vehicles',
  'command.listVehicles': 'List the vehicles',
  'command.addVehicle': 'Add vehicle',
  'command.switchVehicle': 'Switch vehicle off',
  'command.deleteVehicle': 'Delete vehicle',
  'command.showHours': 'Opening hours and unloading',
  'command.stopEarlier': 'Move stop earlier',
  'command.stopLater': 'Move stop later',
  'command.stopUp': 'Move stop to the previous vehicle',
  'command.stopDown': 'Move stop to the next vehicle',
  'command.tripEarlier': 'Move trip earlier',
  'command.tripLater': 'Move trip later',
  'command.tripUp': 'Move trip to the previous vehicle',
  'command.tripDown': 'Move trip to the next vehicle',
  'command.moveTo': 'Move to…',
  'command.pinStop': 'Pin stop',
  'command.pinTrip': 'Pin trip',
  'command.pinAll': 'Pin all stops',
  'command.unpinAll': 'Clear all pins',
  'command.improveRest': 'Improve the rest',
  'command.startAfresh': 'Start afresh',
  'command.setNow': 'Time now…',
  'command.breakDown': 'Vehicle broke down…',
  'command.printRevised': 'Print the revised sheets',
  'command.loadTours': 'Compare with my own tours…',
  'command.forgetTours': 'Stop comparing',
  'fleet.dialog.title': 'Trucks',
  'fleet.dialog.size': 'Truck size',
  'fleet.dialog.sizeHint':
    'What one truck takes, in the unit of the product. With only this, the plan says how many trucks it needs.',
  'fleet.dialog.productHint':
    'One unit of any product counts as 1, unless you give it a size under Products.',
  'fleet.dialog.each': 'Trucks at each supplier',
  'fleet.dialog.eachHint':
    'With a number of trucks, the answer is a schedule. The Suppliers tab takes a number and a size for each.',
  'fleet.dialog.asNeeded': 'as many as needed',
  'fleet.dialog.asListed': 'as on the Suppliers tab',
  'fleet.dialog.loading': 'Loading takes',
  'fleet.dialog.unloading': 'Unloading takes',
  'fleet.dialog.noTime': 'no time',
  'fleet.dialog.list': 'List the vehicles',
  'fleet.dialog.listHint': 'A list gives each vehicle its own name, capacity, shift and driver.',
  'fleet.dialog.listed': 'The vehicles and their capacities are on the Vehicles tab.',
  'fleet.dialog.aim': 'Aim',
  'fleet.dialog.stops': 'Stops on a trip',
  'fleet.dialog.stops.one': 'One',
  'fleet.dialog.stops.several': 'Several',
  'productsDialog.size': 'Size in a truck',
  'productsDialog.sizeOf': 'Room that one unit of product {number} takes in a truck',
  'fleet.stopped': 'Stopped. This is the best schedule so far.',
  'fleet.goOn': 'Go on',
  'fleet.showTrucks': 'Show the schedule',
  'fleet.giveSize': 'Give a truck size…',
  'fleet.noSchedule': 'No schedule yet',
  'fleet.improve.none': 'One more truck at any supplier gave no faster schedule.',
  'fleet.improve.noneLikely': 'One more truck at the busiest suppliers gave no faster schedule.',
  'fleet.ofPlanAlone': 'This is about the plan with enough trucks, not about the schedule.',
  'fleet.withinIgnored':
    'The limit of {time} only decided what to deliver, as if there were enough trucks. The schedule does not keep to it.',
  'fleet.notCompared': 'A schedule is not compared with the current plan, and does not stay close to it.',
  'fleet.chart': "The trucks' trips",
  'fleet.chart.isLate': 'It misses the due time.',
  'fleet.byLastTrip': 'Each shipment counts when its last trip arrives.',
  'fleet.chart.hint': 'Choose a stop with a click or the arrow keys.',
  'fleet.chart.none': 'There is no schedule to show.',
  'fleet.chart.row': 'Truck {truck}',
  'fleet.chart.supplier': '{name} · {count, plural, one {# truck} other {# trucks}}',
  'fleet.chart.trip':
    '{truck}: {load} to {to}. Loads at {start}, leaves at {departure}, arrives at {arrival}, back at {back}.',
  'fleet.chart.shift':
    '{given, select, both {Shift: {start} to {end}.} start {Shift starts: {start}.} other {Shift ends: {end}.}}',
  'fleet.chart.waits': 'Waits {span} for it to open.',
  'fleet.chart.stop':
    '{truck}, stop {number, number} of {count, number}: {to} gets {load}. Drives {driving}, arrives at {arrival}, leaves at {leaves}.',
  'fleet.chart.firstStop': 'The trip loads from {start} to {departure}.',
  'fleet.chart.lastStop': 'Then back at the depot at {back}.',
  'fleet.chart.day': '{figures}. Back at {back}.',
  'fleet.phase.loading': 'Loading',
  'fleet.phase.driving': 'Driving',
  'fleet.phase.unloading': 'Unloading',
  'fleet.phase.back': 'Way back',
  'fleet.phase.waiting': 'Waiting',
  'fleet.phase.shift': 'Shift',
  'fleet.opensAfterDue': '{name} opens at {opens}, after it is due at {due}.',
  'fleet.noVehicleAt':
    '{count, plural, one {{names} has no vehicle that runs, and so sends nothing.} other {{names} have no vehicles that run, and so send nothing.}}',
  'fleet.listDecides':
    "The list of vehicles is the whole fleet, so the suppliers' numbers of trucks and truck sizes are not used.",
  'fleet.nothingMovable':
    '{lack, select, shift {No shift has room for any trip.} depot {No supplier with a vehicle has stock that can be delivered.} other {No vehicle has both stock at its depot and room in its shift.}}',
  'fleet.handling.orOwn':
    'Loading takes {loading}, and unloading {unloading} where a consumer has no time of its own.',
  'fleet.oneStopOnly': 'Each trip makes one stop. {reason}',
  'fleet.longDay':
    '{count, plural, =1 {{name} works for {span}, which is over {limit, number} hours. List it with a shift end, or add trucks.} other {# trucks work for over {limit, number} hours, and {name} for {span}. List them with shift ends, or add trucks.}}',
  'fleet.driving': 'Driving',
  'fleet.warningsTitle': 'Take note',
  'fleet.drivingTime': 'Time at the wheel',
  'fleet.stops': 'Stops',
  'fleet.dayInFigures':
    '{trips, plural, one {# trip} other {# trips}}, {stops, plural, one {# stop} other {# stops}}, {driven} of driving',
  'fleet.waits': 'after a wait of {span}',
  'fleet.lateBy': '{span} late',
  'fleet.tour.loadsAt': 'Trip {number, number}: loads at {name}',
  'fleet.tour.backAt': 'Back at {name}',
  'fleet.tour.title': '{name} · trip {number, number} of {count, number}',
  'fleet.tour.loading':
    '{takesTime, select, true {Load: {load}. Loading starts at {start}, and the truck leaves at {departure}.} other {Load: {load}. The truck leaves at {departure}.}}',
  'fleet.report.vehicles': 'Vehicles',
  'fleet.gain.more': 'With several stops a trip, the shifts have room for more of the orders.',
  'fleet.gain.lessLate':
    '{isOnTime, select, true {With several stops a trip, nothing is late.} other {With several stops a trip, the loads are less late.}}',
  'fleet.gain.sooner':
    '{isSure, select, true {With several stops a trip, it finishes in {time} or sooner, not {before}.} other {With several stops a trip, it can finish in {time}, not {before}.}}',
  'fleet.gain.shorter': 'With several stops a trip, the driving can be {driven}, not {before}.',
  'fleet.list.onMap': 'Show on the map',
  'fleet.list.stop': 'Stop',
  'fleet.list.load': 'Load',
  'fleet.list.driving': 'Drives',
  'fleet.list.waiting': 'Waits',
  'fleet.list.arrival': 'Arrives',
  'fleet.list.leaves': 'Leaves',
  'fleet.list.loads': 'Loads at {name} from {time}',
  'fleet.list.back': 'Back at {name}',
  'fleet.list.late': '{time}, late',
  'fleet.aim.soonest': 'The earliest finish',
  'fleet.aim.driving': 'The least driving',
  'fleet.offer.tours': 'Several stops on a trip',
  'fleet.offer.shifts': 'Shifts longer by {span}',
  'fleet.offer.vehicle': 'One more vehicle at {name}, like {model}',
  'fleet.offer.driving': '{span} of driving',
  'fleet.offer.later': 'Finishing {span} later <b>saves {driven}</b>',
  'fleet.offer.noLater': 'Aiming for the least driving finishes no later, and <b>saves {driven}</b>',
  'fleet.offer.sooner': 'Driving {driven} more <b>finishes {span} sooner</b>',
  'fleet.offer.soonerFree':
    'Aiming for the earliest finish drives no more, and <b>finishes {span} sooner</b>',
  'fleet.offer.room':
    '{count, plural, =0 {{change}: <b>room for all</b>, and finishes in {time}} one {{change}: <b>room for all but # consumer</b>, and finishes in {time}} other {{change}: <b>room for all but # consumers</b>, and finishes in {time}}}',
  'fleet.offer.late':
    '{count, plural, =0 {{change}: <b>nothing is late</b>, and finishes in {time}} one {{change}: <b>finishes in {time}</b>, with # consumer served late} other {{change}: <b>finishes in {time}</b>, with # consumers served late}}',
  'fleet.offer.gain': '{change}: <b>finishes in {time}</b>, driving {driven}',
  'fleet.offer.faster': '{change}: <b>finishes in {time}</b>',
  'fleet.offer.lookingForRoom': 'Looking for what would help…',
  'fleet.offer.noRoom': 'Neither longer shifts nor one more vehicle delivered more.',
  'fleet.offer.needsMap': 'Several stops on a trip may be faster. Open the map {map} to find out.',
  'fleet.minOutsideShifts':
    'No schedule was found in which the shifts have room for the min from {from} to {to}. Lower it, lengthen a shift or add a vehicle.',
  'fleet.surplusUnderWay':
    'A trip that has left carries more for {name} than is now ordered: {load} too much. Tell the driver.',
  'help.trucks':
    'Under <b>Table, Trucks…</b> give a truck size and the trucks that there are. The answer is then a schedule, with a sheet for each driver. With coordinates or a map, a trip can make several stops.',
  'help.inSchedule': 'In the Schedule tab and on the map',
  'vehicleList.name': 'Vehicle',
  'vehicleList.depot': 'Depot',
  'vehicleList.capacity': 'Capacity',
  'vehicleList.shiftStart': 'Shift start',
  'vehicleList.shiftEnd': 'Shift end',
  'vehicleList.driver': 'Driver',
  'vehicleList.back': 'Back',
  'vehicleList.switchOff': 'Switch off',
  'vehicleList.delete': 'Delete',
  'vehicleList.note.name': 'A name or a number plate.',
  'vehicleList.note.depot': 'The supplier at which the vehicle loads.',
  'vehicleList.note.capacity': 'What the vehicle takes, in the unit of the product.',
  'vehicleList.note.shift': 'A time after the start, a time of day, or the whole shift, such as 06:00-14:00.',
  'vehicleList.note.driver': "The name for the driver's sheet.",
  'vehicleList.fromTrucks':
    "{count, plural, one {The suppliers' truck is now a vehicle in this list.} other {The suppliers' # trucks are now vehicles in this list.}}",
  'vehicle.standIn': 'Vehicle {number}',
  'vehicle.extra': 'Extra vehicle {number}',
  'vehicle.withDriver': '{name} ({driver})',
  'vehicle.cell.name': 'Vehicle {name}',
  'vehicle.cell.depot': 'Depot of {name}',
  'vehicle.cell.capacity': 'Capacity of {name}',
  'vehicle.cell.shiftStart': 'Shift start of {name}',
  'vehicle.cell.shiftEnd': 'Shift end of {name}',
  'vehicle.cell.driver': 'Driver of {name}',
  'vehicle.fault.noneRuns': 'Every vehicle is switched off, or its depot is. Switch one on.',
  'vehicle.fault.duplicateName': '{name} is the name of both vehicle {first} and vehicle {second}.',
  'vehicle.fault.noDepot': '{name} has no depot. Name the supplier at which it loads.',
  'vehicle.fault.misspeltDepot':
    'The depot of {name} is {depot}, and no supplier has that name. Nearest in spelling: {names}.',
  'vehicle.fault.unknownDepot':
    'The depot of {name} is {depot}, and no supplier has that name. The table has {names}.',
  'vehicle.fault.noCapacity': '{name} has no capacity. Say how much it takes.',
  'vehicle.fault.shiftBackwards': 'The shift of {name} ends at {end}, before it starts at {start}.',
  'vehicle.fault.shiftOverNight':
    'The shift of {name} ends at {end}, before it starts at {start}. For the next day, write {end} +1.',
  'vehicle.fault.tooMany': '{name} has over {limit, number} vehicles, which is the most for one depot.',
  'vehicle.fault.tooSmall':
    '{name} holds {capacity}, and one unit of {product} takes {size}. Correct the capacity, or switch the vehicle off.',
  'vehicle.fault.committed': '{route} must carry {load}, but {name} has no vehicle.',
  'records.added.legs': '{count, plural, one {Added # leg.} other {Added # legs.}}',
  'records.added.vehicles': '{count, plural, one {Added # vehicle.} other {Added # vehicles.}}',
  'records.deleted.legs': '{count, plural, one {Deleted # leg.} other {Deleted # legs.}}',
  'records.deleted.vehicles':
    '{count, plural, one {Deleted # vehicle. Undo brings it back.} other {Deleted # vehicles. Undo brings them back.}}',
  'ways.none.legs':
    'Tours need the times between consumers, and legs through hubs do not give them. Use coordinates, a road map, or a chart of all places against all places.',
  'ways.none.speed':
    'Tours need the times between consumers. The chart has their distances, so give a speed.',
  'ways.none.located':
    'Tours need the times between consumers, which the table does not have. The places have coordinates, so estimate those times by road with a map, or by straight lines with a speed.',
  'ways.none.table':
    'Tours need the times between consumers, which the table does not have. Give a chart of all places against all places, a road map, or coordinates and a speed.',
  'ways.limit.consumers':
    'Tours can be made for at most {limit, number} consumers with orders, and there are {count, number}. Split the day by region, switch some consumers off, or schedule one stop a trip.',
  'ways.limit.places':
    'Tours can be made for at most {limit, number} places with stock or orders, and there are {count, number}. Split the day by region, switch some places off, or schedule one stop a trip.',
  'ways.chart.tooLarge':
    '{range} has too many places for tours, which take at most {limit, number}. Only its routes from suppliers to consumers were kept.',
  'ways.chart.zeros':
    'One half of {range} holds only zeros, so each way was taken to be as long as the one in the other direction.',
  'ways.chart.badCell': '{sentence} No tour takes that way.',
  'ways.chart.moreBadCells':
    '{count, plural, one {# more cell of {range} could not be read, and no tour takes that way.} other {# more cells of {range} could not be read, and no tour takes those ways.}}',
  'ways.chart.lacks':
    '{count, plural, one {No time is given between {names} and any other consumer, so it cannot share a trip.} other {No time is given between these consumers and any other, so they cannot share a trip: {names}.}}',
  'ways.chart.leftOut':
    "The chart's ways between consumers and back are not in this file. For tours, keep the Soonest document or the original chart.",
  'ways.list.onward':
    '{count, plural, one {# line of {range} is not from a supplier to a consumer. It is kept for the trucks, and has no say in the plan.} other {# lines of {range} are not from a supplier to a consumer. They are kept for the trucks, and have no say in the plan.}}',
  'ways.list.bothDirections':
    '{range} gives each pair of places once, so each line was read in both directions.',
  'ways.noWayBack':
    'The map has no way back for {routes}, so the way back was taken to be as long as the way there. Check the closed roads.',
  'ways.update.what': 'Ways between consumers, and back',
  'ways.update.before': 'earlier chart',
  'ways.update.after': '{count, plural, one {# new figure} other {# new figures}}',
  'ways.matrix.onward':
    '{range} has ways that start at consumers. They are kept for the trucks, and have no say in the plan.',
  'ways.read': '{count, plural, one {ways from # place} other {ways between # places}}',
  'own.claim':
    'This schedule was changed by hand, or mended after an edit. Starting afresh may find a better one.',
  'own.fault.vehicleOff':
    '{vehicle} is switched off, but still has {count, plural, one {# trip} other {# trips}} from {depot}.',
  'own.fault.noVehicle':
    '{vehicle} has {count, plural, one {# trip} other {# trips}}, but is not among the vehicles that run from {depot}.',
  'own.fault.overload':
    '{vehicle} is overloaded by {excess} on trip {trip}: it carries {load}, and holds {capacity}.',
  'own.fault.noRoute': '{vehicle} calls at {to} on trip {trip}, but there is no route from {from} to {to}.',
  'own.fault.noWay':
    '{vehicle} drives from {from} to {to} on trip {trip}, but no way is known between them. The times leave that drive out.',
  'own.fault.shift': '{vehicle} is back from trip {trip} at {back}, {span} after its shift ends at {end}.',
  'own.fault.stock': '{name} is overdrawn by {gap}: it sends {load}, and has {limit}.',
  'own.fault.order': '{name} gets {gap} too much: it gets {load}, and ordered {limit}.',
  'own.fault.max': '{from} sends {to} {load}, which is {gap} over the route’s max of {limit}.',
  'own.fault.min': '{from} sends {to} {load}, which is {gap} under the route’s min of {limit}.',
  'own.cost':
    '{finish, select, more {{span} later} less {{span} sooner} other {Same finish}}, {driving, select, moreKm {{driven} km more} lessKm {{driven} km less} more {{driven} more driving} less {{driven} less driving} other {same driving}}{lateness, select, more {, {late} more lateness} less {, {late} less lateness} other {}}',
  'own.compare':
    '{whose, select, theirs {Yours finish at {time} and drive {driven}.} other {These finish at {time} and drive {driven}.}}',
  'own.compare.nothing': '{whose, select, theirs {Yours deliver nothing.} other {These deliver nothing.}}',
  'own.compare.late': 'They are late at {count, plural, one {# consumer} other {# consumers}}.',
  'own.compare.leftOut': 'They leave out {count, plural, one {# consumer} other {# consumers}}.',
  'own.change.noTrips': 'Has no trips any more.',
  'own.change.newDay': 'Had no trips, and now has {figures}.',
  'own.change.depot': 'Now loads at {name}.',
  'own.change.deleted': 'Taken off the sheet: {names}.',
  'own.change.added': 'Now also calls at {names}.',
  'own.change.dropped': 'No longer calls at {names}.',
  'own.change.loads': 'The loads for {names} have changed.',
  'own.change.load': '{name} gets {load}, not {before}.',
  'own.change.order': 'The stops are in a new order.',
  'own.change.regrouped': 'The loads are shared differently among the trips.',
  'own.change.start': 'Trip {trip} starts at {time}, not {before}.',
  'own.change.back': 'The day ends at {time}, not {before}.',
  'own.change.times': 'The times of the stops have changed.',
  'own.sheet.faults':
    '{count, plural, one {Check before leaving: # fault} other {Check before leaving: # faults}}',
  'own.sheet.revised': 'Revised',
  'own.sheet.revisedAt': 'Revised at {time}',
  'own.sheet.asOf': 'As of',
  'own.sheet.hasLeft': 'Has left',
  'own.sheet.isLoading': 'Is being loaded',
  'own.sheet.idle': 'This vehicle has no trips now. Do not drive by the earlier sheet.',
  'own.sheet.onlyRevised':
    'Only the vehicles whose day has changed are shown. The earlier sheet holds for the others.',
  'own.sheet.nothingToLoad': 'There is nothing to load.',
  'current.unknown.vehicles': '{name} is an unknown vehicle.',
  'current.unknown.consumers': '{name} is an unknown place.',
  'current.unknown.suppliers': '{name} is an unknown supplier.',
  'current.unknown.products': '{name} is an unknown product.',
  'current.withNearest': '{unknown} The nearest: {offered}.',
  'current.withKnown': '{unknown} The problem has {offered}.',
  'current.noList':
    '{file} holds no current schedule. Expected a row for each stop, in order, under the headings vehicle and to, and perhaps trip, goods and quantity.',
  'current.severalLists':
    "{file} has a schedule on several sheets: {names}. Put the day's stops on one sheet, in a file of its own.",
  'current.noneInDocument': '{file} was saved without a schedule.',
  'current.noStops': 'no row names a vehicle and a consumer that gets anything.',
  'current.takenFor.vehicle': '{column} was taken for the vehicles.',
  'current.takenFor.to': '{column} was taken for the stops.',
  'current.takenFor.product': '{column} was taken for the products.',
  'current.takenFor.trip': '{column} was taken for the trips.',
  'current.takenFor.quantity': '{column} was taken for the quantities.',
  'current.severalQuantities': '{columns} could each be the quantity. Keep one of them.',
  'current.stopsAcross': '{columns} name different consumers in one row. Give each stop a row of its own.',
  'current.severalDays': '{column} holds several days, and a schedule is for one. Keep the rows of that day.',
  'current.filledDown':
    '{count, plural, one {row {rows} names no vehicle, and was given to the one above.} other {rows {rows} name no vehicle, and were given to the one above.}}',
  'current.calledOff':
    '{count, plural, one {row {rows} is marked as called off, and does not count.} other {rows {rows} are marked as called off, and do not count.}}',
  'current.overflows':
    '{count, plural, one {the list shows no trips, so a new one begins at row {rows}, where the vehicle would overflow.} other {the list shows no trips, so a new one begins at rows {rows}, where the vehicle would overflow.}}',
  'current.tripForEachStop':
    'each stop was taken for a trip of its own, as there are no times between consumers.',
  'current.reordered': 'the stops were taken in the order of their numbers, which is not that of the rows.',
  'current.emptyStops': 'stops with nothing to unload were left out: {names}.',
  'current.noPlace': 'the row has a load, and no place to bring it to.',
  'current.noVehicle': 'the stop has no vehicle. Name one, or delete the row.',
  'current.sameTruck':
    '{name} and {other} would both be {truck}. Number the trucks through, or list the vehicles by name.',
  'current.otherDepot': '{truck} loads only at {depot}, and not at {other}.',
  'current.depotOrStop':
    "{name} is both the vehicle's depot and a consumer. Give a quantity in the rows that deliver there.",
  'current.whichProduct':
    'the quantity could be of any product for {name}. Name the product in a column headed goods.',
  'current.otherUnit': 'the quantity is in {written}, and the problem counts in {unit}.',
  'current.needsHeadings':
    '{columns} could each name the consumers. Add the headings vehicle and to, and trip or quantity.',
  'day.faults.title': 'This cannot be driven as it is',
  'day.faults.ask':
    'The schedule has {count, plural, one {a fault} other {# faults}}. Hand it out all the same?',
  'day.faults.anyway': 'Hand it out',
  'day.moved.stop': '{name} is now stop {number, number} of {truck}.',
  'day.moved.trip': 'The trip to {name} is now trip {number, number} of {truck}.',
  'day.hasLeft': 'This trip has left, and cannot be changed.',
  'day.cannotMove': 'Nothing would move: it is there already, or that trip has left.',
  'day.pinned.stop':
    '{pins, select, true {{name} is pinned to {truck}.} other {{name} is no longer pinned.}}',
  'day.pinned.trip':
    '{pins, select, true {The trip of {truck} to {name} is pinned.} other {The trip of {truck} to {name} is no longer pinned.}}',
  'day.pinned.all':
    '{pins, select, true {Every stop is pinned to its vehicle.} other {All pins are cleared.}}',
  'day.improved': 'All that is not pinned is planned again.',
  'day.afresh': 'The schedule is made afresh, with no pins.',
  'day.kept':
    '{pins, plural, =0 {This schedule is kept: an edit changes only what it must.} one {This schedule is kept, with # pin: an edit changes only what it must.} other {This schedule is kept, with # pins: an edit changes only what it must.}}',
  'day.pin': 'Pinned',
  'day.idle': 'No trips',
  'day.left': 'Has left',
  'day.held.left': 'The trip has left.',
  'day.held.trip': 'The trip is pinned.',
  'day.held.stop': 'The stop is pinned.',
  'day.dragged': '{part, select, trip {The trip to {name}} other {{name}}}',
  'day.menu.stop': 'Chosen stop',
  'day.menu.day': 'Whole day',
  'day.move.title': 'Move {name}',
  'day.move.vehicle': 'To vehicle',
  'day.move.place': 'Place',
  'day.move.what': 'What moves',
  'day.move.stop': 'This stop',
  'day.move.trip': 'Its whole trip',
  'day.move.best': 'Where it fits best',
  'day.move.last': 'Last, as a trip of its own',
  'day.move.before': 'Before stop {number, number}, {name}',
  'day.move.submit': 'Move',
  'day.now.title': 'What time is it?',
  'day.now.about': 'Trips that started before this time stay as they are, and no other starts before it.',
  'day.now.label': 'Time now',
  'day.now.hint':
    '{hasClock, select, true {A time of day, such as 10:30.} other {The time since the start. For a time of day, give a start in the plan options.}}',
  'day.now.takeClock': "Take the clock's time",
  'day.now.clear': 'Clear the time',
  'day.now.submit': 'Set the time',
  'day.now.line': 'Now {time}',
  'day.now.set': 'It is now {time}. Trips that have left stay as they are.',
  'day.now.cleared': 'The time is cleared, so every trip can be changed.',
  'day.now.noStart': 'A time of day needs a start, which you can give in the plan options.',
  'day.now.noDate': 'The start has no date, so give the time alone.',
  'day.now.beforeStart': '{time} is before the start, {start}.',
  'day.switched':
    '{off, select, true {{truck} is switched off. The Vehicles tab can switch it on again.} other {{truck} is switched on.}}',
  'day.needsList': 'To switch one truck off, give every supplier its number of trucks, or list the vehicles.',
  'day.brokeDown':
    '{truck} is out since {time}{count, plural, =0 {} one {, with # stop not made} other {, with # stops not made}}.',
  'day.breakdown.title': '{truck} broke down',
  'day.breakdown.needsTime': 'Say what time it is.',
  'day.breakdown.missed': 'Stops that it did not make',
  'day.breakdown.about':
    'The vehicle is switched off. The stops that it did not make, and its later trips, go to the other vehicles. Their loads count as stock again.',
  'day.breakdown.submit': 'Plan them again',
  'day.drivers.title': 'Changed since the sheets were handed out',
  'day.drivers.print': 'Print {count, plural, one {# revised sheet} other {# revised sheets}}',
  'day.theirs.title': 'Against your own tours',
  'day.theirs.timing': 'Timing your tours',
  'day.theirs.needsMap': 'Your tours cannot be timed until the map has given the ways between the consumers.',
  'day.theirs.toursOn': 'Your tours make several stops on a trip, so the schedule now may too.',
  'day.theirs.kept': 'Your tours are now the schedule.',
  'day.theirs.same': 'The schedule is the same as your tours.',
  'day.theirs.done': 'Stop comparing',
  'day.theirs.show': 'Look at mine',
  'day.theirs.keep': 'Keep mine',
  'day.theirs.takeOurs': 'Take these',
  'day.theirs.shown': 'These are your own tours, to look at. They are not the schedule.',
  'day.theirs.back': 'Back to the schedule',
} as const;

/** The messages that every other language must have. */
export type Catalogue = Record<keyof typeof en, string>;
