// Puts the package into a new project, as a user would.
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { scratchFolder, succeed } from './processes.js';

export async function pack(): Promise<string> {
  const folder = scratchFolder();
  await succeed('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** The working tree's files in a repository of their own, so that the state of the checkout's HEAD doesn't matter. */
export async function repositoryUrl(): Promise<string> {
  const folder = scratchFolder();
  const files = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(folder, file));
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  for (const args of [['init'], ['add', '--all'], ['commit', '--no-verify', '--message', 'Snapshot']]) {
    await succeed('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], folder);
  }
  return `git+${pathToFileURL(folder)}`;
}

export async function install(...packages: string[]): Promise<string> {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  await succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], project);
  return project;
}
