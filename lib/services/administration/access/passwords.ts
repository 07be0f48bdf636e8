import { randomInt } from "node:crypto";
import { z } from "zod";

export const PASSWORD_LENGTH = { least: 12, most: 128 };

export const passwordSchema = z
  .string()
  .min(PASSWORD_LENGTH.least, `Choose a password of ${PASSWORD_LENGTH.least} characters or more.`)
  .max(PASSWORD_LENGTH.most, `Shorten this to ${PASSWORD_LENGTH.most} characters or fewer.`);

export async function hashOf(password: string): Promise<string> {
  const { hashPassword } = await import("better-auth/crypto");
  return hashPassword(password);
}

// None of these can be mistaken for another.
const LETTERS = "abcdefghjkmnpqrstuvwxyz23456789";

export async function oneTimePassword(): Promise<{ password: string; hash: string }> {
  const group = (): string =>
    Array.from({ length: 5 }, () => LETTERS[randomInt(LETTERS.length)]).join("");
  const password = Array.from({ length: 4 }, group).join("-");

  return { password, hash: await hashOf(password) };
}
