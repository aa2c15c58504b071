/** `npm run bench [-- SUITE…]`. It exits with 1 if a target is missed. */
import { cpus } from 'node:os';
import { keystroke } from './keystroke';
import { meterFile } from './meter-file';
import { repricing } from './repricing';
import { rivalEngine } from './rival-engine';
import { tableOf, type Row, type Suite } from './row';

const SUITES: Record<string, Suite> = { rival: rivalEngine, file: meterFile, repricing, keystroke };

const asked = process.argv.slice(2);
const rows: Row[] = [];
for (const name of asked.length > 0 ? asked : Object.keys(SUITES)) {
  const suite = SUITES[name];
  if (!suite) throw new Error(`No suite "${name}". There are: ${Object.keys(SUITES).join(', ')}.`);
  rows.push(...(await suite()));
}
console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}\n\n${tableOf(rows)}`);
process.exitCode = rows.every(({ met }) => met !== false) ? 0 : 1;
