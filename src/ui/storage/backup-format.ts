/** What tells a backup from other JSON files, before it is read. */
export const BACKUP_FORMAT = 'kalkulator-taryf-backup';

export const MAX_BACKUP_MB = 250;
