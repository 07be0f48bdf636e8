"use client";

import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactNode } from "react";
import { IconButton } from "./button";
import { cn } from "./cn";

const SHAPES = {
  box: "top-[12vh] left-1/2 max-h-[80vh] w-120 -translate-x-1/2 rounded-xl border",
  wide: "top-[8vh] left-1/2 max-h-[86vh] w-190 -translate-x-1/2 rounded-xl border",
  sheet: "inset-y-0 right-0 w-120 border-l",
};

export interface DialogProps {
  title: string;
  description?: string;
  shape?: keyof typeof SHAPES;
  /** Leaves the title to screen readers, and the padding to the content. */
  bare?: boolean;
  footer?: ReactNode;
  onClose: () => void;
  children?: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({
  title,
  description,
  shape = "box",
  bare,
  footer,
  onClose,
  children,
}: DialogProps): ReactNode {
  // Radix gives focus back only to a trigger of its own, and these dialogs have none.
  const [opener] = useState(() =>
    typeof document === "undefined" ? null : document.activeElement,
  );

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 bg-[#000]/25 dark:bg-[#000]/55" />
        <Radix.Content
          {...(!description && { "aria-describedby": undefined })}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          className={cn(
            "fixed z-40 flex max-w-[94vw] flex-col bg-surface shadow-float outline-none",
            SHAPES[shape],
          )}
        >
          <div className={bare ? "sr-only" : "pt-4 pr-12 pb-3 pl-5"}>
            <Radix.Title className="text-base font-semibold">{title}</Radix.Title>
            {description && (
              <Radix.Description className="mt-0.5 text-muted">{description}</Radix.Description>
            )}
          </div>

          <div
            className={cn(
              "min-h-0 flex-1 scroll-pb-24 overflow-y-auto",
              !bare && "space-y-4 px-5 pt-1 pb-4 empty:py-0.5",
            )}
          >
            {children}
          </div>
          {footer && <div className="flex justify-end gap-2 border-t px-5 py-3">{footer}</div>}
          {!bare && (
            <IconButton
              label="Close"
              icon={X}
              onClick={onClose}
              className="absolute top-3 right-3"
            />
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
