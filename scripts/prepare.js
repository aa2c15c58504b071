// npm runs this before it packs the project or installs it from git, and both need a build.
// It also runs it after a plain `npm ci` in a checkout, where `npm start` or `npm test` is about to build anyway.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
const isOwnInstall = ['ci', 'install'].includes(env.npm_command) && env.npm_config_local_prefix === process.cwd();
/** npm sets this while it installs the tools in its temporary clone of a git URL. */
const isInClone = env._PACOTE_NO_PREPARE_ !== undefined;

/** The log goes to standard error, since scripts read the tarball's name from the output of `npm pack`. */
function run(command) {
  execSync(command, { stdio: ['ignore', 2, 2] });
}

/**
 * Under `npm install --global GIT_URL`, npm passes the flag on to its install in the clone. That then fetches no tools,
 * and puts a link to the clone, which is about to be deleted, where the package is to be unpacked.
 */
function undoLinkToClone() {
  const place = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), env.npm_package_name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== process.cwd()) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (isGlobal && !existsSync('node_modules'))
  run('npm ci --global=false --location=project --include=dev --ignore-scripts');
if (isInClone && isGlobal) undoLinkToClone();
else if (isGlobal || !isOwnInstall) run('npm run build');
