import { bill } from './bill';
import type { Command } from './command';
import { compare } from './compare';
import { fee } from './fee';
import { serve } from './serve';

export const COMMANDS: Record<string, Command> = {
  serve,
  bill,
  compare,
  fee,
};
