"use client";

import type { ReactNode } from "react";
import type { Result } from "@/lib/services/core/result";
import type { Binding } from "../shared/editing/binding";
import { TextField } from "../shared/editing/bound-fields";

export interface NewPassword {
  newPassword: string;
  again: string;
}

export const NO_PASSWORD: NewPassword = { newPassword: "", again: "" };

/** Saves only if the password was typed alike twice. */
export async function ifRepeated<Value>(
  { newPassword, again }: NewPassword,
  save: () => Promise<Result<Value>>,
): Promise<Result<Value>> {
  if (newPassword === again) return save();
  return {
    ok: false,
    problems: [{ code: "INVALID_VALUE", path: "again", text: "The two passwords differ." }],
  };
}

export function NewPasswordFields({
  of,
  autoFocus,
}: {
  of: Binding<NewPassword>;
  autoFocus?: boolean;
}): ReactNode {
  const input = { autoComplete: "new-password" };

  return (
    <>
      <TextField
        of={of}
        name="newPassword"
        label="New password"
        type="password"
        hint="12 characters or more."
        input={{ ...input, autoFocus }}
      />
      <TextField of={of} name="again" label="Repeat it" type="password" input={input} />
    </>
  );
}
