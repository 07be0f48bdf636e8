"use client";

import Image from "next/image";
import { useState, useTransition, type ReactNode } from "react";
import { own } from "@/lib/engine/model/data";
import type { Failure, Result } from "@/lib/services/core/result";
import { problemText } from "../shared/editing/attempt";
import { errorOf, type Binding } from "../shared/editing/binding";
import { TextField } from "../shared/editing/bound-fields";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { authCall, signIn } from "./auth-call";
import { ifRepeated, NewPasswordFields, NO_PASSWORD } from "./new-password";
import { ScreenHeading } from "./screen-heading";
import { TabTitle } from "./tab-title";

const SIGN_ON_ERRORS: Record<string, string> = {
  signup_disabled: "You have no account here. Ask an admin to add your email address.",
  account_not_linked: "The provider has not verified your email address.",
  email_not_found:
    "The provider did not give your email address. Ask an admin to set the claim that holds it.",
  too_many_failures: "There have been too many failed attempts. Try again in a minute.",
  access_denied: "The provider did not let you in.",
};

interface SignInProps {
  /** Where to go afterwards. */
  next: string;
  provider?: string;
  /** The code with which single sign-on came back, if it failed. */
  error?: string;
}

export function SignInView({ next, provider, error }: SignInProps): ReactNode {
  const [form, setForm] = useState({ email: "", password: "", ...NO_PASSWORD });
  const [isChoosing, setChoosing] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const [isBusy, startBusy] = useTransition();

  const of: Binding<typeof form> = {
    form,
    change: (fields) => setForm({ ...form, ...fields }),
    problems: failure?.problems ?? [],
  };

  function run<Value>(call: () => Promise<Result<Value>>, then: (value: Value) => void): void {
    startBusy(async () => {
      const result = await call();

      setFailure(result.ok ? undefined : result);
      if (result.ok) then(result.value);
    });
  }

  // A full load, as the layout around this page was rendered for someone not signed in.
  const enter = (): void => location.assign(next + location.hash);

  function submit(): void {
    const { email, password, newPassword } = form;

    if (isChoosing)
      run(
        () =>
          ifRepeated(form, () =>
            authCall("change-password", { currentPassword: password, newPassword }),
          ),
        enter,
      );
    else
      run(
        () => signIn(email, password),
        ({ user }) => (user.hasOneTimePassword ? setChoosing(true) : enter()),
      );
  }

  function signOn(): void {
    run(
      () => authCall<{ url: string }>("sign-in/social", { callbackURL: next }),
      ({ url }) => location.assign(url),
    );
  }

  const signOnError =
    error &&
    !failure &&
    !isChoosing &&
    (own(SIGN_ON_ERRORS, error) ?? "Single sign-on did not work. Try again.");

  return (
    <main className="mx-auto mt-[14vh] w-88 max-w-[92vw] space-y-5">
      <TabTitle screen="Sign in" />
      <p className="flex items-center justify-center gap-2 text-lg font-semibold tracking-tight">
        <Image src="/icon.svg" alt="" width={26} height={26} loading="eager" />
        Orderwright
      </p>

      <form
        // If it is submitted before the script has loaded, this keeps the password out of the URL.
        method="dialog"
        noValidate
        className="space-y-4 rounded-xl border bg-surface p-6 shadow-panel"
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <ScreenHeading>{isChoosing ? "Choose your password" : "Sign in"}</ScreenHeading>
        {signOnError && <Notice tone="bad">{signOnError}</Notice>}

        {provider && !isChoosing && (
          <>
            <Button variant="primary" className="w-full" disabled={isBusy} onClick={signOn}>
              Continue with {provider}
            </Button>
            <p className="text-center text-xs text-muted">or with a password</p>
          </>
        )}

        <TextField
          of={of}
          name="email"
          label="Email"
          type="email"
          input={{ autoComplete: "username", autoFocus: !provider, readOnly: isChoosing }}
        />

        {isChoosing ? (
          <NewPasswordFields of={of} autoFocus />
        ) : (
          <TextField
            of={of}
            name="password"
            label="Password"
            type="password"
            input={{ autoComplete: "current-password" }}
          />
        )}

        {failure && errorOf(of) && <Notice tone="bad">{problemText(failure)}</Notice>}

        <Button
          type="submit"
          variant={provider && !isChoosing ? "secondary" : "primary"}
          className="w-full"
          busy={isBusy}
        >
          {isChoosing ? "Save and continue" : "Sign in"}
        </Button>
      </form>

      <p className="text-center text-xs text-muted">
        {isChoosing
          ? "It replaces the one-time password that you were given."
          : "An admin can add you, or reset your password."}
      </p>
    </main>
  );
}
