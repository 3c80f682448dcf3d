// Times warm answers of the language server, as a client sees them, with Primer's tokens.
import fs from 'node:fs';
import path from 'node:path';
import { startClient } from '../support/language-client.ts';
import { unpack } from './corpora.js';
import { median, WORKSPACE } from './workspace.js';

const ROOT = path.resolve(import.meta.dirname, '../..');
const [WARM_UPS, RUNS, LINES] = [5, 21, 300];

const root = path.join(WORKSPACE, 'editor');
const tokens = path.join(unpack('dtcg-examples@1.1.3'), 'github-primer.resolver.json');
fs.mkdirSync(root, { recursive: true });
fs.writeFileSync(path.join(root, 'designlint.config.json'), JSON.stringify({ tokens }));

const firstLines = (spec, name, end) => {
  const lines = fs.readFileSync(path.join(unpack(spec), name), 'utf8').split('\n');
  return lines
    .slice(0, lines.findIndex((line, index) => index >= LINES && end.test(line)) + 1)
    .join('\n');
};
const repeated = (line) => Array.from({ length: LINES }, (_, index) => line(index)).join('\n');
const colorAt = (index) => `#${((index * 2654435761) % 2 ** 24).toString(16).padStart(6, '0')}`;

const FILES = {
  "Bootstrap's reboot": [
    'a.css',
    firstLines('bootstrap@5.3.9', 'dist/css/bootstrap-reboot.css', /^\}/),
  ],
  'CSS, a raw value in each line': [
    'b.css',
    repeated(
      (index) =>
        `.a${index} { ${index % 2 ? `color: ${colorAt(index)}` : `padding: ${index % 40}px`} }`,
    ),
  ],
  'TSX, a raw value in every third line': [
    'c.tsx',
    repeated(
      (index) =>
        `const A${index} = () => <p ${index % 3 ? 'id="a"' : `style={{ color: '${colorAt(index)}' }}`} />;`,
    ),
  ],
};

const client = await startClient({ bin: path.join(ROOT, 'dist/src/cli/bin.js'), root });

async function time(act) {
  const times = [];
  for (let run = 0; run < WARM_UPS + RUNS; run++) {
    const start = performance.now();
    await act(run);
    times.push(performance.now() - start);
  }
  return median(times.slice(WARM_UPS));
}

const rows = {};
for (const [title, [name, text]] of Object.entries(FILES)) {
  const tail = name.endsWith('css')
    ? (run, value) => `\n.b${run} { color: ${value}`
    : (run, value) => `\nconst b${run} = { color: '${value}`;
  const findings = await time((run) => {
    client.set(name, `${text}\n/* ${run} */`);
    return client.nextDiagnostics(name);
  });
  const count = client.diagnostics(name).length;
  const completion = await time((run) => client.ask('completion', name, text + tail(run, 'var(‸')));
  const hover = await time((run) =>
    client.ask('hover', name, text + tail(run, 'var(--fg-color-‸default')),
  );
  rows[title] = {
    findings: count,
    'edit to diagnostics, ms': Math.round(findings),
    'completion, ms': Math.round(completion),
    'hover, ms': Math.round(hover),
  };
}
await client.stop();
console.table(rows);
