import { ChevronRight } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { DraftStatus } from "../shared/session/status";
import { AccountMenu } from "./account-menu";
import { HelpLink } from "./help-link";
import { ScreenHeading } from "./screen-heading";
import { TabTitle } from "./tab-title";

interface PageProps {
  title: string;
  /** What is in view, shown after the title: an entity, an attribute. */
  trail?: string[];
  /** The controls that choose what is in view. */
  toolbar?: ReactNode;
  /** Leaves out the button that leads to Review and Generate, on that screen itself. */
  isReview?: boolean;
  children: ReactNode;
}

/** The frame of every screen: its title, the count of changes not yet live, and its content. */
export function Page({ title, trail = [], toolbar, isReview, children }: PageProps): ReactNode {
  return (
    <>
      <TabTitle screen={title} />

      <div className="sticky top-0 z-20 flex h-13 items-center gap-1.5 border-b bg-canvas px-5 xl:px-6 print:hidden">
        <ScreenHeading>{title}</ScreenHeading>

        {trail.map((step) => (
          <Fragment key={step}>
            <ChevronRight className="size-3.5 text-muted max-xl:hidden" />
            <span className="truncate text-muted max-xl:hidden">{step}</span>
          </Fragment>
        ))}

        <DraftStatus withButton={!isReview} />
        <HelpLink />
        <AccountMenu />
      </div>

      <div className="mx-auto max-w-400 space-y-4 p-5 xl:px-6 print:p-0">
        {toolbar && <div className="flex flex-wrap items-end gap-3 print:hidden">{toolbar}</div>}
        {children}
      </div>
    </>
  );
}
