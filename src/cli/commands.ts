import { bill } from './bill';
import { check } from './check';
import type { Command } from './command';
import { compare } from './compare';
import { fee } from './fee';
import { meter } from './meter';
import { serve } from './serve';
import { tariffs } from './tariffs';

export const COMMANDS: Record<string, Command> = {
  serve,
  bill,
  compare,
  meter,
  fee,
  tariffs,
  check,
};
