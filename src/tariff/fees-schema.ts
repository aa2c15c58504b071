import * as z from 'zod/mini';

export const feesSchema = z.strictObject({});
