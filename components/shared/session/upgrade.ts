import { toast } from "sonner";
import { BUILD } from "./build";
import { storeEdits } from "./kept-edits";

const page = { isOutdated: false, isReloading: false };

/** Whether the server was upgraded after this page loaded, so that the page's actions are gone. */
export const isOutdated = (): boolean => page.isOutdated;

/** Whether the page is on its way out with its edits stored, so that there is nothing to warn of. */
export const isReloading = (): boolean => page.isReloading;

export function reloadWithEdits(): void {
  page.isReloading = storeEdits();
  location.reload();
}

/** Takes the build that the server says it runs. */
export function noticeBuild(build: string | undefined): void {
  page.isOutdated = build !== BUILD;
  if (!page.isOutdated) return void toast.dismiss("upgraded");

  toast.warning("Orderwright has been upgraded.", {
    id: "upgraded",
    description: "Reload this tab to go on. Your unsaved edits are kept.",
    duration: Infinity,
    action: { label: "Reload", onClick: reloadWithEdits },
  });
}
