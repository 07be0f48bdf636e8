"use client";

import type { ReactNode } from "react";
import type { Result } from "@/lib/services/core/result";
import type { Binding } from "../shared/editing/bound-fields";
import { Field } from "../ui/field";
import { TextInput } from "../ui/input";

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
  of: { form, change, errorAt },
  autoFocus,
}: {
  of: Binding<NewPassword>;
  autoFocus?: boolean;
}): ReactNode {
  return (
    <>
      <Field label="New password" hint="12 characters or more." error={errorAt("newPassword")}>
        <TextInput
          type="password"
          autoComplete="new-password"
          autoFocus={autoFocus}
          value={form.newPassword}
          onChange={(newPassword) => change({ newPassword })}
        />
      </Field>
      <Field label="Repeat it" error={errorAt("again")}>
        <TextInput
          type="password"
          autoComplete="new-password"
          value={form.again}
          onChange={(again) => change({ again })}
        />
      </Field>
    </>
  );
}
