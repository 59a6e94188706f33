/** The command line: defines the commands, runs the chosen command, and prints its result or its error. */
import { messageOf, Refusal } from '@shared/errors';
import { FORMATS, REPORTS } from '@shared/export-options';
import { ImportRefusal } from '@shared/import/fault-groups';
import { decimalMarkOfLanguage } from '@shared/messages/languages';
import { say, setLanguageInUse, type PlainKey } from '@shared/messages/say';
import { isMapFile } from '@shared/roads/matrix';
import { CommanderError, Option, Command as Program } from 'commander';
import { markSentencesWith } from '@shared/values/shown-numbers';
import { version } from '../../package.json';
import { FaultyProblem } from '../planner/make-plan';
import {
  explainCommand,
  planCommand,
  reviseCommand,
  tradeoffCommand,
  type CommandResult,
  type CliCommand,
} from './commands';
import { choiceFlags, inputFlags, outFlags, scheduleFlags, shortageFlag, type Flags } from './flags';
import { readInput } from './input';
import { creditJson } from './json';
import { refuseOverwritingInputs, writeTarget } from './output';
import { faultsText, planningFaultsText } from './remarks';
import { roadFlags } from './road-flags';
import { scheduleCommand } from './schedule';
import { withoutControlCharacters, progressOn, UsageError, type Terminal } from './terminal';
import { timesCommand } from './times';
import { helpTitle, languageFlag, languageIn, usageFault, withLocalDecimalMark } from './language';

const EXIT = { planned: 0, refused: 1, wrongUsage: 2 };

const currentFlag = (help: PlainKey): Option => new Option('--current <plan>', say(help));

const COMMANDS: readonly {
  name: string;
  summary: PlainKey;
  flags: () => Option[];
  examples: string[];
  command: CliCommand;
  implies?: Flags;
}[] = [
  {
    name: 'plan',
    summary: 'cli.command.plan',
    flags: () => [...choiceFlags(), ...outFlags()],
    examples: [
      'plan week.xlsx',
      'plan routes.csv suppliers.csv consumers.csv --json',
      'plan region.soonest --update orders.csv',
      'plan depots.csv shops.csv --speed 50 --as shops.csv=consumers --column Kolli=quantity',
      'plan places.csv --map region.osm.pbf --close 47.1412,9.5215',
      'plan week.xlsx --out loading.pdf --report suppliers',
    ],
    command: planCommand,
  },
  {
    name: 'schedule',
    summary: 'cli.command.schedule',
    flags: () => [...scheduleFlags(), shortageFlag(), ...outFlags([...FORMATS, 'soonest'], REPORTS)],
    examples: [
      'schedule day.xlsx --loading 20min --out drivers.pdf --report drivers',
      'schedule depots.csv shops.csv --map region.osm.pbf --tours --aim driving',
      'schedule day.soonest --current tours.csv --now 10:30 --out phones.gpx',
    ],
    command: scheduleCommand,
    implies: { forSchedule: true },
  },
  {
    name: 'tradeoff',
    summary: 'cli.command.tradeoff',
    flags: () => [shortageFlag()],
    examples: ['tradeoff week.xlsx'],
    command: tradeoffCommand,
  },
  {
    name: 'explain',
    summary: 'cli.command.explain',
    flags: () => [currentFlag('cli.help.startingPlan'), ...outFlags(['pdf'])],
    examples: ['explain small.csv --out steps.pdf'],
    command: explainCommand,
  },
  {
    name: 'revise',
    summary: 'cli.command.revise',
    flags: () => [currentFlag('cli.help.currentPlan'), ...choiceFlags(), ...outFlags()],
    examples: ['revise week.xlsx --current today.csv'],
    command: reviseCommand,
  },
  {
    name: 'times',
    summary: 'cli.command.times',
    flags: () => outFlags(['csv', 'xlsx', 'soonest']),
    examples: ['times places.csv --speed 50 --out routes.csv'],
    command: timesCommand,
    implies: { timesOnly: true },
  },
];

const examplesHelp = (examples: readonly string[]): string =>
  `\n${say('cli.help.examples')}\n${examples.map((example) => `  soonest ${example}`).join('\n')}`;

/** Runs a command line and returns the exit code. Errors are printed, never thrown. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const language = languageIn(args);
  setLanguageInUse(() => language);
  markSentencesWith(decimalMarkOfLanguage(language));
  const program = new Program('soonest')
    .description(say('cli.description'))
    .version(version, '-V, --version', say('cli.help.version'))
    .helpOption('-h, --help', say('cli.help.help'))
    .helpCommand('help [command]', say('cli.help.help'))
    .addOption(languageFlag())
    .configureHelp({ styleTitle: helpTitle })
    .exitOverride()
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.err,
      outputError: (text, write) => write(usageFault(text)),
    })
    .showHelpAfterError(say('cli.help.hint'))
    .addHelpText(
      'after',
      `${examplesHelp(COMMANDS.flatMap(({ examples }) => examples))}\n\n${say('cli.help.exitCodes')}`,
    );
  for (const { name, summary, flags, examples, command, implies } of COMMANDS) {
    const subcommand = program
      .command(name)
      .description(say(summary))
      .argument('<file...>', say('cli.help.files'));
    for (const flag of [
      new Option('--json', say('cli.help.json')),
      languageFlag(),
      ...flags(),
      ...inputFlags(),
      ...roadFlags(),
    ])
      subcommand.addOption(flag);
    subcommand
      .addHelpText('after', examplesHelp(examples))
      .action((paths: string[], given: Flags) =>
        perform(command, ...separateMap(paths, { ...given, ...implies }), terminal),
      );
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return EXIT.planned;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.planned : EXIT.wrongUsage;
    const isExpected = error instanceof Refusal || error instanceof UsageError;
    const detail = error instanceof FaultyProblem ? planningFaultsText(error.faults) : messageOf(error);
    terminal.err(`${withoutControlCharacters(isExpected ? detail : say('cli.ownFault', { detail }))}\n`);
    return error instanceof UsageError ? EXIT.wrongUsage : EXIT.refused;
  }
}

/** Separates the map from the other files: an OpenStreetMap extract among the arguments counts as --map. */
function separateMap(paths: readonly string[], flags: Flags): [paths: string[], flags: Flags] {
  const [map, another] = [...paths.filter(isMapFile), ...(flags.map === undefined ? [] : [flags.map])];
  const others = paths.filter((path) => !isMapFile(path));
  if (another !== undefined) throw new UsageError(say('roads.oneMap'));
  if (others.length === 0) throw new UsageError(say('cli.onlyMap'));
  return [others, { ...flags, map }];
}

async function perform(
  command: CliCommand,
  paths: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  await refuseOverwritingInputs(paths, flags, null);
  const input = await readInput(paths, flags, terminal).catch((error: unknown) => {
    throw error instanceof ImportRefusal ? new Refusal(faultsText(error, flags.allFaults)) : error;
  });
  await refuseOverwritingInputs(paths, flags, input);
  for (const line of input.lines) terminal.err(`${withoutControlCharacters(line)}\n`);
  const notices: string[] = [];
  const tell = (more: readonly string[] = []): void => {
    for (const notice of more.filter((each) => !notices.includes(each))) {
      notices.push(notice);
      terminal.err(`${withoutControlCharacters(say('cli.note', { notice }))}\n`);
    }
  };
  tell(input.notices);
  const result = await command(input.problem, flags, progressOn(terminal), input.map, input.current);
  tell(result.notices);
  for (const target of flags.out ?? [])
    tell(await writeTarget(target, input, result, flags, terminal.status));
  if (flags.json) printJson(result, { ...creditJson(input.problem), notices }, terminal);
  else terminal.out(`${withoutControlCharacters(withLocalDecimalMark(() => result.text()).join('\n'))}\n`);
}

function printJson(result: CommandResult, commonFields: object, terminal: Terminal): void {
  const rest = `${JSON.stringify({ ...withLocalDecimalMark(() => result.json()), ...commonFields })}\n`;
  if (!result.longList) return terminal.out(rest);
  terminal.out(`{${JSON.stringify(result.longList.name)}:[`);
  let comma = '';
  for (const batch of result.longList.batches) {
    terminal.out(comma + JSON.stringify(batch).slice(1, -1));
    comma = ',';
  }
  terminal.out(`],${rest.slice(1)}`);
}
