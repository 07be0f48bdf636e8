import { z } from "zod";

/** Who is asking, and when. The engine reads no clock, so the day is always given. */
export const contextSchema = z.strictObject({
  today: z.iso.date("Give today as a calendar day, such as 2027-03-01."),
  user: z.string().optional(),
  responsibility: z.string().optional(),
  /** Left out, it is the application of the entity being defaulted. */
  application: z.string().optional(),
});

export type Context = z.output<typeof contextSchema>;
