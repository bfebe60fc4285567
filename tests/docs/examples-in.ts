export interface DocsExample {
  readonly line: number;
  readonly files: Readonly<Record<string, string>>;
  /** A fragment has only to parse, a project to check cleanly, and a project with output to print it. */
  readonly expected: 'parses' | 'checks' | { readonly output: string };
}

const FENCE_OR_HEADING = /^```(.*)\n([^]*?)^```$|^#+ /gm;
const FILE_NAME = /^# (\S*\.\w+)\n/;
const DIALECTS = ['orch', 'aeon', 'lib'];

/**
 * Finds the ORCH examples in a Markdown page. A code block whose first line is `# NAME.EXTENSION` is a file, and files
 * make up one project until an `output` block or a heading. A block marked `wrong`, as in "aeon wrong", is passed over.
 */
export function examplesIn(markdown: string): DocsExample[] {
  const examples: DocsExample[] = [];
  let project: { line: number; files: Record<string, string> } | undefined;

  function finishProject(expected: DocsExample['expected']) {
    if (project && Object.keys(project.files).some((name) => /\.(orch|aeon|lib)$/.test(name))) {
      examples.push({ line: project.line, files: withEntry(project.files), expected });
    }
    project = undefined;
  }

  for (const { 1: language, 2: code = '', index } of markdown.matchAll(FENCE_OR_HEADING)) {
    const line = markdown.slice(0, index).split('\n').length;
    const name = FILE_NAME.exec(code)?.[1];
    if (language === undefined) finishProject('checks');
    else if (language === 'output') finishProject({ output: code });
    else if (language.endsWith(' wrong')) continue;
    else if (name) (project ??= { line, files: {} }).files[name] = code;
    else if (DIALECTS.includes(language)) {
      examples.push({ line, files: withEntry({ [`Fragment.${language}`]: code }), expected: 'parses' });
    }
  }
  finishProject('checks');
  return examples;
}

function withEntry(files: Record<string, string>): Record<string, string> {
  const names = Object.keys(files);
  if (names.some((name) => name.endsWith('.orch'))) return files;
  const agents = names.filter((name) => name.endsWith('.aeon')).map((name) => name.slice(0, -'.aeon'.length));
  const entry = agents.map((agent) => `Include ${agent}\nRoute { on_start : ${agent} }\n`).join('');
  return { ...files, 'main.orch': entry || 'Route { }\n' };
}
