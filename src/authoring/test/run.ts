import { realpathSync } from 'node:fs';
import type { BotOptions } from '../../conversation/options.js';
import { ReparteeError, conversationError, formatProblem, type Place } from '../../errors.js';
import { coverageOf, type Coverage } from './coverage.js';
import { findBot, findModules } from './find.js';
import { readTestFile, type TestFile } from './read.js';
import { Stage, type Failure } from './stage.js';
import { strayScripts } from './stubs.js';

export interface TestResult {
  readonly name: string;
  readonly place: Place;
  readonly seconds: number;
  readonly failure?: Failure;
}

export interface FileResult {
  readonly file: string;
  readonly tests: readonly TestResult[];
  /** Why the file could not run to its end: mistakes in it, or a bot or module that does not load. */
  readonly error?: { readonly code: string; readonly message: string };
}

export interface BotCoverage extends Coverage {
  readonly bot: string;
}

export interface RunSettings {
  /** In place of each file's own. */
  readonly bot?: string;
  /** After each file's own. */
  readonly modules: readonly string[];
  readonly selects: (name: string) => boolean;
  readonly loadModules: (specifiers: readonly string[]) => Promise<BotOptions>;
  readonly warn: (warning: { readonly message: string }) => void;
}

/** Runs test files, loading each bot once for each set of modules. */
export class Run {
  readonly #bots = new Map<string, { path: string; stages: Map<string, Stage> }>();

  constructor(private readonly settings: RunSettings) {}

  async file(file: string): Promise<FileResult> {
    const tests: TestResult[] = [];
    try {
      for await (const result of this.#results(readTestFile(file))) tests.push(result);
      return { file, tests };
    } catch (error) {
      if (!(error instanceof ReparteeError)) throw error;
      return { file, tests, error: { code: error.code, message: error.message } };
    }
  }

  get coverage(): BotCoverage[] {
    return [...this.#bots.values()].map(({ path, stages }) => ({
      bot: path,
      ...coverageOf([...stages.values()].map(({ reached }) => reached)),
    }));
  }

  async close(): Promise<void> {
    for (const { stages } of this.#bots.values()) for (const { bot } of stages.values()) await bot.close();
  }

  async *#results(file: TestFile): AsyncGenerator<TestResult> {
    const chosen = file.tests.filter(({ name }) => this.settings.selects(name));
    if (chosen.length === 0) return;
    for (const warning of file.warnings) this.settings.warn({ message: formatProblem(warning) });
    const stage = await this.#stageFor(file);
    const scripts = [file, ...file.tests.flatMap((test) => [test, ...test.steps])].flatMap((scope) => scope.scripts);
    const strays = strayScripts(scripts, stage.bot.runtime);
    if (strays.length > 0) throw conversationError(strays);
    for (const test of chosen) {
      const start = performance.now();
      const failure = await stage.run(test, file);
      yield { name: test.name, place: test.place, seconds: Math.round(performance.now() - start) / 1000, failure };
    }
  }

  async #stageFor(file: TestFile): Promise<Stage> {
    const { bot: path = findBot(file), loadModules, warn } = this.settings;
    const modules = [...findModules(file), ...this.settings.modules];
    const [botKey, modulesKey] = [realpathSync(path), JSON.stringify(modules)];
    const known = this.#bots.get(botKey) ?? { path, stages: new Map<string, Stage>() };
    const stage =
      known.stages.get(modulesKey) ??
      (await Stage.of(path, {
        ...(await loadModules(modules)),
        // A test may stub an action that is missing. If it does not, the turn fails and says so.
        onWarning: (warning) => void (warning.code === 'MISSING_ACTION' || warn(warning)),
      }));
    known.stages.set(modulesKey, stage);
    this.#bots.set(botKey, known);
    return stage;
  }
}
