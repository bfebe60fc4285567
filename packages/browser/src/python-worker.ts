/**
 * The worker that Python runs in. It is text, so that no bundler has to find it, and so that it starts from a blob and
 * is held to the page's Content Security Policy. All else that it does is in orch_runtime/hosted/browser.py.
 */
const SOURCE = `
const receive = () => new Promise((resolve) => (onmessage = ({ data }) => resolve(data)));
const { indexURL, snapshot, runtime, files, program, settings } = await receive();

function write(python, folder, files) {
  for (const [path, content] of Object.entries(files)) {
    python.FS.mkdirTree((folder + path).replace(/[^/]*$/, ''));
    python.FS.writeFile(folder + path, content);
  }
}

let python, browser;
try {
  // Pyodide tells of WASM that it cannot load only in a warning, and then waits for ever.
  const { warn } = console;
  const gaveUp = new Promise((_, reject) => (console.warn = (what) => (what instanceof Error ? reject(what) : warn(what))));
  const { loadPyodide } = await import(indexURL + 'pyodide.mjs');
  python = await Promise.race([gaveUp, loadPyodide({ indexURL, _loadSnapshot: snapshot, _makeSnapshot: !snapshot })]);
  console.warn = warn;
  write(python, python._api.sitePackages + '/', runtime);
  if (!snapshot) {
    python.runPython('import orch_runtime.hosted.browser');
    const memory = python.makeMemorySnapshot();
    postMessage({ snapshot: memory }, [memory.buffer]);
  }
  browser = python.pyimport('orch_runtime.hosted.browser');
  write(python, browser.PROJECT_FOLDER + '/', files);
} catch (error) {
  postMessage({ unusable: String(error?.message ?? error) });
  await receive();
}

for (const [stream, redirect] of [['stdout', python.setStdout], ['stderr', python.setStderr]]) {
  const decoder = new TextDecoder();
  redirect({ write: (bytes) => (postMessage({ stream, text: decoder.decode(bytes, { stream: true }) }), bytes.length) });
}
python.setStdin({ stdin: () => null });

const page = { send: (message) => postMessage({ message }), receive, pause: (ms) => new Promise((go) => setTimeout(go, ms)) };
const given = [page, program.entry, program.python, program.sourceMap, settings];
try {
  await ('Suspending' in WebAssembly ? browser.serve.callPromising(...given) : browser.serve(...given));
  postMessage({ exit: { status: 0, reason: '' } });
} catch (error) {
  postMessage({ exit: { status: error?.status ?? 1, reason: 'Python broke down: ' + (error?.message ?? error) } });
}
`;

let url: string | undefined;

export function startPythonWorker(): Worker {
  url ??= URL.createObjectURL(new Blob([SOURCE], { type: 'text/javascript' }));
  return new Worker(url, { type: 'module', name: 'orch-python' });
}
