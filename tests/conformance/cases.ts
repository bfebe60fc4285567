/** What a run of the command gave. */
export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface ConformanceCase {
  readonly name: string;
  readonly files: Readonly<Record<string, string>>;
  /** The arguments that come before the project's folder. */
  readonly args: readonly string[];
  readonly status: number;
  readonly stdout: string;
  readonly inStderr: readonly string[];
  readonly notInStderr: readonly string[];
}

/**
 * Reads a `.cases` file. A case begins at `=== name`, and has a `-- NAME --` section for each file of its project.
 * The sections `@args`, `@exit`, `@stdout`, `@stderr` and `@not-stderr` say how to run it and what to expect.
 */
export function parseCases(text: string): ConformanceCase[] {
  return splitAt(/^=== (.+)\n/m, text).map(([name, body]) => {
    const sections = new Map(splitAt(/^-- (\S+) --\n/m, body.replace(/\n*$/, '\n')));
    const linesOf = (section: string) => sections.get(section)?.split('\n').filter(Boolean) ?? [];
    return {
      name,
      files: Object.fromEntries([...sections].filter(([section]) => !section.startsWith('@'))),
      args: (sections.get('@args') ?? 'run').trim().split(/\s+/),
      status: Number(sections.get('@exit') ?? 0),
      stdout: sections.get('@stdout') ?? '',
      inStderr: linesOf('@stderr'),
      notInStderr: linesOf('@not-stderr'),
    };
  });
}

/** Every way in which an outcome falls short of its case. */
export function faultsOf(expected: ConformanceCase, { status, stdout, stderr }: Outcome): string[] {
  return [
    ...(status === expected.status ? [] : [`exit status ${String(status)}, not ${expected.status}`]),
    ...(stdout === expected.stdout
      ? []
      : [`printed ${JSON.stringify(stdout)}, not ${JSON.stringify(expected.stdout)}`]),
    ...expected.inStderr.filter((line) => !stderr.includes(line)).map((line) => `standard error lacks: ${line}`),
    ...expected.notInStderr.filter((line) => stderr.includes(line)).map((line) => `standard error has: ${line}`),
  ];
}

function splitAt(heading: RegExp, text: string): [title: string, body: string][] {
  const [, ...parts] = text.split(heading);
  return parts.flatMap((title, index) => (index % 2 === 0 ? [[title, parts[index + 1] ?? '']] : []));
}
