import { toast } from "sonner";

/** In another tab, so that what is not saved yet stays on this one. */
export function askToSignIn(): void {
  toast.warning("You are signed out.", {
    id: "signed-out",
    description: "Sign in in a new tab, and then go on here.",
    duration: Infinity,
    closeButton: true,
    action: { label: "Sign in", onClick: () => window.open("/sign-in") },
  });
}
