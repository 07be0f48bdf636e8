import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SignInView } from "@/components/shell/sign-in-view";
import { configuredProvider } from "@/lib/services/administration/access/single-sign-on";
import { may } from "@/lib/services/core/actor";
import { pageRequest, type PageProps } from "../_lib/page-request";

const HERE = "http://here.invalid";

/** A link to this page must not send anyone on to another site. */
function pathWithin(wanted = "/"): string {
  const url = URL.canParse(wanted, HERE) ? new URL(wanted, HERE) : undefined;
  return url?.origin === HERE && !/^\/(\/|sign-in)/.test(url.pathname)
    ? url.pathname + url.search
    : "/";
}

export default async function SignInPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const next = pathWithin(params.next);

  if (may(caller.actor, "read")) redirect(next);
  return <SignInView next={next} provider={configuredProvider()?.name} error={params.error} />;
}
