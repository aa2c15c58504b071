import type { Command } from './command';
import { serve } from './serve';

export const COMMANDS: Record<string, Command> = {
  serve,
};
