export const system = {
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
    other {{name} cannot be opened: it is damaged at {key}: {detail}.}}`,
  'file.damagedCell': '{name} cannot be opened: it is damaged. {cell} cannot be {value}.',
  'file.damagedLayer': `{rows, plural,
    one {{name} cannot be opened: it is damaged at {key}: expected {rows} row of {columns}.}
    other {{name} cannot be opened: it is damaged at {key}: expected {rows} rows of {columns}.}}`,
  'file.damagedBad': '{name} cannot be opened: it is damaged at bad: an entry names no empty cell.',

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
  'desktop.threadStopped': `{thread, select,
    planner {The planner failed: it stopped unexpectedly.}
    other {The reader failed: it stopped unexpectedly.}}`,
  'desktop.threadOutOfMemory': `{thread, select,
    planner {The planner failed: it ran out of memory.}
    other {The reader failed: it ran out of memory.}}`,
  'desktop.threadFailed': `{thread, select,
    planner {The planner failed: {detail}.}
    other {The reader failed: {detail}.}}`,

  // The command line's help. Flags and their values are typed as they stand, in any language
  'cli.description': 'Finds the shipment plan that finishes soonest, and proves that none is faster.',
  'cli.command.plan': 'find the fastest plan, and prove it',
  'cli.command.tradeoff': 'list what each later finish would save',
  'cli.command.explain': 'reach the fastest time step by step',
  'cli.command.revise': 'make the current plan fastest with the least change',
  'cli.help.files': 'spreadsheets that make up one problem, or a .soonest document',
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
  'cli.help.start': 'also give clock times, from this local start',
  'cli.help.title': 'the title on reports',
  'cli.help.reading': 'Reading the files:',
  'cli.help.writing': 'Writing files:',
  'cli.help.role': 'what a column or row holds, such as F=supply or stock.csv!7=skip (repeatable)',
  'cli.help.absent': 'a time that stands for no route, such as 9999 (repeatable)',
  'cli.help.out': 'write a .csv, .xlsx, .pdf or .soonest file (repeatable)',
  'cli.help.outPdf': 'write a .pdf file (repeatable)',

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
  'cli.expected.start': 'Expected a date and time such as 2026-03-29T06:00.',
  'cli.expected.role':
    'Expected a column or row and its role, such as F=supply, 7=demand or stock.csv!B=supply. The roles are {roles}.',
  'cli.expected.fileName': 'Expected a file name that ends in {endings}.',
  'cli.needsCurrent': 'revise needs --current PLAN, or a document that holds a current plan.',
  'cli.withinHasUnit':
    "--within has a unit, but the file's times have none. Give a bare number, or add --time-unit.",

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
} as const;
