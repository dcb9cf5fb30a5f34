// Installs the peers the first time a benchmark runs, so that the package itself never depends on them.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const here = new URL('.', import.meta.url);
const { dependencies } = JSON.parse(readFileSync(new URL('package.json', here), 'utf8'));
if (!Object.keys(dependencies).every((name) => existsSync(new URL(`node_modules/${name}`, here)))) {
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: here, stdio: ['ignore', 2, 2] });
}
