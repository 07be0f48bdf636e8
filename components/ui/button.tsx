"use client";

import { Download, LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { Link } from "./link";
import { useReadOnly } from "./read-only";

const VARIANTS = {
  primary: "bg-accent text-on-accent shadow-panel hover:bg-accent/90",
  secondary: "border border-edge bg-surface shadow-panel hover:bg-subtle",
  ghost: "text-muted hover:bg-subtle hover:text-ink",
  danger: "bg-bad text-surface shadow-panel hover:bg-bad/90",
};

interface Look {
  variant?: keyof typeof VARIANTS;
  icon?: LucideIcon;
}

function classesFor(variant: keyof typeof VARIANTS, className?: string): string {
  return cn(
    "inline-flex h-8 shrink-0 items-center justify-center gap-1.5 rounded-md px-2.5 font-medium whitespace-nowrap",
    "disabled:pointer-events-none disabled:opacity-45",
    VARIANTS[variant],
    className,
  );
}

type ButtonProps = ComponentProps<"button"> & Look & { busy?: boolean };

export function Button({
  variant = "secondary",
  icon: Icon,
  busy,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  if (useReadOnly()) return null;

  return (
    <button
      type="button"
      {...rest}
      disabled={busy || rest.disabled}
      className={classesFor(variant, className)}
    >
      {busy ? <LoaderCircle className="motion-safe:animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className,
  ...rest
}: ButtonProps & { label: string }): ReactNode {
  return (
    <Button
      variant="ghost"
      aria-label={label}
      title={label}
      className={cn("w-8 px-0", className)}
      {...rest}
    />
  );
}

export function LinkButton({
  variant = "secondary",
  icon: Icon,
  className,
  children,
  ...rest
}: ComponentProps<typeof Link> & Look): ReactNode {
  return (
    <Link {...rest} className={classesFor(variant, className)}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}

/** A plain link, as the router would try to show the file as a page. */
export function DownloadButton({
  href,
  children,
}: {
  href: string;
  children: ReactNode;
}): ReactNode {
  return (
    <a href={href} download className={classesFor("secondary")}>
      <Download />
      {children}
    </a>
  );
}

/** One entry of a list that stands beside the details of its selected entry. */
export function ListButton({
  isSelected,
  ...rest
}: ComponentProps<"button"> & { isSelected: boolean }): ReactNode {
  return (
    <button
      type="button"
      aria-current={isSelected || undefined}
      className="block w-full rounded-md px-2 py-1.5 text-left hover:bg-subtle aria-[current]:bg-accent-soft"
      {...rest}
    />
  );
}
