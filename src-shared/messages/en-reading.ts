export const reading = {
  // The names of fields, cells and routes.
  'field.supply': 'Supply',
  'field.ready': 'Ready',
  'field.demand': 'Demand',
  'field.due': 'Due',
  'field.time': 'Time',
  'field.cost': 'Cost',
  'field.max': 'Max',
  'field.min': 'Min',
  'field.current': 'Current plan',
  'field.address': 'Address',
  'field.note': 'Note',
  'field.ofPlace':
    '{field, select, supply {Supply of {name}} ready {Ready of {name}} demand {Demand of {name}} other {Due of {name}}}',
  'field.ofRoute':
    '{field, select, time {Time from {from} to {to}} cost {Cost from {from} to {to}} max {Max from {from} to {to}} min {Min from {from} to {to}} other {Current plan from {from} to {to}}}',
  'place.nameCell': '{side, select, suppliers {Name of supplier {number}} other {Name of consumer {number}}}',
  'place.route': '{from} to {to}',
  'time.withUnit':
    '{unit, select, seconds {{time} s} minutes {{time} min} hours {{time} h} other {{time} d}}',

  // Why a cell's text is no value. {text} is that text in quotes, and {expected} is one of the sentences after these.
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
  'cell.expected.cost': 'expected a cost such as 12.5.',
  'cell.expected.quantity': 'expected a quantity such as 400 or 620.5.',
  'cell.either': '{earlier} or {later}',

  // What stands between a problem and a plan.
  'fault.at': '{where}: {sentence}',
  'fault.duplicateName':
    '{side, select, suppliers {{name} is the name of both supplier {first} and supplier {second}.} other {{name} is the name of both consumer {first} and consumer {second}.}}',
  'fault.noQuantity':
    '{side, select, suppliers {{name} has no supply yet.} other {{name} has no demand yet.}}',
  'fault.noCost': '{route} has no cost, and other routes have one.',
  'fault.moreWithoutCost':
    '{count, plural, one {Costs are missing on {count} more route.} other {Costs are missing on {count} more routes.}}',
  'fault.overcommitted':
    '{side, select, suppliers {{name} has {total} committed (min), but its supply is {quantity}.} other {{name} has {total} committed (min), but its demand is {quantity}.}}',
  'fault.committedBut':
    '{obstacle, select, off {{route} has {load} committed (min), but {name} is switched off.} max {{route} has {load} committed (min), but its max is {limit}.} due {{route} has {load} committed (min), but it arrives at {arrival}, after the due time of {limit}.} within {{route} has {load} committed (min), but it arrives at {arrival}, not within {limit}.} other {{route} has {load} committed (min), but there is no such route.}}',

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
  'import.noTimes.distances':
    'No table of travel times was found in {files}. {sheet}: {column} holds distances, and Soonest has no speed to turn them into times. Add a column of times, or give this one the role of time to plan by distance.',
  'import.noTimes.coordinates':
    'No table of travel times was found in {files}. It has coordinates, and Soonest does not work out times from them. Add a table of times.',
  'import.noTimes.results':
    'No table of travel times was found in {files}. It has the results of a plan, and not the problem that it solves.',
  'import.noTimes.unknown':
    'No table of travel times was found in {files}. Expected suppliers down the side and consumers across the top, or a list with the columns from, to and time.',
  'import.unplanned.goods':
    '{sheet}: {column} names several goods ({values}), and Soonest plans one kind at a time. Give it the rows of one, or skip the column if any stock serves any order.',
  'import.unplanned.modes':
    '{sheet}: {column} gives a route several modes of transport ({values}), and Soonest plans one for each route. Keep one row for each.',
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
    '{count, plural, =0 {{range} is a chart of all places. Only the direct trips from suppliers to consumers were read.} one {{range} is a chart of all places. Only the direct trips from suppliers to consumers were read. With no supply or demand, {idle} was left out.} other {{range} is a chart of all places. Only the direct trips from suppliers to consumers were read. With no supply or demand, {idle} were left out.}}',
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
  'import.guess.column':
    "{role, select, suppliers {{column} was read as the suppliers' names.} consumers {{column} was read as the consumers' names.} supply {{column} was read as the supply.} demand {{column} was read as the demand.} ready {{column} was read as the ready.} due {{column} was read as the due.} time {{column} was read as the time.} cost {{column} was read as the cost.} max {{column} was read as the max.} min {{column} was read as the min.} other {{column} was read as the quantity.}}",
  'import.guess.quantity':
    '{side, select, suppliers {with no sure label to go by, it took the supply from {line}.} other {with no sure label to go by, it took the demand from {line}.}}',
  'import.guess.quantities':
    'with no sure label to go by, it took the supply from {supply} and the demand from {demand}.',
  'import.guess.onlyFields': '{range} was read for the {fields} alone.',
  'import.guess.decimals':
    '{mark, select, comma {{text} was read as {number}; the comma marks decimals.} other {{text} was read as {number}; the point marks decimals.}}',
  'import.guess.thousands':
    '{mark, select, comma {{text} was read as {number}; the comma groups thousands.} other {{text} was read as {number}; the point groups thousands.}}',
  'import.guess.pointedClock':
    "{field, select, ready {the ready times were read as hours and minutes, like the routes' times: 1.30 is an hour and a half.} other {the due times were read as hours and minutes, like the routes' times: 1.30 is an hour and a half.}}",
  'import.guess.costs': '{cell}: {text} is a cost. The costs were planned as if they were times.',
  'import.guess.minutes':
    '{cell}: {text} and its like were read as minutes, but may be metres. If they are, head the table "Distance".',
  'import.guess.hoursAfterStart':
    '{cell}: {text} was read as hours after the start, not as a time of day. So is every ready and due time.',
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
  'import.fault.struckOut':
    'the row is marked {mark}. Skip or delete the row, or skip this column to plan it all the same.',
  'import.fault.twoValues':
    '{name} is {later} here (row {row}), but {earlier} in {where}; expected one value.',

  // Many faults, and their likely causes.
  'import.likewise':
    '{isCutShort, select, true {{first} Likewise in {count, number} more cells: {cells}, …} other {{first} Likewise in {count, number} more cells: {cells}.}}',
  'import.hopeless': 'Over {count, number} cells cannot be read. The first: {first}',
  'import.cause.noQuantities':
    '{side, select, suppliers {{sheet}: no supply was found. Add a row or column labelled "supply", or a list of suppliers.} other {{sheet}: no demand was found. Add a row or column labelled "demand", or a list of consumers.}}',
  'import.cause.hubs':
    'Routes lead both to and from {names}, with no supply or demand there. Soonest plans direct trips, and not through hubs. Give it the time from each supplier to each consumer.',
  'import.cause.turned':
    'The routes lead from consumers to suppliers. Their from and to may be the wrong way round.',
  'import.cause.otherTable':
    '{range} was taken for the travel times, but {faulty, number} of its {cells, number} cells are faulty. It may be another table, or written in another way.',

  // The items of the line that says what was read. {ranges} is "none" where there are no cells to name.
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
    '<b>{suppliers, plural, one {{suppliers} supplier} other {{suppliers} suppliers}}</b> with {supply} · <b>{consumers, plural, one {{consumers} consumer} other {{consumers} consumers}}</b> needing {demand} · {routes, plural, one {{routes} route} other {{routes} routes}}',
  'import.dialog.chooseReading': 'Choose a reading above, or change how it is read.',
  'import.dialog.cannotImport': 'It cannot be imported like this. Change how it is read, or mend the file.',
  'import.dialog.replaces': 'It replaces the open table. Undo brings that back.',
  'import.dialog.cancel': 'Cancel',
  'import.dialog.close': 'Close',
  'import.dialog.accept': 'Import',
  'import.dialog.acceptWithFaults': 'Import, with {count} to mend',
  'import.dialog.whichReading': '{question} Which is right?',
  'import.dialog.readAnyway': 'Read it all the same: {summary}',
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
  'import.preview.unusedSheet': '{name} (not used)',
  'import.preview.noRoute': 'no route',
} as const;
