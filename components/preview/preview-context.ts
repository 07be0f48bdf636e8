import { createContext, use } from "react";
import type { PreviewEdit, Target } from "@/lib/services/evaluation/preview/request";

export interface FieldAddress {
  target: Target;
  attribute: string;
}

/** What every field of the document needs of the screen around it. */
export interface PreviewControls {
  edit: (edit: PreviewEdit) => void;
  ask: (field: FieldAddress) => void;
  /** "Live" while the draft is shown, and the other way round. */
  otherSetup: string;
  customer?: string;
}

export const PreviewContext = createContext<PreviewControls | undefined>(undefined);

export function usePreviewControls(): PreviewControls {
  const controls = use(PreviewContext);
  if (!controls) throw new Error("usePreviewControls needs a PreviewContext above it.");
  return controls;
}

export function sameTarget(a: Target, b: Target): boolean {
  return a.line === b.line && a.payment === b.payment;
}
