import { messageOf, Refusal } from '@shared/errors';
import { Faulty } from '@shared/import/fault-groups';
import { CommanderError, Option, Command as Program } from 'commander';
import { description, version } from '../../package.json';
import { refuseOverwritingInput, writeAtomically } from '../documents/files';
import { explainCommand, planCommand, reviseCommand, tradeoffCommand, type Command } from './commands';
import { choiceFlags, exportOptionsOf, inputFlags, outFlags, shortageFlag, type Flags } from './flags';
import { readInput } from './input';
import { faultsText } from './remarks';
import { harmless, UsageError, type Terminal } from './terminal';

const EXIT = { planned: 0, refused: 1, wrongUsage: 2 };

const currentFlag = (help: string): Option =>
  new Option('--current <plan>', `${help}: from,to,quantity, or an exported plan`);

const COMMANDS: readonly {
  name: string;
  summary: string;
  flags: () => Option[];
  examples: string[];
  answer: Command;
}[] = [
  {
    name: 'plan',
    summary: 'find the fastest plan, and prove it',
    flags: () => [...choiceFlags(), ...outFlags()],
    examples: [
      'plan week.xlsx',
      'plan routes.csv suppliers.csv consumers.csv --json',
      'plan week.xlsx --out loading.pdf --report suppliers',
    ],
    answer: planCommand,
  },
  {
    name: 'tradeoff',
    summary: 'list what each later finish would save',
    flags: () => [shortageFlag()],
    examples: ['tradeoff week.xlsx'],
    answer: tradeoffCommand,
  },
  {
    name: 'explain',
    summary: 'reach the fastest time step by step',
    flags: () => [currentFlag('start from this plan'), ...outFlags(['pdf'])],
    examples: ['explain small.csv --out steps.pdf'],
    answer: explainCommand,
  },
  {
    name: 'revise',
    summary: 'make the current plan fastest with the least change',
    flags: () => [currentFlag('the plan run today'), ...choiceFlags(), ...outFlags()],
    examples: ['revise week.xlsx --current today.csv'],
    answer: reviseCommand,
  },
];

const examplesHelp = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  soonest ${example}`).join('\n')}`;

/** Returns the exit code. It never throws. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Program('soonest')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err })
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText(
      'after',
      `${examplesHelp(COMMANDS.flatMap(({ examples }) => examples))}\n\nExit codes: 0 a plan was made, 1 refused or not written, 2 wrong usage.`,
    );
  for (const { name, summary, flags, examples, answer } of COMMANDS) {
    const command = program
      .command(name)
      .description(summary)
      .argument('<file...>', 'spreadsheets that make up one problem, or a .soonest document');
    for (const flag of [new Option('--json', 'print one JSON object'), ...flags(), ...inputFlags()])
      command.addOption(flag);
    command
      .addHelpText('after', examplesHelp(examples))
      .action((paths: string[], given: Flags) => perform(answer, paths, given, terminal));
  }
  try {
    await program.parseAsync(args, { from: 'user' });
    return EXIT.planned;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.planned : EXIT.wrongUsage;
    const isExpected = error instanceof Refusal || error instanceof UsageError;
    terminal.err(`${isExpected ? '' : 'Soonest has a fault of its own: '}${harmless(messageOf(error))}\n`);
    return error instanceof UsageError ? EXIT.wrongUsage : EXIT.refused;
  }
}

async function perform(
  command: Command,
  paths: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const targets = flags.out ?? [];
  for (const { path } of targets)
    await refuseOverwritingInput(path, flags.current === undefined ? paths : [...paths, flags.current]);
  const input = await readInput(paths, flags).catch((error: unknown) => {
    throw error instanceof Faulty ? new Refusal(faultsText(error, flags.allFaults)) : error;
  });
  if (input.summary) terminal.err(`${harmless(`Read ${input.summary}.`)}\n`);
  const notices: string[] = [];
  const tell = (more: readonly string[] = []): void => {
    for (const notice of more.filter((each) => !notices.includes(each))) {
      notices.push(notice);
      terminal.err(`Note: ${harmless(notice)}\n`);
    }
  };
  tell(input.notices);
  const answer = command(input.problem, flags);
  tell(answer.notices);
  for (const { path, format } of targets) {
    const file = await answer.file?.(exportOptionsOf(flags, format));
    if (file) await writeAtomically(path, file.bytes);
    tell(file?.warnings);
  }
  terminal.out(
    `${flags.json ? JSON.stringify({ ...answer.json(), notices }) : harmless(answer.text().join('\n'))}\n`,
  );
}
